package org.nlpml.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Table;

/** Observed orders: {@code log(e'/e) / log(h'/h)} against the previous solved case of a series. */
final class Rates {
  private Rates() {}

  static Table addTo(Table table) {
    if (table.meshKeys().isEmpty()) {
      return table;
    }
    Map<Integer, Row> latest = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      Row before = row.isOk() ? latest.put(row.series(), row) : null;
      rows.add(
          before == null ? row : row.with(row.status(), between(before, row, table.glossary())));
    }
    return table.withRows(rows);
  }

  private static Readings between(Row before, Row after, Glossary glossary) {
    Readings rates = new Readings();
    double refinement = logRatio(before, after, Column.H.name());
    for (String error : glossary.names(Column.Role.ERROR)) {
      double rate = logRatio(before, after, error) / refinement;
      // Two spellings of one h may differ by rounding, and the quotient is then noise.
      if (Double.isFinite(rate) && Math.abs(refinement) > 1e-9) {
        rates.numbers().put((Table.RATE + error).intern(), rate);
      }
    }
    return rates;
  }

  private static double logRatio(Row before, Row after, String column) {
    return Math.log(
        before.number(column).orElse(Double.NaN) / after.number(column).orElse(Double.NaN));
  }
}

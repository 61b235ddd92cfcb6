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

/**
 * Observed orders: {@code log(e'/e) / log(h'/h)} against the previous solved case of a series, in
 * the first of the model's steps that differs between the two.
 */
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
    // Two spellings of one step may differ by rounding, and the quotient is then noise.
    double refinement =
        glossary.names(Column.Role.STEP).stream()
            .mapToDouble(step -> logRatio(before, after, step))
            .filter(change -> Math.abs(change) > 1e-9)
            .findFirst()
            .orElse(Double.NaN);
    for (String error : glossary.names(Column.Role.ERROR)) {
      double rate = logRatio(before, after, error) / refinement;
      if (Double.isFinite(rate)) {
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

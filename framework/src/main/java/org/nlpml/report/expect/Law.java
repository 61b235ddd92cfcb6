package org.nlpml.report.expect;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nlpml.data.Row;
import org.nlpml.report.query.Filter;
import org.nlpml.report.query.Quantity;
import org.nlpml.support.Numbers;

/** What is fitted to a series by least squares on {@code log y}. */
enum Law {
  /** The p of {@code y = C x^p}. */
  ORDER,
  /** The r of {@code y = C exp(r x)}. */
  RATE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Why these points cannot be fitted, if so. */
  Optional<String> obstacle(Quantity x, Quantity y, List<Row> rows) {
    for (Quantity logged : this == ORDER ? List.of(x, y) : List.of(y)) {
      for (Row row : rows) {
        if (logged.in(row) <= 0) {
          return Optional.of(
              logged + " is not positive in " + row.name() + ", so it has no logarithm");
        }
      }
    }
    double[] sorted = rows.stream().mapToDouble(x::in).sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (Filter.same(sorted[i - 1], sorted[i])) {
        return Optional.of(
            x
                + " = "
                + Numbers.rounded(sorted[i], 4)
                + " occurs twice; add the key that differs to series");
      }
    }
    return Optional.empty();
  }

  double fit(Quantity x, Quantity y, List<Row> rows) {
    SimpleRegression line = new SimpleRegression();
    for (Row row : rows) {
      line.addData(this == ORDER ? Math.log(x.in(row)) : x.in(row), Math.log(y.in(row)));
    }
    return line.getSlope();
  }
}

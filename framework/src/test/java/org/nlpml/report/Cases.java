package org.nlpml.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Plot;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.line.LineColumns;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Timeout;
import org.nlpml.wiring.Wiring;

/** Made-up results whose laws are known exactly. */
final class Cases {
  static final Presenter PRESENTER =
      Wiring.of(Plugins.load(List.of(), warning -> {}), notice -> {}, Timeout.NONE)
          .get(Presenter.class);

  static final List<String> NUMBERS =
      LineColumns.GLOSSARY.names(Column.Role.NUMBER, Column.Role.STEP, Column.Role.ERROR);

  private Cases() {}

  /** Two kernels by five meshes, with {@code l2 = c h²} and {@code h1 = c h}. */
  static Table convergence() {
    List<Row> rows = new ArrayList<>();
    for (String kernel : List.of("exponential", "gaussian")) {
      double c = kernel.equals("gaussian") ? 3 : 1;
      for (int n = 0; n < 5; n++) {
        double h = 0.1 / (1 << n);
        Map<String, Double> numbers =
            new HashMap<>(
                Map.of(
                    "discretization.h",
                    h,
                    "h",
                    h,
                    "k",
                    0.8 * Math.PI,
                    "l2",
                    c * h * h,
                    "h1",
                    c * h,
                    "max",
                    2 * h));
        if (n > 0) {
          numbers.put("rate_l2", 2.0);
        }
        rows.add(
            row(
                rows.size(),
                Map.of("kernel", kernel, "discretization.h", String.valueOf(h)),
                numbers,
                Map.of("kernel", kernel)));
      }
    }
    return table(List.of("kernel", "discretization.h"), List.of("discretization.h"), rows);
  }

  /** Two wavenumbers by eleven σ0, with {@code l2 = max(5 exp(-k d σ0), 1e-5)}. */
  static Table truncation() {
    List<Row> rows = new ArrayList<>();
    for (double k : new double[] {2, 4}) {
      for (int n = 0; n <= 10; n++) {
        double sigma0 = 0.1 * n;
        double l2 = Math.max(5 * Math.exp(-k * 10 * sigma0), 1e-5);
        rows.add(
            row(
                rows.size(),
                Map.of("k", String.valueOf(k), "pml.sigma0", String.valueOf(sigma0)),
                Map.of(
                    "k",
                    k,
                    "ktilde_re",
                    k,
                    "d",
                    10.0,
                    "pml.sigma0",
                    sigma0,
                    "sigma0",
                    sigma0,
                    "l2",
                    l2),
                Map.of("regime", "propagating")));
      }
    }
    return table(List.of("k", "pml.sigma0"), List.of(), rows);
  }

  static Row row(
      int index,
      Map<String, String> varied,
      Map<String, Double> numbers,
      Map<String, String> labels) {
    return new Row("c" + index, "key", Row.Status.OK, 0, varied, numbers, labels, List.of());
  }

  static Table table(List<String> varied, List<String> mesh, List<Row> rows) {
    List<String> columns = Stream.concat(NUMBERS.stream(), Stream.of("rate_l2")).toList();
    return new Table(
        "study",
        "A study",
        "",
        LineColumns.GLOSSARY,
        varied,
        mesh,
        columns,
        LineColumns.GLOSSARY.names(Column.Role.NAME, Column.Role.WORD),
        LineColumns.GLOSSARY.plots().stream().map(Plot::name).toList(),
        rows);
  }

  /** The table with some rows stripped to their settings. */
  static Table unsolved(Table table, Row.Status status, Predicate<Row> which) {
    return table.withRows(
        table.rows().stream().map(row -> which.test(row) ? stripped(row, status) : row).toList());
  }

  private static Row stripped(Row row, Row.Status status) {
    Map<String, Double> settings = new HashMap<>(row.numbers());
    settings.keySet().removeIf(name -> !name.contains(".") && !name.equals("k"));
    Map<String, String> words = new HashMap<>(row.labels());
    words.remove("regime");
    return new Row(
        row.id(), row.key(), status, 0, row.varied(), settings, words, List.of("it broke"));
  }
}

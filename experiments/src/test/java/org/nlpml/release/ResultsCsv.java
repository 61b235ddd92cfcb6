package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A results.csv, and what of it a later release must keep. The README justifies the limits. */
record ResultsCsv(List<String> columns, List<Map<String, String>> rows) {
  private static final Set<String> FREE =
      Set.of("seconds", "message", "notes", "estimate", "minimize.trials");
  private static final Set<String> DISPERSION = Set.of("ktilde_re", "ktilde_im", "k0");
  private static final Set<String> SETTINGS = Set.of("k", "delta", "l", "h");
  private static final Set<String> ERRORS =
      Set.of("l2", "h1", "max", "paper_l2", "paper_h1", "nodal_l2");
  private static final Set<String> STRENGTHS =
      Set.of("pml.sigma0", "sigma0", "stretch", "absorption");
  private static final Set<String> PEAK_PLACE = Set.of("peak_x", "peak_y");
  private static final double NEAR_THE_CENTRE = 1e-3;
  private static final double RELATIVE = 1e-6;
  private static final double ROUNDING = 1e-9;
  private static final String LEAST = "minimize.least";
  private static final double NEAR_A_MINIMUM = 0.01;
  private static final double NOISY_MINIMUM = 1e-8;

  static ResultsCsv read(Path file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      return new ResultsCsv(
          parser.getHeaderNames(), parser.stream().map(CSVRecord::toMap).toList());
    }
  }

  List<String> ids() {
    return rows.stream().map(row -> row.get("case")).toList();
  }

  /**
   * Requires that today's results keep these.
   *
   * @param tolerance what the study asks of an adaptive solve; 0 on a fixed mesh
   */
  void assertKeptBy(ResultsCsv today, double tolerance) {
    assertThat(today.ids()).isEqualTo(ids());
    assertThat(today.columns).startsWith(columns.toArray(String[]::new));
    List<String> changes = new ArrayList<>();
    for (int n = 0; n < rows.size(); n++) {
      Map<String, String> row = rows.get(n);
      for (String column : columns) {
        String now = today.rows.get(n).get(column);
        if (!isKept(row, column, now, sweptTolerance(row).orElse(tolerance))) {
          changes.add(row.get("case") + " " + column + ": " + row.get(column) + " became " + now);
        }
      }
    }
    assertThat(changes).isEmpty();
  }

  /** Requires that a file of a solution's samples keeps its header, its points and its values. */
  void assertSamplesKeptBy(ResultsCsv today) {
    assertThat(today.columns).isEqualTo(columns);
    for (String column : columns) {
      double[] then = numbers(column);
      double largest = DoubleStream.of(then).map(Math::abs).max().orElseThrow();
      assertThat(today.numbers(column))
          .as(column)
          .containsExactly(then, within(RELATIVE * largest));
    }
  }

  private double[] numbers(String column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).toArray();
  }

  private static Optional<Double> sweptTolerance(Map<String, String> row) {
    return Pattern.compile("tolerance=([^,)]+)")
        .matcher(row.getOrDefault("discretization", ""))
        .results()
        .map(found -> Double.valueOf(found.group(1)))
        .findFirst();
  }

  private boolean isKept(Map<String, String> row, String column, String now, double tolerance) {
    String then = row.get(column);
    boolean chosenMesh = column.equals("unknowns") && row.get("h").isEmpty();
    if (then.equals(now) || FREE.contains(column) || (chosenMesh && !now.isEmpty())) {
      return true;
    }
    try {
      double value = Double.parseDouble(then);
      if (PEAK_PLACE.contains(column) && Math.abs(value) < NEAR_THE_CENTRE) {
        // Rounding chooses among mirror images, and moves the place of a maximum by its square
        // root.
        return Math.abs(Math.abs(Double.parseDouble(now)) - Math.abs(value))
            <= RELATIVE + slack(row, column, Math.abs(value), tolerance);
      }
      return Math.abs(Double.parseDouble(now) - value)
          <= slack(row, column, Math.abs(value), tolerance);
    } catch (NumberFormatException wordOrEmpty) {
      return false;
    }
  }

  /** Whether a number depends on just where a search for σ0 stopped, unlike the least value. */
  private static boolean followsASearch(Map<String, String> row, String column) {
    return !row.getOrDefault(LEAST, "").isEmpty()
        && (STRENGTHS.contains(column) || (ERRORS.contains(column) && !column.equals("l2")));
  }

  private double slack(Map<String, String> row, String column, double size, double tolerance) {
    int place = columns.indexOf(column);
    if (followsASearch(row, column)) {
      return Double.parseDouble(row.get(LEAST)) < NOISY_MINIMUM
          ? Double.POSITIVE_INFINITY
          : NEAR_A_MINIMUM * size + ROUNDING;
    }
    if (place <= columns.indexOf("unknowns") || SETTINGS.contains(column)) {
      return 1e-14 * size;
    }
    if (DISPERSION.contains(column)) {
      return 1e-9 * size;
    }
    if (column.startsWith("rate_")) {
      // Each of two errors may move, and a rate divides by at least log 2.
      return 3 * (RELATIVE + ROUNDING / Double.parseDouble(row.get(column.substring(5))));
    }
    boolean flux = column.endsWith("cross_section");
    boolean measured = flux || ERRORS.contains(column) || place > columns.indexOf("absorption");
    double factor = flux || column.endsWith("l2") ? 2 : 100;
    return RELATIVE * size + ROUNDING + (measured ? factor * tolerance * Math.max(1, size) : 0);
  }
}

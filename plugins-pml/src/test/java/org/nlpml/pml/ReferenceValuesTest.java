package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.model.Outcome;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/** Every row of the reference solutions, by every method that applies. */
class ReferenceValuesTest {
  private static final Map<String, String> AS_FORMULA =
      Map.of(
          "exponential",
          "exp(-r)",
          "gaussian",
          "exp(-r^2)",
          "matern32",
          "(1+r)*exp(-r)",
          "sech",
          "1/cosh(r)",
          "constant",
          "1 horizon=1",
          "triangular",
          "max(0,1-r)",
          "tempered-fractional s=0.25",
          "exp(-r)/r^1.5",
          "tempered-fractional s=0.75",
          "exp(-r)/r^2.5");

  record Rows(String kernel, Case problem, List<Map<String, String>> rows) {
    Case asFormula() {
      return problem.with("kernel: formula gamma=" + AS_FORMULA.get(kernel));
    }

    /** The largest error at the listed points and their mirror images, relative to the peak. */
    double error(DoubleFunction<Complex> u) {
      double peak = rows.stream().mapToDouble(row -> value(row).abs()).max().orElseThrow();
      return rows.stream()
              .flatMapToDouble(
                  row ->
                      DoubleStream.of(-1, 1)
                          .map(side -> u.apply(side * number(row, "x")).minus(value(row)).abs()))
              .max()
              .orElseThrow()
          / peak;
    }

    @Override
    public String toString() {
      return kernel + " k=" + rows.get(0).get("k") + " delta=" + rows.get(0).get("delta");
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Complex value(Map<String, String> row) {
    return Complex.of(number(row, "re"), number(row, "im"));
  }

  private static List<Rows> read(String file) throws IOException {
    try (InputStream in = ReferenceValuesTest.class.getResourceAsStream("/reference/" + file)) {
      List<String[]> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.split(",", -1))
              .toList();
      Map<String, Rows> groups = new LinkedHashMap<>();
      for (String[] cells : lines.subList(1, lines.size())) {
        Map<String, String> row = new LinkedHashMap<>();
        Arrays.stream(lines.get(0)).forEach(column -> row.put(column, cells[row.size()]));
        String kernel = row.get("kernel") + (row.get("s").isEmpty() ? "" : " s=" + row.get("s"));
        String settings =
            "kernel: "
                + kernel
                + "; k: "
                + row.get("k")
                + "; delta: "
                + row.get("delta")
                + (row.containsKey("a") ? "; source: exp(-(" + row.get("a") + "*x)^2)" : "");
        groups
            .computeIfAbsent(
                settings, unused -> new Rows(kernel, Case.of(settings), new ArrayList<>()))
            .rows
            .add(row);
      }
      assertThat(groups).hasSize(17);
      return List.copyOf(groups.values());
    }
  }

  static List<Rows> solutions() throws IOException {
    return read("solutions.csv");
  }

  static Stream<Rows> solutionsWithALayer() throws IOException {
    return solutions().stream().filter(rows -> rows.problem.wave().realRoots().size() < 2);
  }

  static Stream<Rows> everyFifth() throws IOException {
    List<Rows> all = solutionsWithALayer().toList();
    return IntStream.iterate(0, i -> i < all.size(), i -> i + 5).mapToObj(all::get);
  }

  @ParameterizedTest
  @MethodSource("everyFifth")
  void everyMethodGivesASample(Rows rows) {
    fourierGivesTheSolutionsForBuiltInsAndFormulas(rows);
    galerkinGivesTheSolutions(rows);
    theAcSchemeConvergesToTheSolutionsAtSecondOrder(rows);
    aFormulaGivesTheSameDiscreteSolution(rows);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("solutions")
  void fourierGivesTheSolutionsForBuiltInsAndFormulas(Rows rows) {
    for (Case problem : List.of(rows.problem, rows.asFormula())) {
      Outcome outcome = problem.with("method: fourier").solve();
      assertThat(rows.error(outcome.solution()::value)).isLessThan(1e-10);
      // For the exponential kernel this holds the paper's Green's function to the same values.
      assertThat(outcome.readings().numbers().get("max")).isLessThan(1e-12);
      assertThat(outcome.readings().numbers().get("estimate")).isLessThan(1e-10);
    }
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("solutionsWithALayer")
  void galerkinGivesTheSolutions(Rows rows) {
    Outcome outcome = rows.problem.with("method: galerkin tolerance=1e-10").solve();
    assertThat(outcome.readings().numbers().get("estimate")).isLessThan(1e-10);
    assertThat(outcome.readings().numbers().get("l2")).isLessThan(1e-10);
    assertThat(rows.error(outcome.solution()::value)).isLessThan(1e-9);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("solutionsWithALayer")
  void theAcSchemeConvergesToTheSolutionsAtSecondOrder(Rows rows) {
    double coarse =
        rows.error(
            rows.problem.with("method: ac h=0.025; reference: none").solve().solution()::value);
    double fine =
        rows.error(
            rows.problem.with("method: ac h=0.0125; reference: none").solve().solution()::value);
    assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(2, within(0.1));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("solutionsWithALayer")
  void aFormulaGivesTheSameDiscreteSolution(Rows rows) {
    String grid = "method: ac h=0.05; reference: none; d: 10; sigma0: 0.6; profile: quadratic";
    Solution builtIn = rows.problem.with(grid).solve().solution();
    Case.assertClose(rows.asFormula().with(grid).solve().solution(), builtIn, 1e-10);
  }
}

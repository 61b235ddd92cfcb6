package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.Nlpml;
import org.nlpml.SolvedProblem;
import org.nlpml.spi.TimeSolution;

/** The wave equation in time, against tables, closed forms and the other method. */
class TimeTest {
  private static final Nlpml NLPML = Nlpml.open();
  private static final String PULSE =
      "{kernel: gaussian, delta: 0.1, l: 2, time: {end: 1, frames: 5, displacement: exp(-9*x^2)},"
          + " reference: none}";

  @AfterAll
  static void close() {
    NLPML.close();
  }

  private static double at(SolvedProblem solved, double... point) {
    return solved.as(TimeSolution.class).at(point).re();
  }

  private static double column(SolvedProblem solved, String name) {
    return solved.result().number(name).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1, gaussian, 1, fourier",
    "1, exponential, 0.2, fourier",
    "1, constant, 0.5, fourier",
    "1, gaussian, 0.05, fourier",
    "1, gaussian, 0.15, fourier",
    "1, sech, 0.1, fourier",
    "1, constant, 0.5, galerkin",
    "2, gaussian, 0.1, fourier"
  })
  void meetsTheTable(int dimensions, String kernel, String delta, String method)
      throws IOException {
    List<String[]> rows;
    try (InputStream table = TimeTest.class.getResourceAsStream("/reference/transient.csv")) {
      rows =
          new String(table.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.startsWith(dimensions + "," + kernel + "," + delta + ","))
              .map(line -> line.split(",", -1))
              .toList();
    }
    List<String> keys =
        List.of(
            "dimensions",
            "kernel",
            "delta",
            "l",
            "time.displacement",
            "time.velocity",
            "source",
            "time.signal",
            "medium.density");
    String[] first = rows.get(0);
    SolvedProblem solved =
        NLPML.solve(
            "{reference: none, discretization: {type: %s, tolerance: 1e-8}, time: {end: %s, frames: %s}}"
                .formatted(
                    method,
                    rows.get(rows.size() - 1)[9],
                    Stream.concat(Stream.of("0"), rows.stream().map(row -> row[9]))
                        .distinct()
                        .toList()),
            IntStream.range(0, keys.size())
                .filter(i -> !first[i].isEmpty())
                .mapToObj(i -> keys.get(i) + "=" + first[i])
                .toArray(String[]::new));
    assertThat(solved.result().messages()).isEmpty();
    for (String[] row : rows) {
      double[] point = new double[dimensions + 1];
      point[0] = Double.parseDouble(row[10]);
      point[dimensions] = Double.parseDouble(row[9]);
      assertThat(at(solved, point)).isCloseTo(Double.parseDouble(row[11]), within(1e-8));
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "1, gaussian, 1, galerkin",
    "1, exponential, 0.2, galerkin",
    "1, gaussian, 0.05, galerkin",
    "1, gaussian, 0.15, galerkin",
    "1, sech, 0.1, galerkin",
    "2, constant, 0.15, fourier",
    "3, exponential, 0.05, fourier"
  })
  void meetsTheRestOfTheTable(int dimensions, String kernel, String delta, String method)
      throws IOException {
    meetsTheTable(dimensions, kernel, delta, method);
  }

  /** The values are those of {@code pulse_through_layers} in transient.py. */
  @Test
  void aPulseThroughLayersMeetsItsClosedForm() {
    SolvedProblem solved =
        NLPML.solve(
            "{kernel: exponential, delta: 0.01, l: 4.5, reference: none, time: {end: 6.5, frames:"
                + " [0, 4.5, 5], displacement: exp(-(2.5*(x + 2.3))^2)}, medium: {slabs: [{from:"
                + " 0.2, to: 0.7, density: 3}, {from: 1, to: 1.4, density: 2}, {from: 1.4, density:"
                + " 1.5}]}}");
    double[][] exact = {
      {0.4139704415950234, 0.10514053864404092, 2.23562745551551e-05},
      {0.09214477717119256, 0.4134251655312555, 0.007524988471836186},
      {0.005092520433093703, 0.018454580894867914, 0.04020431388664437}
    };
    double[] x = {1.6, 2, 2.7};
    double[] t = {4.5, 5, 6.5};
    for (int n = 0; n < 9; n++) {
      assertThat(at(solved, x[n % 3], t[n / 3])).isCloseTo(exact[n / 3][n % 3], within(1e-8));
    }
  }

  /**
   * With {@code T = u(0+) - u(0-)}, the bonds on the two sides cancel, and leave {@code T'' + T ∫γδ
   * = 0}.
   */
  @Test
  void aJumpStaysAndRingsAtTheCutoff() {
    SolvedProblem solved =
        NLPML.solve(
            "{kernel: gaussian, delta: 0.4, l: 1, reference: none, time: {end: 1, frames: 3,"
                + " displacement: step(0.5 - abs(x))}}");
    assertThat(solved.result().messages()).isEmpty();
    assertThat(at(solved, 0.5 - 1e-10, 1) - at(solved, 0.5 + 1e-10, 1))
        .isCloseTo(Math.cos(2 / 0.4), within(1e-7));
  }

  /** In the local limit a Gaussian source that is switched on at t = 1/2 gives u(0) in erf. */
  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "fourier"})
  void aSignalMayJumpAndUnitsMayBeAnything(String method) {
    SolvedProblem solved =
        NLPML.solve(
            "{kernel: gaussian, delta: 1e-7, l: 3, reference: none, source: 2e11*exp(-4*x^2),"
                + " medium: {density: 8000, stiffness: 2e11}, time: {end: 3e-4, frames: 4, signal:"
                + " step(t - 1e-4)}}",
            "discretization=" + method);
    double reach = 5000 * 2e-4;
    assertThat(at(solved, 0, 3e-4))
        .isCloseTo(
            Math.sqrt(Math.PI) / 4 * reach * Erf.erf(2 * reach)
                + Math.expm1(-4 * reach * reach) / 8,
            within(1e-8));
    assertThat(at(solved, 0, 1e-4)).isCloseTo(0, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "fourier"})
  void aLastFrameAloneIsMeasuredAgainstTheStart(String method) {
    SolvedProblem solved =
        NLPML.solve(
            PULSE, "delta=0.01", "time.end=5", "time.frames=[[5]]", "discretization=" + method);
    assertThat(solved.result().messages()).isEmpty();
    assertThat(at(solved, 0, 5)).isCloseTo(0, within(1e-8));
    // A periodic grid knows the energy to about the square root of the tolerance.
    assertThat(column(solved, "energy")).isLessThan(1e-4);
  }

  @Test
  void theMethodsAgreeAndEnergyNeverGrows() {
    agree(1);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void agree(int seed) {
    Random random = new Random(7919L * seed);
    Supplier<String> bump =
        () ->
            "exp(-%s*(x - %s)^2)".formatted(6 + 6 * random.nextDouble(), random.nextDouble() - 0.5);
    String study =
        "{kernel: %s, delta: %s, l: 3, medium: {density: 1 + %s*%s}, time: {end: %s, frames: 21, displacement: %s, velocity: %s}, reference: none}"
            .formatted(
                List.of("gaussian", "triangular", "sech", "exponential", "constant").get(seed % 5),
                0.02 + 0.2 * random.nextDouble(),
                random.nextDouble() - 0.4,
                bump.get(),
                3 + 2 * random.nextDouble(),
                bump.get(),
                bump.get());
    SolvedProblem elements = NLPML.solve(study, "discretization.tolerance=1e-6", "reference=exact");
    assertThat(elements.result().messages()).isEmpty();
    assertThat(column(elements, "l2")).isLessThan(column(elements, "estimate"));
    double[] own = elements.as(TimeSolution.class).energies();
    double[] other = NLPML.solve(study, "discretization=fourier").as(TimeSolution.class).energies();
    for (int n = 0; n < own.length; n++) {
      assertThat(own[n] / own[0]).isLessThan(1 + 1e-6).isCloseTo(other[n] / other[0], within(1e-4));
    }
    assertThat(own[1] / own[0]).isCloseTo(1, within(1e-6));
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "discretization=fourier | time.displacement=step(0.5 - abs(x)) | smooth the data",
        "pml={d: 0.2, sigma0: 1, stretch: 1} | time.end=6 | the layer reflects"
      })
  void aMissedToleranceIsToldWithAnHonestEstimate(String first, String second, String told) {
    SolvedProblem solved = NLPML.solve(PULSE, "delta=0.3", "reference=exact", first, second);
    assertThat(solved.result().messages()).anyMatch(message -> message.contains(told));
    assertThat(column(solved, "l2")).isBetween(1e-4, column(solved, "estimate"));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pml.profile=quadratic",
        "pml.profile=inverse",
        "kernel=bessel",
        "medium.horizon=1 + 0.3*tanh(9*x)",
        "medium.stiffness=1 + step(x - 0.5)"
      })
  void everyLayerAndMediumMeetsItsTolerance(String setting) {
    SolvedProblem solved =
        NLPML.solve(
            PULSE, setting, "time.end=3", "reference=exact", "discretization.tolerance=1e-5");
    assertThat(solved.result().messages()).isEmpty();
    assertThat(column(solved, "l2")).isLessThan(column(solved, "estimate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "medium.density=1 + 0.1*i*exp(-x^2) | real and positive",
        "medium.density=1 - 2*exp(-9*x^2) | real and positive",
        "incident=left | send a pulse",
        "time.velocity=i*x | must be real",
        "time.displacement=0 | nothing moves",
        "time.signal=sin(t) | there is none",
        "time.frames=[[0.5, 0.2]] | must rise",
        "time.frames=1 | whole number",
        "source=exp(-9*x^2)*sin(t) | to time.signal",
        "probes=[3] | outside the domain",
        "probes=[[[0, 1]]] | one number for each",
        "discretization=modal | fourier, galerkin",
        "discretization={type: galerkin, h: 0.1} | does not take the line in time",
        "time.end=1e9 | lower time.end",
        "pml.continuation=none | leave pml.continuation out"
      })
  void whatCannotBeSolvedIsRefusedWithARemedy(String setting, String told) {
    assertThatThrownBy(() -> NLPML.solve(PULSE, setting)).hasMessageContaining(told);
  }

  @Test
  void aSpanThatNoGridInSpaceCanHoldIsRefusedFirst() {
    assertThatThrownBy(
            () ->
                NLPML.solve(
                    PULSE, "dimensions=3", "time={end: 100, displacement: exp(-90*(x^2+y^2+z^2))}"))
        .hasMessageContaining("lower time.end");
  }

  /** The energy is from a Fourier sum on 2¹⁹ points over a period of 4096. */
  @Tag("long")
  @Test
  void theEnergyUnderAHeavyTailIsAsGoodAsItsNoteSays() {
    String study =
        "{kernel: {type: fractional, s: 0.7}, delta: 1, l: 2, reference: none, discretization:"
            + " {tolerance: 1e-4}, time: {end: 3, frames: 7, displacement: exp(-9*x^2)}}";
    SolvedProblem elements = NLPML.solve(study);
    assertThat(elements.result().label("notes").orElseThrow())
        .contains("a few per cent", "fourier");
    assertThat(column(elements, "energy")).isCloseTo(0.936384, within(0.03));
    assertThat(column(NLPML.solve(study, "discretization.type=fourier"), "energy"))
        .isCloseTo(0.936384, within(1e-4));
  }

  @Test
  void aPeriodicGridRefusesAJumpAndNamesTheElements() {
    assertThatThrownBy(
            () ->
                NLPML.solve(
                    PULSE, "discretization=fourier", "medium.density=1 + step(0.3 - abs(x))"))
        .hasMessageContaining("use discretization:")
        .hasMessageContaining("galerkin");
  }

  @Test
  void aSolutionIsKnownOnlyAtItsFramesOnTheDomain() {
    SolvedProblem solved = NLPML.solve(PULSE, "discretization=fourier");
    assertThatThrownBy(() -> at(solved, 0, 0.3)).hasMessageContaining("time.frames");
    assertThatThrownBy(() -> at(solved, 5, 1)).hasMessageContaining("raise l");
    assertThat(solved.as(TimeSolution.class).derivative(0).at(0.2, 0).re())
        .isCloseTo(-3.6 * Math.exp(-0.36), within(1e-8));
  }
}

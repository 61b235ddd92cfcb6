package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.CaseResult;
import org.nlpml.Nlpml;
import org.nlpml.conformance.Check;
import org.nlpml.conformance.Conformance;
import org.nlpml.data.Readings;
import org.nlpml.model.Outcome;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Wave;

/** Heavy tails, strong singularities, changes of sign and tables, against values from elsewhere. */
class HardKernelTest {
  private static final String PULSE = "k: 2\ndelta: 0.2\nl: 2\nsource: exp(-(3*x)^2)\n";

  private static Nlpml nlpml;
  @TempDir Path folder;

  @BeforeAll
  static void open() {
    nlpml = Nlpml.open();
  }

  @AfterAll
  static void close() {
    nlpml.close();
  }

  private static List<double[]> rows(String file) throws IOException {
    try (InputStream in = HardKernelTest.class.getResourceAsStream("/reference/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(
              line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
          .toList();
    }
  }

  /** The largest error at rows that end in x, re and im. */
  private static double error(Solution solution, List<double[]> rows) {
    return rows.stream()
        .mapToDouble(
            row ->
                solution
                    .value(row[row.length - 3])
                    .minus(Complex.of(row[row.length - 2], row[row.length - 1]))
                    .abs())
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "0.25, fractional s=0.25, fourier, 1e-12",
    "0.5, fractional s=0.5, fourier, 1e-12",
    "0.75, fractional s=0.75, fourier, 1e-12",
    "0.9, fractional s=0.9, fourier, 1e-12",
    "0.25, formula gamma=1/(2*sqrt(2*pi)*r^1.5) scale=own, fourier, 1e-12",
    "0.25, fractional s=0.25, galerkin, 1e-8",
    "0.9, fractional s=0.9, modal, 1e-10",
    "0.5, fractional s=0.5, ac h=0.05, 1e-2"
  })
  void theFractionalLaplacianHasItsReferenceValues(
      double s, String kernel, String method, double allowed) throws IOException {
    Outcome outcome =
        Case.of(
                "k: 1.2; delta: 1; source: exp(-(2*x)^2); kernel: "
                    + kernel
                    + "; method: "
                    + method)
            .solve();
    double error =
        error(
            outcome.solution(),
            rows("fractional.csv").stream().filter(row -> row[0] == s).toList());
    assertThat(error)
        .isLessThan(Math.min(allowed, 3 * outcome.solution().errorEstimate().orElse(1)));
    assertThat(outcome.readings().warnings()).isEmpty();
  }

  @Test
  void theHorizonOnlyScalesTheFractionalLaplacian() {
    Wave wave = Case.of("kernel: fractional s=0.75; k: 3; delta: 0.01").wave();
    assertThat(wave.symbol(7))
        .isCloseTo(Math.pow(0.01, -0.5) * Math.pow(7, 1.5), withinPercentage(1e-11));
    assertThat(wave.realRoots().get(0).slope())
        .isCloseTo(1.5 * 9 / wave.wavenumber(), withinPercentage(1e-11));
  }

  /** Cauchy's kernel has the symbol π (1 - exp(-|ξ|)), so above √π its field is all tail. */
  @Test
  void aHeavyTailIsFollowedWhereNoWaveIs() {
    Case cauchy =
        Case.of(
            "kernel: formula gamma=1/(1+r^2) scale=own; k: 1; delta: 1; l: 2; source:"
                + " exp(-(3*x)^2)");
    assertThat(cauchy.wave().wavenumber()).isCloseTo(-Math.log(1 - 1 / Math.PI), within(1e-13));
    assertThat(cauchy.wave().cutoff()).isCloseTo(Math.sqrt(Math.PI), within(1e-13));
    assertThat(cauchy.with("k: 2.5").number("l2")).isLessThan(1e-8);
  }

  @Test
  void aLayerThatOnlyAbsorbsIsWarnedOf() {
    Readings readings =
        Case.of(
                "kernel: fractional s=0.25; k: 1; delta: 1; l: 3; source: exp(-(2*x)^2); d: 12;"
                    + " sigma0: 3; method: galerkin h=1 degree=8")
            .solve()
            .readings();
    assertThat(readings.numbers().get("l2")).isGreaterThan(1e-5);
    assertThat(readings.warnings()).singleElement().asString().contains("long tail");
  }

  /** Alali and Albin's ₂F₃. */
  @ParameterizedTest
  @ValueSource(doubles = {-1.5, 0, 0.5, 1, 2, 2.9})
  void thePowerKernelHasItsHypergeometricSymbol(double beta) {
    Wave wave = Case.of("kernel: power beta=" + beta + "; k: 1; delta: 0.5").wave();
    for (double xi : new double[] {1e-3, 3, 12}) {
      double term = xi * xi;
      double sum = 0;
      for (int n = 0; n < 40; n++) {
        sum += term;
        term *= -xi * xi / 16 * ((3 - beta) / 2 + n) / ((2 + n) * (1.5 + n) * ((5 - beta) / 2 + n));
      }
      assertThat(wave.symbol(xi) / sum).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void aJumpUnderOneOverRIsInvertedUpToItsEdge() throws IOException {
    Case box =
        Case.of(
            "kernel: power; k: 3; delta: 0.5; l: 3; source: (abs(x)<1); method: fourier; reference:"
                + " none");
    assertThat(box.wave().wavenumber()).isCloseTo(3.1594779489627576, within(1e-13));
    Solution solution = box.solve().solution();
    assertThat(error(solution, rows("jumps.csv"))).isLessThan(5e-12);
    assertThat(solution.errorEstimate().orElseThrow()).isLessThan(1e-9);
  }

  @Test
  void aKernelMayChangeSignWhileItsSymbolDoesNot() {
    Case signed =
        Case.of(
            "kernel: formula gamma=(1-r^2/4)*exp(-r^2); k: 2; delta: 0.3; l: 2; source:"
                + " exp(-(3*x)^2)");
    for (double z : new double[] {0.1, 2, 9}) {
      double exact = (7 - (7 + z * z / 2) * Math.exp(-z * z / 4)) * 0.8;
      assertThat(signed.wave().symbol(z / 0.3) * 0.09).isCloseTo(exact, within(1e-13));
    }
    assertThat(signed.number("l2")).isLessThan(1e-8);
    // This one's symbol is a multiple of (2 + z²) exp(-z²/4) - 2, which is 0 at z = 2.24.
    assertThatThrownBy(() -> signed.with("kernel: formula gamma=(r^2-1)*exp(-r^2)").wave())
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("not positive, from about ξδ = 2.3");
  }

  private String table(String rows) throws IOException {
    return "{type: table, file: '" + Files.writeString(folder.resolve("t.csv"), rows) + "'";
  }

  @ParameterizedTest
  @ValueSource(strings = {"fourier", "galerkin", "modal", "{type: ac, h: 0.02}"})
  void aTableOfAHatIsTheTriangularKernel(String method) throws IOException {
    String study = PULSE + "reference: none\ndiscretization: " + method + "\nkernel: ";
    Solution listed =
        nlpml
            .solve(study + table("r,gamma\n0,5\n0.3,3.5\n1,0\n1.5,0") + ", interpolation: linear}")
            .solution();
    Solution known = nlpml.solve(study + "triangular").solution();
    for (double x : new double[] {0, 0.4, -1.9}) {
      assertThat(listed.value(x).minus(known.value(x)).abs()).isLessThan(1e-9);
    }
  }

  @Test
  void aSampledGaussianHasItsWavenumberAndPassesVerify() throws IOException {
    String kernel =
        table(
                IntStream.rangeClosed(0, 50)
                    .mapToObj(i -> i / 10.0 + "," + Math.exp(-i * i / 100.0))
                    .collect(Collectors.joining("\n")))
            + "}";
    CaseResult result = nlpml.solve(PULSE + "discretization: modal\nkernel: " + kernel).result();
    assertThat(result.number("ktilde_re").orElseThrow())
        .isCloseTo(10 * Math.sqrt(-Math.log(0.96)), within(1e-6));
    assertThat(result.number("l2").orElseThrow()).isLessThan(1e-10);
    Conformance.kernel(kernel).forEach(Check::verify);
  }

  @Test
  void aTableMustStartAtTheOrigin() throws IOException {
    String kernel = table("r,gamma\n0.1,1\n1,0") + "}";
    assertThatThrownBy(() -> nlpml.solve(PULSE + "kernel: " + kernel))
        .hasMessageContainingAll("t.csv:2", "must start at the distance 0");
  }

  /**
   * To first order in a bump e(x) of the stiffness, {@code t = 1 - i μ(κ) ê(0)/μ'} and {@code r =
   * -i (μ(κ) - μ(2κ)/2) ê(2κ)/μ'}. Part of that phase gathers at any distance.
   */
  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "modal"})
  void aWeakBumpOfStiffnessScattersAsBornSays(String method) {
    CaseResult result =
        nlpml
            .solve(
                """
                kernel: {type: fractional, s: 0.4}
                k: 1
                delta: 1
                l: 3
                incident: left
                medium: {stiffness: 1 + 1e-4*exp(-4*x^2)}
                reference: none
                """,
                "discretization={type: " + method + ", tolerance: 1e-6}")
            .result();
    double born = 1e-4 * Math.sqrt(Math.PI) / 2 / 0.8;
    assertThat(result.number("t_im").orElseThrow()).isCloseTo(-born, withinPercentage(0.02));
    assertThat(result.number("r_im").orElseThrow())
        .isCloseTo(-born * (1 - Math.pow(2, -0.2)) * Math.exp(-0.25), withinPercentage(0.1));
  }

  @Test
  void noWaveIsPlaneWhereTheOtherSideIsFeltAsOneOverX() {
    assertThatThrownBy(
            () ->
                nlpml.solve(
                    "{kernel: fractional, k: 1, delta: 1, l: 2, incident: left, medium: {slabs:"
                        + " {from: 0, to: 9, stiffness: 2}}}"))
        .hasMessageContaining("phase without bound");
  }
}

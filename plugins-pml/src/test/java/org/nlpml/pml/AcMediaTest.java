package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.data.Readings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/** The AC scheme in media, against values from elsewhere, closed forms and its orders. */
class AcMediaTest {
  private static final Case SENT = Case.of("incident: left; source: 0; reference: none; l: 1");

  /** The distance of r and t from their true values. */
  private static double miss(Case problem, double h, Complex r, Complex t) {
    Readings readings = problem.with("h: " + h + "; method: ac h=" + h).solve().readings();
    return Case.complex(readings, "r").minus(r).abs() + Case.complex(readings, "t").minus(t).abs();
  }

  private static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/scattering.csv", numLinesToSkip = 1)
  void convergesToTheTableAtSecondOrder(
      String kernel,
      String k,
      String delta,
      String l,
      String density,
      String stiffness,
      String horizon,
      String bond,
      double rRe,
      double rIm,
      double tRe,
      double tIm) {
    Case row =
        SENT.with(
            "kernel: %s; k: %s; delta: %s; l: %s; density: %s; stiffness: %s; horizon: %s; bond: %s"
                .formatted(kernel, k, delta, l, density, stiffness, horizon, bond));
    double coarse = miss(row, 0.04, Complex.of(rRe, rIm), Complex.of(tRe, tIm));
    double fine = miss(row, 0.02, Complex.of(rRe, rIm), Complex.of(tRe, tIm));
    assertThat(fine).isLessThan(4e-3);
    assertThat(order(coarse, fine)).isCloseTo(2, within(0.15));
  }

  /**
   * Density 1 to 2, stiffness 1 to 8 and horizon 1 to 3: wavenumbers 2 and 1, impedances 2 and 8.
   */
  private static double fresnelMiss(String settings, double place, double h) {
    String step = "step(x-" + place + ")";
    return miss(
        SENT.with(
            "k: 2; density: 1+"
                + step
                + "; stiffness: 1+7*"
                + step
                + "; horizon: 1+2*"
                + step
                + "; "
                + settings),
        h,
        Complex.polar(-0.6, 4 * place),
        Complex.polar(0.4, place));
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian,                   harmonic,   0.2",
    "constant,                   arithmetic, 0.21",
    "exponential,                geometric,  0.20317",
    "tempered-fractional s=0.75, arithmetic, -0.3333"
  })
  void aTinyHorizonGivesFresnelsValuesOnOrOffTheGrid(String kernel, String bond, double place) {
    String local = "kernel: " + kernel + "; bond: " + bond + "; delta: 1e-8";
    // The cells shrink to fit between the jump and the walls, so one halving of h is not exactly
    // one.
    double fine = fresnelMiss(local, place, 0.005 / 8);
    assertThat(fine).isLessThan(5e-7);
    assertThat(order(fresnelMiss(local, place, 0.005), fine) / 3).isCloseTo(2, within(0.05));
  }

  /** An interface acts as a spring, which keeps the true r and t 2.4 δ from the local ones. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 4})
  void aHorizonThatShrinksWithTheGridGivesThemToo(double ratio) {
    String shrinking = "kernel: triangular; bond: arithmetic; d: 3; delta: h*" + ratio;
    for (double h : new double[] {0.004, 0.002}) {
      assertThat(fresnelMiss(shrinking, 0.20317, h)).isLessThan(2.5 * ratio * h);
    }
  }

  /** A point mass m has {@code t = 1/(1 - ikm/2)}. */
  @Test
  void aSlabFarThinnerThanACellKeepsItsMass() {
    Case film =
        SENT.with("kernel: gaussian; k: 2; delta: 1e-8; density: 1+1e5*(abs(x-0.3033)<5e-6)");
    Complex t = Complex.ONE.over(Complex.of(1, -1));
    assertThat(miss(film, 0.005, t.minus(1).times(Complex.polar(1, 4 * 0.3033)), t))
        .isLessThan(2e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian, 1+exp(-20*(x-0.1)^2), 1.5+tanh(9*x)/2, 1+exp(-20*x^2)/2",
    "exponential, 1+step(x-0.123)*(1+i), 1+step(-x-0.31), 1+step(x-0.4)/2"
  })
  void theFieldIsOfSecondOrderAcrossJumpsToo(
      String kernel, String density, String stiffness, String horizon) {
    Case problem =
        Case.of(
            "l: 1; k: 3; delta: 0.08; source: exp(-60*(x+0.2)^2); kernel: %s; density: %s; stiffness: %s; horizon: %s"
                .formatted(kernel, density, stiffness, horizon));
    assertThat(
            order(
                problem.with("method: ac h=0.01").number("l2"),
                problem.with("method: ac h=0.005").number("l2")))
        .isCloseTo(2, within(0.1));
  }

  @Test
  void aUniformMediumIsTheUniformLine() {
    Case line =
        Case.of(
            "kernel: sech; l: 2; k: 2; delta: 0.1; source: exp(-30*(x-0.3)^2); reference: none;"
                + " method: ac h=0.01");
    Case.assertClose(line.with("density: 1").solve().solution(), line.solve().solution(), 1e-12);
  }

  /** Folded, it would lose the bump or double it. By Born, u changes by about the bump's size. */
  @ParameterizedTest
  @ValueSource(strings = {"density", "stiffness", "horizon"})
  void aMediumThatIsNearlyEvenIsNotFolded(String property) {
    Case slab =
        Case.of(
            "kernel: gaussian; l: 2; k: 2; delta: 0.2; source: exp(-30*x^2); reference: none;"
                + " density: 1; method: ac h=0.02");
    String even = property + ": 1+(abs(x)<0.5)";
    Solution left = slab.with(even + "+1e-6*exp(-30*(x+1)^2)").solve().solution();
    Solution right = slab.with(even + "+1e-6*exp(-30*(x-1)^2)").solve().solution();
    assertThat(left.value(1).minus(right.value(-1)).abs()).isLessThan(1e-12);
    assertThat(left.value(1).minus(left.value(-1)).abs()).isBetween(1e-10, 1e-6);
  }

  static IntStream seeds() {
    int first = Integer.getInteger("nlpml.seed", 0);
    return IntStream.range(first, first + Integer.getInteger("nlpml.seeds", 4));
  }

  /** Every fourth medium is even, so that its matrix is folded. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theFastSolverGivesTheDirectSolution(int seed) {
    Draw draw = new Draw(seed);
    double k = draw.decades(0.5, 6);
    String properties = draw.properties(draw.oneIn(3));
    Case medium =
        Case.of(
                "l: 1; d: 1; reference: none; k: "
                    + k
                    + "; kernel: "
                    + draw.shortKernel()
                    + "; delta: "
                    + draw.decades(0.002, 0.03)
                    + "; "
                    + (seed % 4 == 0 ? properties.replace("(x-", "(abs(x)-") : properties))
            .with(draw.oneIn(2) ? "source: " + draw.pulse(1, k) : "source: 0; incident: right");
    String method = "method: ac h=" + draw.decades(0.003, 0.01);
    Case problem = draw.withProfile(medium);
    Case.assertClose(
        problem.with(method + " solver=fast").solve().solution(),
        problem.with(method + " solver=banded").solve().solution(),
        1e-9);
  }
}

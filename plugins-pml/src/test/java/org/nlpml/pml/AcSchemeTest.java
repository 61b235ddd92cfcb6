package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.spi.Complex;

/** The AC scheme against an independent implementation in SciPy, and against exact solutions. */
class AcSchemeTest {
  private static final Case PAPER =
      Case.of("kernel: exponential; k: pi/5; d: 10; decay: 1e-10; profile: linear");

  private static double rate(Case problem, String column, double h) {
    return Math.log(
            problem.with("method: ac h=" + 2 * h).number(column)
                / problem.with("method: ac h=" + h).number(column))
        / Math.log(2);
  }

  @ParameterizedTest
  @CsvSource({
    "exponential, 1/(2*pi),  exact, 6.80e-4, 1.69e-4, 4.22e-5, 1.06e-5",
    "exponential, 11/(2*pi), exact, 7.81e-4, 1.95e-4, 4.89e-5, 1.22e-5",
    "gaussian,    15/pi,     exact, 8.61e-5, 2.15e-5, 5.38e-6, 1.35e-6",
    "exponential, h,         local, 9.40e-3, 2.33e-3, 5.82e-4, 1.46e-4"
  })
  void hasTheNodalErrorsOfTheBaseline(
      String kernel,
      String delta,
      String reference,
      double first,
      double second,
      double third,
      double fourth) {
    double h = 0.1;
    for (double expected : new double[] {first, second, third, fourth}) {
      Case problem =
          PAPER.with(
              "kernel: "
                  + kernel
                  + "; delta: "
                  + delta
                  + "; reference: "
                  + reference
                  + "; h: "
                  + h
                  + "; method: ac h="
                  + h);
      assertThat(problem.number("nodal_l2")).isCloseTo(expected, withinPercentage(1));
      h /= 2;
    }
  }

  @ParameterizedTest
  @CsvSource({"0.2, 1.05e-1", "0.3, 3.14e-2", "0.4, 9.00e-3", "0.5, 2.55e-3"})
  void hasTheTruncationErrorsOfTheBaseline(double sigma0, double expected) {
    Case problem =
        Case.of(
            "kernel: exponential; k: 2*pi/5; delta: 1/(4*pi); d: 10; method: ac h=0.01; sigma0: "
                + sigma0);
    assertThat(problem.number("nodal_l2")).isCloseTo(expected, withinPercentage(1));
  }

  /** The values are those of {@code scipy_baseline.py} with six Gauss points. */
  @ParameterizedTest
  @CsvSource({
    "exponential, 0.1, 1.5, 0.025, 0,   -0.06482345150252465, 0.15756503419372542",
    "exponential, 0.1, 1.5, 0.025, 7.5, -0.06104048033304892, -0.14526171605533675",
    "sech,        0.1, 1.5, 0.025, 7.5, -0.05978621581391853, -0.1460672264278436",
    "exponential, 0.7, 0,   0.05,  0,   -0.3862622825759159,  0"
  })
  void hasTheDiscreteSolutionOfTheBaseline(
      String kernel, double delta, double sigma0, double h, double x, double re, double im) {
    Case problem =
        Case.of(
            "kernel: "
                + kernel
                + "; k: 2; delta: "
                + delta
                + "; d: 10; stretch: 0; sigma0: "
                + sigma0
                + "; method: ac h="
                + h);
    assertThat(problem.solve().solution().value(x).minus(Complex.of(re, im)).abs())
        .isLessThan(1e-11);
  }

  @Test
  void theKernelMustBeContinued() {
    Case example = PAPER.with("k: 1.6; delta: 1/16; method: ac h=20/2048");
    assertThat(example.number("nodal_l2")).isCloseTo(5.2e-5, withinPercentage(2));
    assertThat(example.with("continuation: none").number("nodal_l2"))
        .isCloseTo(1.36, withinPercentage(1));
  }

  @Test
  void theNormsHaveThePapersOrdersAndScaling() {
    Case problem = PAPER.with("delta: 1/(2*pi)");
    assertThat(rate(problem, "l2", 0.025)).isCloseTo(2, within(0.02));
    assertThat(rate(problem, "h1", 0.025)).isCloseTo(1, within(0.02));
    Map<String, Double> errors = problem.with("method: ac h=0.05").solve().readings().numbers();
    // Both of the paper's errors are over the H¹ norm, whose square is the sum of the other two's.
    assertThat(
            Math.pow(errors.get("paper_l2") / errors.get("l2"), 2)
                + Math.pow(errors.get("paper_h1") / errors.get("h1"), 2))
        .isCloseTo(1, within(1e-12));
  }

  @Tag("long")
  @Test
  void aWideGaussianConvergesOnceStretchedIntoItsSector() {
    Case problem = Case.of("kernel: gaussian; k: pi/5; delta: 5/pi; d: 10; decay: 1e-10");
    assertThat(rate(problem, "l2", 0.00625)).isCloseTo(2, within(0.02));
    assertThat(rate(problem.with("profile: linear"), "nodal_l2", 0.00625))
        .isCloseTo(2, within(0.02));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"exponential", "gaussian", "constant", "tempered-fractional s=0.75"})
  void aTinyHorizonGivesTheLocalSolution(String kernel) {
    Case problem = Case.of("kernel: " + kernel + "; k: 2; delta: 1e-8; reference: local");
    assertThat(rate(problem, "l2", 0.005)).isCloseTo(2, within(0.02));
    assertThat(problem.with("method: galerkin tolerance=1e-10").number("l2")).isLessThan(1e-10);
  }

  /** The values are those of {@code whole_line.py} for a = 2.5 about x = 2.3. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "exponential, -7,  0.25659546381614473,   -0.08274518915853661",
    "exponential, 2.3, -0.02517046230547318,  0.2696071185631122",
    "gaussian,    -7,  -0.030493666310902397, 0.15798514423310428",
    "gaussian,    3,   -0.15941505615786836,  0.022079907824236775"
  })
  void aComplexSourceOffTheCentreIsSolvedAsWell(String kernel, double x, double re, double im) {
    Case symmetric =
        Case.of(
            "kernel: " + kernel + "; k: 2; delta: 0.3; source: exp(-(2.5*x)^2); method: ac h=0.01");
    Case shifted = symmetric.with("source: (1+2*i)*exp(-(2.5*(x-2.3))^2)");
    Complex exact = Complex.of(re, im).times(Complex.of(1, 2));
    assertThat(shifted.with("method: fourier").solve().solution().value(x).minus(exact).abs())
        .isLessThan(1e-11);
    assertThat(shifted.solve().solution().value(x).minus(exact).abs())
        .isLessThan(1e-3 * exact.abs());
    assertThat(shifted.number("l2")).isLessThan(1.2 * symmetric.number("l2"));
    assertThat(rate(symmetric.with("source: exp(-(x+1)^2+3*i*x)"), "l2", 0.01))
        .isCloseTo(2, within(0.02));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"exponential", "gaussian", "constant"})
  void aWaveFarLongerThanTheDomainIsRight(String kernel) {
    Case problem = Case.of("kernel: " + kernel + "; k: 0.005; delta: 0.3; source: exp(-x^2)");
    assertThat(problem.with("method: ac h=0.05").number("l2")).isLessThan(3e-5);
    assertThat(problem.number("l2")).isLessThan(1e-8);
  }

  @Tag("long")
  @Test
  void theFastSolverCopesWithAnExtremeLayer() {
    assertThat(
            Case.of(
                    "kernel: exponential; k: 0.005; delta: 0.3; source: exp(-x^2); d: 10; decay:"
                        + " 1e-10; method: ac h=0.0025")
                .number("l2"))
        .isLessThan(1e-7);
  }
}

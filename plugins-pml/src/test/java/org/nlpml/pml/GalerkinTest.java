package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.model.Outcome;
import org.nlpml.spi.UnsolvableException;

class GalerkinTest {
  private static final Case PROBLEM = Case.of("kernel: exponential; k: 2; delta: 0.2; l: 5; d: 5");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void convergesAtOneOrderAboveItsDegree(int degree) {
    double coarse = PROBLEM.with("method: galerkin h=0.1 degree=" + degree).number("l2");
    double fine = PROBLEM.with("method: galerkin h=0.05 degree=" + degree).number("l2");
    assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(degree + 1, within(0.15));
  }

  /** The bounds are the errors of an independent prototype, to its one digit. */
  @ParameterizedTest
  @CsvSource({
    "0.25, 4, 639, 4.5e-6",
    "0.5, 8, 639, 2.5e-8",
    "0.5, 12, 959, 5e-11",
    "1, 24, 959, 5e-13"
  })
  void convergesExponentiallyInTheDegree(double h, int degree, int unknowns, double bound) {
    Map<String, Double> numbers =
        Case.of(
                "kernel: exponential; k: 4*pi/5; delta: 1/(4*pi); d: 10; sigma0: 1.2; method:"
                    + " galerkin h="
                    + h
                    + " degree="
                    + degree)
            .solve()
            .readings()
            .numbers();
    assertThat(numbers.get("unknowns")).isEqualTo(unknowns);
    assertThat(numbers.get("l2")).isLessThan(bound);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "step(1-abs(x-0.37))",
        "max(0,1-abs(x-pi))",
        "sqrt(abs(x))*exp(-x^2)",
        "sin(x)/x*exp(-2*x^2)",
        "exp(-(1000*(x-3.3))^2)"
      })
  void meetsItsToleranceForRoughAndNarrowSources(String source) {
    Map<String, Double> numbers = PROBLEM.with("source: " + source).solve().readings().numbers();
    assertThat(numbers.get("estimate")).isLessThan(1e-8);
    assertThat(numbers.get("l2")).isLessThan(1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "sigma0: 0.5, the layer reflects",
    "continuation: none, the layer reflects",
    "method: galerkin tolerance=1e-16, rounding"
  })
  void saysWhatItReachedAndWhy(String setting, String cause) {
    Outcome outcome = PROBLEM.with(setting).solve();
    assertThat(outcome.readings().warnings())
        .anyMatch(warning -> warning.contains("was missed") && warning.contains(cause));
    assertThat(
            outcome.readings().numbers().get("estimate") / outcome.readings().numbers().get("l2"))
        .isBetween(1.0, 50.0);
  }

  @Test
  void refinesABufferThatHoldsAnOscillatingMode() {
    Map<String, Double> numbers =
        Case.of("kernel: constant; k: 2; delta: 1.36").solve().readings().numbers();
    assertThat(numbers.get("estimate")).isLessThan(1e-8);
    assertThat(numbers.get("l2")).isLessThan(1e-8);
  }

  @Test
  void seesTheErrorOfALayerFarThinnerThanTheKernel() {
    Map<String, Double> numbers =
        Case.of(
                "kernel: formula gamma=exp(-r^2) horizon=2; k: 0.76; delta: 5; l: 1; source:"
                    + " exp(-(8*x)^2); d: 0.7; profile: quadratic")
            .solve()
            .readings()
            .numbers();
    assertThat(numbers.get("estimate") / numbers.get("l2")).isBetween(1.0, 1000.0);
  }

  @Test
  void refusesAMeshThatItCannotAfford() {
    assertThatThrownBy(
            () -> Case.of("kernel: formula gamma=r^-1.5 horizon=1; k: 4; delta: 5").plan())
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("fourier");
  }

  @Test
  void takesEitherAMeshOrATolerance() {
    assertThatThrownBy(() -> PROBLEM.with("method: galerkin h=1 tolerance=1e-3").settings())
        .hasMessageContaining("remove one");
    assertThatThrownBy(() -> PROBLEM.with("method: galerkin degree=3").settings())
        .hasMessageContaining("add h");
  }

  /** The source's jumps excite the short wave, and the kernel spans hundreds of elements. */
  @ParameterizedTest
  @CsvSource({"exponential, 0.4995", "exponential, 0.4999", "matern32, 0.245", "sech, 0.7"})
  void solvesCloseToTheCutoff(String kernel, double delta) {
    Map<String, Double> numbers =
        Case.of("kernel: " + kernel + "; k: 2; l: 3; source: step(1-abs(x-0.3)); delta: " + delta)
            .solve()
            .readings()
            .numbers();
    assertThat(numbers.get("l2")).isLessThan(numbers.get("estimate"));
    assertThat(numbers.get("estimate")).isLessThan(1e-8);
  }
}

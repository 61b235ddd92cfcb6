package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.data.Samples;
import org.nlpml.model.Outcome;

/** The built-in measures against closed forms. */
class MeasuresTest {
  private static final Case PROBLEM =
      Case.of(
          "kernel: exponential; k: 2; delta: 0.2; l: 5; d: 5; sigma0: 2; method: galerkin h=0.5"
              + " degree=12");
  private static final double GAP = 1 - 0.16;
  private static final double KTILDE = 2 / Math.sqrt(GAP);

  @Test
  void reflectionIsTheRoundTripWhateverTheGridsDispersion() {
    Map<String, Double> numbers =
        PROBLEM
            .with("measure: reflection; l: 10; profile: quadratic; sigma0: 1; method: ac h=0.05")
            .solve()
            .readings()
            .numbers();
    // Under a kernel wider than h, the zeros from the last node on act from half a cell before it.
    assertThat(numbers.get("reflection"))
        .isCloseTo(Math.exp(-2 * KTILDE * (5.0 / 3 - 0.025)), withinPercentage(5));
    assertThat(numbers.get("l2")).isGreaterThan(3 * numbers.get("reflection"));
  }

  @Test
  void theGridsWavenumberIsThatOfFiniteDifferencesInTheLocalLimit() {
    assertThat(
            PROBLEM
                .with("measure: reflection; delta: 1e-9; method: ac h=0.1")
                .number("grid_ktilde"))
        .isCloseTo(20 * Math.asin(0.1), within(1e-10));
  }

  @Test
  void theWeightOfTheExponentialKernelIsThePapers() {
    Outcome outcome = PROBLEM.with("measure: weighted-average").solve();
    Samples weight = outcome.readings().curves().get("weight");
    for (int i = 0; i < weight.x().length; i++) {
      assertThat(weight.re()[i])
          .isCloseTo(GAP / 0.4 * Math.exp(-Math.abs(weight.x()[i]) / 0.2), within(1e-10));
    }
    assertThat(outcome.readings().numbers().get("average_error")).isLessThan(1e-8);
    assertThat(outcome.readings().numbers().get("average_decay_ratio")).isCloseTo(1, within(1e-3));
  }

  @Test
  void theDiagnosticsNoticeAWrongSolution() {
    Case weak = PROBLEM.with("sigma0: 0.1");
    assertThat(weak.with("measure: weighted-average").number("average_error")).isGreaterThan(0.1);
    assertThat(weak.with("measure: greens-function").number("recovery_error")).isGreaterThan(0.1);
    assertThat(PROBLEM.with("measure: local-limit; continuation: none").number("operator_gap"))
        .isGreaterThan(0.1);
  }

  @Test
  void theFarFieldOfAGaussianSourceIsTheGreensFunctionTimesItsSpectrum() {
    assertThat(
            PROBLEM
                .with("measure: greens-function; source: exp(-(20*x)^2); method: galerkin")
                .number("green_distance"))
        .isCloseTo(1 - Math.exp(-Math.pow(KTILDE / 40, 2)), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "weighted-average, delta: 0.6",
    "weighted-average, kernel: constant",
    "stability, kernel: gaussian",
    "reflection, source: 1",
    "decay, method: fourier"
  })
  void aMeasureThatDoesNotApplySaysWhy(String measure, String setting) {
    assertThat(PROBLEM.with("measure: " + measure + "; " + setting).solve().readings().warnings())
        .anyMatch(warning -> warning.startsWith("measure '" + measure + "'"));
  }
}

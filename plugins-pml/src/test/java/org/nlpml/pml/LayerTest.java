package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.model.Outcome;
import org.nlpml.spi.UnsolvableException;

/** The automatic layer, the refusals and the warnings. */
class LayerTest {
  private static final Case PROBLEM =
      Case.of("kernel: exponential; k: 2; delta: 0.2; method: ac h=0.02");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              method: ac h=0.5                         | too coarse for k̃
              source: exp(-(40*x)^2)                   | too coarse for the source
              d: pi/10; sigma0: 0.1                    | too weak
              d: 0.1; decay: 1e-10                     | too abrupt for the grid
              kernel: constant; delta: 0.9; d: 2; sigma0: 5 | too abrupt, so raise pml.d
              delta: 0.495                             | of the cutoff k0
              source: exp(-(x/4)^2)                    | cut off at ±l
              source: step(1-abs(x))                   | jumps inside
              kernel: gaussian; delta: 8; d: 1         | buffer is too thin
              continuation: none                       | not matched
              kernel: gaussian; delta: 0.99; sigma0: 0.9; stretch: 0 | amplifies a complex mode
              k: 0.005; source: exp(-x^2); d: 10; decay: 1e-10; stretch: 170 | oscillates between the nodes
          """)
  void warnsAndNamesTheMend(String setting, String words) {
    assertThat(PROBLEM.with(setting).plan().readings().warnings())
        .anyMatch(warning -> warning.contains(words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k: 2",
        "kernel: gaussian",
        "delta: 0.8",
        "method: galerkin",
        "method: fourier",
        "k: pi/5; d: 10; decay: 1e-10; profile: linear"
      })
  void aSoundProblemHasNoWarning(String setting) {
    assertThat(PROBLEM.with(setting).solve().readings().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          delta: 1/k                               | cutoff k0 = 2
          kernel: gaussian; delta: 2/k             | cutoff k0 = 2
          kernel: formula gamma=exp(-r); delta: 1/k | cutoff k0 = 2
          kernel: constant; delta: 2.55/k          | backward wave
          kernel: constant; delta: 2.55/k; method: galerkin | use discretization: fourier
          kernel: constant; delta: sqrt(6)/k; method: fourier | limit of its symbol
          kernel: gaussian; sigma0: 3; stretch: 0  | raise pml.stretch
          method: ac h=1e-9                        | GB of heap
          """)
  void refusesWhatHasNoTrustworthySolution(String setting, String words) {
    assertThatThrownBy(() -> PROBLEM.with(setting).plan())
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining(words);
  }

  @Test
  void decayIsThePapersFactorAndTheThicknessGrowsToFit() {
    Map<String, Double> numbers =
        PROBLEM.with("d: 3.01; decay: 1e-6; profile: quadratic").plan().readings().numbers();
    assertThat(numbers.get("d")).isCloseTo(3.02, within(1e-12));
    assertThat(Math.exp(-numbers.get("ktilde_re") * numbers.get("sigma0") * 3.02 / 3))
        .isCloseTo(1e-6, withinPercentage(1e-9));
  }

  @Test
  void theLayerKeepsClearOfTheGaussiansComplexRoots() {
    // With z² = z0² - 8πi, the nearest complex root lies at half this angle below the real axis.
    Map<String, Double> numbers =
        PROBLEM
            .with("kernel: gaussian; delta: 0.995; decay: 1e-10; d: 3")
            .plan()
            .readings()
            .numbers();
    double root = Math.atan2(8 * Math.PI, Math.pow(numbers.get("ktilde_re") * 0.995, 2)) / 2;
    assertThat(Math.atan2(numbers.get("sigma0"), 1 + numbers.get("stretch")))
        .isBetween(root / 2, root);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d: 10; sigma0: 1.5; profile: quadratic",
        "d: 40; sigma0: 0.5; profile: polynomial",
        "d: 8; sigma0: 1; profile: linear"
      })
  void theForecastBoundsWhatARescaledLayerReflects(String layer) {
    Case problem =
        PROBLEM.with(
            "kernel: constant; delta: 0.5; method: galerkin h=0.5 degree=12; measure: reflection; "
                + layer);
    Outcome outcome = problem.solve();
    String warning =
        Stream.concat(outcome.readings().warnings().stream(), outcome.readings().notes().stream())
            .filter(text -> text.contains("approximate"))
            .findFirst()
            .orElseThrow();
    double forecast = Double.parseDouble(warning.replaceAll(".*about ([0-9.e-]+).*", "$1"));
    assertThat(forecast / outcome.readings().numbers().get("reflection")).isBetween(1.0, 10.0);
  }

  @Test
  void theRescaledLayerHasTheErrorsOfThePrototype() {
    Case problem = PROBLEM.with("kernel: constant; delta: 0.5; method: ac h=0.005");
    assertThat(problem.with("d: 10; sigma0: 1.5; profile: quadratic").number("nodal_l2"))
        .isCloseTo(2.1e-4, withinPercentage(5));
    assertThat(problem.number("nodal_l2")).isCloseTo(2.8e-5, withinPercentage(5));
  }

  @Test
  void aReferenceThatIsTooRoughSaysSo() {
    Outcome outcome =
        PROBLEM
            .with(
                "kernel: tempered-fractional s=0.25; l: 3; source: sech(1e6*(x-0.3)); method:"
                    + " fourier")
            .solve();
    assertThat(outcome.readings().warnings())
        .anyMatch(warning -> warning.contains("reference is itself only good to"));
  }

  @Test
  void fourierNarrowsItsBandForASymbolThatOscillatesTooOften() {
    Map<String, Double> numbers =
        Case.of(
                "kernel: constant; k: 0.68; delta: 12; l: 1; source: max(0,1-4*abs(x-0.2)); method:"
                    + " galerkin tolerance=1e-10")
            .solve()
            .readings()
            .numbers();
    assertThat(numbers.get("l2")).isLessThan(1e-8);
  }

  @Test
  void fourierIgnoresARootFarBeyondTheSourcesSpectrum() {
    Outcome outcome = PROBLEM.with("delta: 0.499999; source: exp(-x^2); method: fourier").solve();
    // 1/(μ - k²) = -(1 + δ²ξ²)/(k² (1 - gξ²)), and the source's spectrum has the moments 1, 2, 12,
    // 120.
    double square = 0.499999 * 0.499999;
    double g = (1 - 4 * square) / 4;
    double exact = -(1 + 2 * square + g * (2 + 12 * square) + g * g * (12 + 120 * square)) / 4;
    assertThat(outcome.solution().value(0).minus(exact).abs()).isLessThan(1e-13);
    // The Green's function, which is the reference here, resonates with the source's rounding.
    assertThat(outcome.readings().warnings())
        .anyMatch(warning -> warning.contains("reference is itself only good to"));
  }

  @Test
  void fourierBoundsItsOwnErrorForARoughSource() {
    Map<String, Double> numbers =
        PROBLEM.with("source: sign(x-1); method: fourier").solve().readings().numbers();
    assertThat(numbers.get("estimate") / numbers.get("l2")).isBetween(1.0, 100.0);
  }
}

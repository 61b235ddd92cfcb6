package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.data.Readings;
import org.nlpml.model.Outcome;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;
import org.nlpml.support.Cancellation;

/** Results that once were wrong in silence, or right with a needless warning. */
class HonestyTest {
  private static final Case PROBLEM = Case.of("kernel: exponential; k: 2; delta: 0.15");

  /** A pulse of mass m at c radiates i m exp(ik̃|x - c|)/μ', times its spectrum at k̃. */
  @ParameterizedTest
  @CsvSource({"1e4, -1.937", "3000, -1.171", "5e6, 0.7"})
  void aSpikeRadiatesItsWave(double a, double c) {
    Outcome outcome =
        PROBLEM.with("source: " + a + "*exp(-(" + a + "*(x-" + c + "))^2)+exp(-(2.5*x)^2)").solve();
    double ktilde = 2 / Math.sqrt(0.91);
    Complex exact =
        Complex.polar(Math.exp(-Math.pow(ktilde / a / 2, 2)), ktilde * (8 - c))
            .plus(Complex.polar(Math.exp(-ktilde * ktilde / 25) / 2.5, ktilde * 8))
            .times(Complex.of(0, Math.sqrt(Math.PI) / (2 * ktilde * 0.91 * 0.91)));
    assertThat(outcome.solution().value(8).minus(exact).abs()).isLessThan(1e-8);
    assertThat(outcome.readings().numbers().get("l2")).isLessThan(1e-8);
    assertThat(outcome.readings().warnings()).isEmpty();
  }

  /** The source exp(-(ax)²) has the wavenumber a, and so needs h ≤ 1/(2a). */
  @ParameterizedTest
  @CsvSource({"3.2, 0.15", "4, 0.12", "5, 0.1", "6.4, 0.078", "12.8, 0.039"})
  void theAdvisedGridIsFineEnoughAndATieDrawsNoWarning(double a, String advised) {
    Case pulse = PROBLEM.with("l: 10; d: 10; source: exp(-(" + a + "*x)^2)");
    assertThat(pulse.with("method: ac h=0.2").plan().readings().warnings())
        .contains("the grid is too coarse for the source; take h below " + advised);
    assertThat(pulse.with("method: ac h=" + 0.5 / a).plan().readings().warnings())
        .noneMatch(warning -> warning.contains("too coarse for the source"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(-(1e7*(x-1.2345))^2)", "exp(-x^2)+1e7*(abs(x-1.2345)<1e-7)"})
  void aGridThatMissesASpikeSaysSo(String source) {
    assertThat(PROBLEM.with("method: ac h=0.01; source: " + source).plan().readings().warnings())
        .anyMatch(warning -> warning.contains("too coarse for the source"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kernel: formula gamma=exp(-r^2)+1e3*(abs(r-9.1234567)<1e-6)",
        "profile: formula shape=t^2+5*exp(-(1e5*(t-0.1234))^2)"
      })
  void aNarrowFeatureOfAKernelOrAProfileIsSolved(String setting) {
    Readings readings = PROBLEM.with("l: 3; " + setting).solve().readings();
    assertThat(readings.numbers().get("l2")).isLessThan(1e-8);
    assertThat(readings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"k: 1e-5", "k: 1e-8", "k: 1e-6; kernel: gaussian"})
  void aLongWaveKeepsItsDigits(String setting) {
    Readings readings =
        PROBLEM
            .with(
                "delta: 0.1; l: 1; source: exp(-(10*(x-0.2))^2); method: galerkin tolerance=1e-10; "
                    + setting)
            .solve()
            .readings();
    assertThat(readings.numbers().get("l2")).isLessThan(1e-12);
    assertThat(readings.warnings()).isEmpty();
  }

  @Test
  void roundingIsCountedWhereALongWaveMagnifiesIt() {
    Readings readings =
        PROBLEM
            .with(
                "k: 1e-6; delta: 0.1; l: 1; source: (x-0.2)*exp(-(10*(x-0.2))^2); method: galerkin"
                    + " tolerance=1e-11")
            .solve()
            .readings();
    assertThat(readings.numbers().get("estimate")).isBetween(readings.numbers().get("l2"), 1e-6);
    assertThat(readings.warnings()).anyMatch(warning -> warning.contains("rounding errors"));
  }

  @ParameterizedTest
  @CsvSource({"36, 1e-10", "50, 1e-4"})
  void noiseInTheSourceIsNamedAndCounted(double l, double most) {
    Outcome outcome =
        PROBLEM
            .with(
                "source:"
                    + " sech(x)-exp(-x)*log(1+exp(2*x))/2-exp(x)*log(1+exp(2*x))/2+x*exp(x)-k^2*sech(x);"
                    + " delta: 1; k: 0.5; method: galerkin tolerance=1e-10; l: "
                    + l)
            .solve();
    double error =
        IntStream.range(-35, 36)
            .mapToDouble(x -> outcome.solution().value(x).minus(1 / Math.cosh(x)).abs())
            .max()
            .orElseThrow();
    assertThat(outcome.readings().numbers().get("estimate")).isBetween(error, most);
    assertThat(outcome.readings().warnings())
        .anyMatch(warning -> warning.contains("rounding noise"))
        .noneMatch(warning -> warning.contains("mesh") || warning.contains("lobe"));
  }

  /** Claims a tolerance and an estimate, and solves on a coarse grid. */
  private record Boaster(double goal, double claimed) implements Discretization {
    @Override
    public OptionalDouble tolerance() {
      return OptionalDouble.of(goal);
    }

    @Override
    public Solution solve(Problem problem) {
      Solution coarse =
          PROBLEM.with("method: ac h=0.1").settings().discretization().plugin().solve(problem);
      return new Solution() {
        @Override
        public double[] nodes() {
          return coarse.nodes();
        }

        @Override
        public Complex value(double x) {
          return coarse.value(x);
        }

        @Override
        public Complex derivative(double x) {
          return coarse.derivative(x);
        }

        @Override
        public OptionalDouble errorEstimate() {
          return OptionalDouble.of(claimed);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 1e-9, far above the method's estimate",
    "5e-3, 4e-3, above the tolerance",
    "1e-3, 0.1, own estimate"
  })
  void aMethodThatBreaksItsPromiseIsWarnedOf(double tolerance, double estimate, String words) {
    LineSettings given = PROBLEM.with("d: 10").settings();
    LineSettings boasting =
        new LineSettings(
            given.wave(),
            given.source(),
            given.pml(),
            new Configured<>("boaster", "boaster", new Boaster(tolerance, estimate)),
            given.reference(),
            given.measures());
    assertThat(Case.SOLVER.plan(boasting).solve().readings().warnings())
        .singleElement()
        .asString()
        .contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kernel: gaussian",
        "kernel: gaussian; delta: 1.5",
        "kernel: constant; delta: 1.2"
      })
  void fourierIsMeasuredAgainstAnotherComputation(String setting) {
    Readings readings = PROBLEM.with("method: fourier; " + setting).solve().readings();
    assertThat(readings.numbers().get("l2")).isBetween(1e-17, 1e-12);
    assertThat(readings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "kernel: constant, rescaled layer",
    "delta: 0.495; l: 3, cutoff",
    "kernel: formula gamma=exp(-r); delta: 0.7, buffer is sized",
    "kernel: formula gamma=exp(-r); delta: 0.7; method: fourier, out of reach"
  })
  void whatPutsNothingAtRiskIsANote(String setting, String words) {
    Readings readings = PROBLEM.with(setting).solve().readings();
    assertThat(readings.warnings()).isEmpty();
    assertThat(readings.notes()).anyMatch(note -> note.contains(words));
    assertThat(setting.contains("fourier") && readings.notes().toString().contains("buffer"))
        .isFalse();
  }

  @Test
  void noForecastIsGivenNextToBackwardWaves() {
    Readings readings = PROBLEM.with("kernel: constant; delta: 2.2865/k").plan().readings();
    assertThat(readings.notes()).singleElement().asString().contains("cannot be forecast");
  }

  @Test
  void aSolveStopsWhenItIsCalledOff() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    try (Cancellation cancellation = new Cancellation()) {
      CompletableFuture<Outcome> work =
          cancellation.start(
              () -> {
                started.countDown();
                return PROBLEM.with("method: galerkin h=0.02 degree=12").solve();
              });
      started.await();
      cancellation.close();
      assertThatThrownBy(work::join).hasMessageContaining("Cancelled");
    }
  }
}

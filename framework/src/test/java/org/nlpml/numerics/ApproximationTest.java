package org.nlpml.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.nlpml.spi.Complex;

class ApproximationTest {
  private static Approximation fit(DoubleUnaryOperator function) {
    return Approximation.of(
        x -> Complex.of(function.applyAsDouble(x)),
        new double[] {-1, 1},
        Grids.uniform(-1, 1, 501),
        piece -> 1e-14);
  }

  @Test
  void findsJumpsAndKinksWhereverTheyLie() {
    Random random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      double jump = trial == 0 ? -0.5 : -0.05 - 0.9 * random.nextDouble();
      double kink = trial == 0 ? 0 : 0.05 + 0.9 * random.nextDouble();
      Approximation fit = fit(x -> Math.sin(3 * x) + (x > jump ? 1 : 0) + Math.abs(x - kink));
      assertThat(fit.breakpoints()).hasSize(2);
      assertThat(fit.breakpoints().get(0)).isCloseTo(jump, within(1e-11));
      assertThat(fit.breakpoints().get(1)).isCloseTo(kink, within(1e-9));
      assertThat(fit.function().pieces().size()).isLessThan(20);
    }
  }

  @Test
  void findsANarrowSpikeAndCallsItSmooth() {
    Approximation fit = fit(x -> Math.exp(-Math.pow(2000 * (x - 0.3217), 2)));
    double integral =
        fit.function().pieces().stream().mapToDouble(piece -> piece.integral().re()).sum();
    assertThat(integral).isCloseTo(Math.sqrt(Math.PI) / 2000, within(1e-15));
    assertThat(fit.breakpoints()).isEmpty();
  }

  @Test
  void aSeriesDifferentiatesAndIntegrates() {
    Series series = Series.fit(x -> Complex.polar(1, 2 * x), 1, 3);
    assertThat(series.derivative().at(1.7).minus(Complex.polar(2, 3.4 + Math.PI / 2)).abs())
        .isLessThan(1e-12);
    assertThat(series.antiderivative().at(2.5).re())
        .isCloseTo((Math.sin(5) - Math.sin(2)) / 2, within(1e-14));
    assertThat(series.energy()).isCloseTo(2, within(1e-14));
  }

  @Test
  void dividedDifferencesKeepTheirDigitsForNearbyPoints() {
    double[] differences = new double[4];
    Legendre.dividedDifferences(0.3, 0.3 + 1e-15, differences);
    assertThat(differences[3]).isCloseTo((15 * 0.09 - 3) / 2, within(1e-14));
    assertThat(Legendre.lobattoNodes(4))
        .containsExactly(
            new double[] {-1, -Math.sqrt(3.0 / 7), 0, Math.sqrt(3.0 / 7), 1}, within(1e-15));
  }

  @Test
  void anExponentialSumIsTheDirectSum() {
    Random random = new Random(4);
    for (double band : new double[] {0.01, 3, 400}) {
      double[] frequencies = random.doubles(200, -band, band).toArray();
      ExponentialSum.Builder builder = new ExponentialSum.Builder(band, 2);
      Arrays.stream(frequencies).forEach(t -> builder.add(t, Complex.of(1, t / band)));
      ExponentialSum sum = builder.build();
      for (double x : Grids.uniform(-2, 2, 37)) {
        ComplexSum direct = new ComplexSum();
        Arrays.stream(frequencies)
            .forEach(t -> direct.add(Complex.of(1, t / band).times(Complex.polar(1, t * x)), 1));
        assertThat(sum.at(x).minus(direct.value()).abs()).isLessThan(200 * 3e-14);
      }
    }
  }

  @Test
  void aJumpOnAHalvingIsKeptBesideOneThatMustBeLocated() {
    Approximation fit =
        Approximation.of(
            x -> Complex.of(x > 0.3 && x < 0.5 ? 1 : 0),
            new double[] {-1, 0, 1},
            new double[] {0.35, 0.4},
            piece -> 1e-13);
    assertThat(fit.breakpoints()).containsExactly(0.3, 0.5);
  }
}

package org.nlpml.physics.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.physics.Inline;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.spi.Complex;

class ReferenceTest {
  /** Under exp(-r), with δ = 1, L sech x has a closed form, whose terms cancel for large x. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bothInversionsGiveAManufacturedSolution(boolean crossCheck) {
    FittedSource source =
        Inline.source(
            "sech(x)-exp(-x)*log(1+exp(2*x))/2-exp(x)*log(1+exp(2*x))/2+x*exp(x)-sech(x)/4", 36);
    Reference reference = Reference.exact(Inline.wave("exp(-r)", 0.5, 1), source, crossCheck);
    for (double x = -35; x < 36; x += 1.7) {
      assertThat(reference.field().value(x).minus(1 / Math.cosh(x)).abs()).isLessThan(1e-12);
    }
    assertThat(reference.errorEstimate()).isLessThan(1e-10);
  }

  /** Beyond the source exp(-(ax)²), the wave is i f̂(k̃) exp(ik̃x)/μ'(k̃). */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.1, 3})
  void everyReferenceRadiatesTheRightWave(double k) {
    FittedSource source = Inline.source("exp(-(3*x)^2)", 6);
    Dispersion wave = Inline.wave("exp(-r)", k, 0.1);
    double gap = 1 - k * k / 100;
    double ktilde = k / Math.sqrt(gap);
    for (boolean crossCheck : new boolean[] {false, true}) {
      assertWave(Reference.exact(wave, source, crossCheck), ktilde, 2 * ktilde * gap * gap);
    }
    assertWave(Reference.local(wave, source), k, 2 * k);
  }

  private static void assertWave(Reference reference, double wavenumber, double slope) {
    double amplitude = Math.sqrt(Math.PI) / 3 * Math.exp(-wavenumber * wavenumber / 36) / slope;
    Complex exact = Complex.polar(amplitude, 5 * wavenumber + Math.PI / 2);
    assertThat(reference.field().value(-5).minus(exact).abs()).isLessThan(1e-12 * amplitude);
  }
}

package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.spi.Complex;

/** The reference on the line, as a case of either kind of method gets it. */
class LineReferenceTest {
  /** Under exp(-r), with δ = 1, L sech x has a closed form, whose terms cancel for large x. */
  @ParameterizedTest
  @ValueSource(strings = {"fourier", "ac h=0.5"})
  void bothInversionsGiveAManufacturedSolution(String method) {
    Samples reference =
        reference(
            "k: 0.5; delta: 1; l: 36; source:"
                + " sech(x)-exp(-x)*log(1+exp(2*x))/2-exp(x)*log(1+exp(2*x))/2+x*exp(x)-sech(x)/4;"
                + " method: "
                + method);
    for (int i = 0; i < reference.x().length; i++) {
      assertThat(Math.hypot(reference.re()[i] - 1 / Math.cosh(reference.x()[i]), reference.im()[i]))
          .isLessThan(1e-12);
    }
  }

  /** Beyond the source exp(-(ax)²), the wave is i f̂(k̃) exp(ik̃x)/μ'(k̃). */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.1, 3})
  void everyReferenceRadiatesTheRightWave(double k) {
    String keys = "k: " + k + "; delta: 0.1; l: 6; source: exp(-(3*x)^2); method: ";
    double gap = 1 - k * k / 100;
    double ktilde = k / Math.sqrt(gap);
    for (String method : List.of("fourier", "galerkin")) {
      assertWave(reference(keys + method), ktilde, 2 * ktilde * gap * gap);
    }
    assertWave(reference(keys + "fourier; reference: local"), k, 2 * k);
  }

  /** As a formula the kernel has no Green's function, so the reference is an inversion. */
  private static Samples reference(String keys) {
    return Case.of("kernel: formula gamma=exp(-r); " + keys)
        .solve()
        .readings()
        .curves()
        .get(Plot.REFERENCE);
  }

  private static void assertWave(Samples reference, double wavenumber, double slope) {
    double amplitude = Math.sqrt(Math.PI) / 3 * Math.exp(-wavenumber * wavenumber / 36) / slope;
    Complex exact = Complex.polar(amplitude, -reference.x()[0] * wavenumber + Math.PI / 2);
    assertThat(Complex.of(reference.re()[0], reference.im()[0]).minus(exact).abs())
        .isLessThan(1e-12 * amplitude);
  }
}

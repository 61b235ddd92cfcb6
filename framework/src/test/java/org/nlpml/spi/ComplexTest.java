package org.nlpml.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ComplexTest {
  private static void assertSame(Complex own, org.apache.commons.math3.complex.Complex library) {
    assertThat(own.minus(Complex.of(library.getReal(), library.getImaginary())).abs())
        .isLessThan(1e-13 * library.abs());
  }

  @Test
  void agreesWithCommonsMath() {
    Random random = new Random(5);
    for (int trial = 0; trial < 500; trial++) {
      Complex z =
          Complex.of(3 * random.nextGaussian(), trial % 10 == 0 ? 0 : 3 * random.nextGaussian());
      Complex w = Complex.of(random.nextGaussian(), random.nextGaussian());
      var library = new org.apache.commons.math3.complex.Complex(z.re(), z.im());
      assertSame(
          z.over(w), library.divide(new org.apache.commons.math3.complex.Complex(w.re(), w.im())));
      assertSame(z.exp(), library.exp());
      assertSame(
          z.expm1().plus(library.exp().abs() + 2), library.exp().add(library.exp().abs() + 1));
      assertSame(z.log(), library.log());
      assertSame(z.sqrt(), library.sqrt());
      assertSame(z.pow(-3), library.pow(-3));
      assertSame(z.pow(1.7), library.pow(1.7));
      assertSame(z.sin(), library.sin());
      assertSame(z.cos(), library.cos());
      assertSame(z.sinh(), library.sinh());
      assertSame(z.cosh(), library.cosh());
    }
  }

  @Test
  void keepsItsDigitsAtTheEdges() {
    assertThat(Complex.of(0, 1e-9).expm1().re()).isCloseTo(-5e-19, withinPercentage(1e-10));
    assertThat(Complex.of(1e300, 1e300).over(Complex.of(1e300, -1e300))).isEqualTo(Complex.I);
    assertThat(Complex.of(3e-200, 4e-200).abs()).isCloseTo(5e-200, withinPercentage(1e-12));
    assertThat(Complex.of(-4, -0.0).sqrt()).isEqualTo(Complex.of(0, 2));
  }
}

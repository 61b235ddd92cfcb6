package org.nlpml.formula;

import org.nlpml.spi.Complex;

/** The functions of a complex argument that need more than a line. Good to about 1e-13. */
final class ComplexFunctions {
  private static final double SQRT_PI = Math.sqrt(Math.PI);

  /** Below this real part erf's series loses under two digits; above, its fraction converges. */
  private static final double SERIES_REACH = 1.5;

  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360
  };

  private ComplexFunctions() {}

  static Complex tanh(Complex z) {
    if (z.re() < 0) {
      return tanh(z.negate()).negate();
    }
    Complex small = z.times(-2).expm1();
    return small.negate().over(small.plus(2));
  }

  static Complex sech(Complex z) {
    Complex small = (z.re() < 0 ? z : z.negate()).exp();
    return small.times(2).over(small.square().plus(1));
  }

  static Complex log1p(Complex z) {
    return z.abs() > 0.5
        ? z.plus(1).log()
        : Complex.of(Math.log1p(z.re() * (2 + z.re()) + z.im() * z.im()) / 2, z.plus(1).arg());
  }

  static Complex asinh(Complex z) {
    if (z.re() < 0) {
      return asinh(z.negate()).negate();
    }
    Complex root = z.plus(Complex.I).sqrt().times(z.minus(Complex.I).sqrt());
    return log1p(z.plus(z.times(z.over(root.plus(1)))));
  }

  static Complex erf(Complex z) {
    if (Math.abs(z.re()) >= SERIES_REACH) {
      return z.re() < 0 ? erfc(z.negate()).minus(1) : Complex.ONE.minus(erfc(z));
    }
    Complex factor = z.square().negate();
    Complex term = z;
    Complex sum = z;
    for (int n = 1; n < 3000 && term.abs() > 1e-17 * sum.abs(); n++) {
      term = term.times(factor).over(n);
      sum = sum.plus(term.over(2 * n + 1));
    }
    return sum.times(2 / SQRT_PI);
  }

  /** Laplace's continued fraction, summed from its tail. */
  static Complex erfc(Complex z) {
    if (!(z.re() >= SERIES_REACH)) {
      return Complex.ONE.minus(erf(z));
    }
    Complex tail = z;
    for (int n = 12 + (int) (250 / (z.re() * z.re())); n > 0; n--) {
      tail = z.plus(Complex.of(n / 2.0).over(tail));
    }
    return z.square().negate().exp().over(tail.times(SQRT_PI));
  }

  /** Stirling's series, after reflection and a shift to where it has converged. */
  static Complex gamma(Complex z) {
    if (z.re() < 0.5) {
      return Complex.of(Math.PI).over(z.times(Math.PI).sin().times(gamma(Complex.ONE.minus(z))));
    }
    Complex shifted = z;
    Complex product = Complex.ONE;
    while (shifted.re() < 12) {
      product = product.times(shifted);
      shifted = shifted.plus(1);
    }
    Complex inverse = Complex.ONE.over(shifted);
    Complex series = Complex.ZERO;
    for (int n = STIRLING.length - 1; n >= 0; n--) {
      series = series.times(inverse.square()).plus(STIRLING[n]);
    }
    Complex logarithm = shifted.minus(0.5).times(shifted.log()).minus(shifted);
    return logarithm.plus(series.times(inverse)).exp().times(Math.sqrt(2 * Math.PI)).over(product);
  }
}

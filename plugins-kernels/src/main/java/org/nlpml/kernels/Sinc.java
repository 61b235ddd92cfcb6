package org.nlpml.kernels;

import org.nlpml.spi.Complex;

/** The function in the symbols of the compact kernels. */
final class Sinc {
  private Sinc() {}

  /** {@code 1 - sin(z)/z}, by its series where that would cancel. */
  static Complex defect(Complex z) {
    if (z.abs() > 1) {
      return Complex.ONE.minus(z.sin().over(z));
    }
    Complex sum = Complex.ZERO;
    for (int n = 20; n >= 2; n -= 2) {
      sum = Complex.ONE.minus(sum).times(z.square()).over(n * (n + 1.0));
    }
    return sum;
  }
}

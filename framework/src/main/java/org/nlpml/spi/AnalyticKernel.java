package org.nlpml.spi;

import java.util.OptionalDouble;

/** A kernel that continues analytically from the positive distances into a sector around them. */
public interface AnalyticKernel extends Kernel {
  /** γ1 at a complex distance with {@code Re r > 0}. */
  Complex continuation(Complex r);

  @Override
  default double gamma(double s) {
    return continuation(Complex.of(Math.abs(s))).re();
  }

  /**
   * The half-angle, at most π/2, of the sector in which the continuation is analytic and decays.
   */
  default OptionalDouble sector() {
    return OptionalDouble.empty();
  }
}

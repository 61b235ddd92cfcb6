package org.nlpml.physics.problem;

import org.jspecify.annotations.Nullable;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.spi.Complex;

/** ω along the whole line, by pieces on which it is a polynomial. */
final class Stretch {
  private final double stretch;
  private final double sigma0;
  private final ProfileTable absorbing;

  /** Null where one shape serves for both, which halves the work. */
  private final @Nullable ProfileTable stretching;

  Stretch(LayerShape shape, Complex strength, double l, double d) {
    stretch = strength.re();
    sigma0 = strength.im();
    absorbing = new ProfileTable(shape.absorbing(), l, d);
    stretching = shape.isSingle() ? null : new ProfileTable(shape.stretching(), l, d);
  }

  int piece(double x) {
    return absorbing.piece(x);
  }

  Complex omega(int piece, double x) {
    double p = absorbing.value(piece, x);
    return Complex.of(
        1 + stretch * (stretching == null ? p : stretching.value(piece, x)), sigma0 * p);
  }

  /**
   * A multiple of {@code ω(x) ω(y) γ1(r (ỹ - x̃)/s)} for {@code y = x + s}. It is every method's
   * inner loop, and in plain numbers it allocates only the kernel's argument, its value and the
   * result.
   */
  Complex continued(ParentKernel kernel, double x, double s, double r, double factor) {
    double y = x + s;
    int first = absorbing.piece(x);
    int last = absorbing.piece(y);
    double near = absorbing.value(first, x);
    double far = absorbing.value(last, y);
    double mean = absorbing.mean(first, last, x, s);
    double nearRe = 1 + stretch * (stretching == null ? near : stretching.value(first, x));
    double farRe = 1 + stretch * (stretching == null ? far : stretching.value(last, y));
    double meanRe = 1 + stretch * (stretching == null ? mean : stretching.mean(first, last, x, s));
    double re = factor * (nearRe * farRe - sigma0 * near * sigma0 * far);
    double im = factor * sigma0 * (nearRe * far + near * farRe);
    Complex value = kernel.at(new Complex(meanRe * r, sigma0 * mean * r));
    return new Complex(value.re() * re - value.im() * im, value.re() * im + value.im() * re);
  }

  /** The mean of ω over [x, x + s], whose ends lie in the given pieces. */
  Complex mean(int first, int last, double x, double s) {
    double p = absorbing.mean(first, last, x, s);
    return Complex.of(
        1 + stretch * (stretching == null ? p : stretching.mean(first, last, x, s)), sigma0 * p);
  }

  /** The integral of ω from 0, which is exactly x up to ±l. */
  Complex stretched(double x, double l) {
    return Math.abs(x) <= l
        ? Complex.of(x)
        : mean(piece(0), piece(Math.abs(x)), 0, Math.abs(x)).times(x);
  }
}

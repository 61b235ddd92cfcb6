package org.nlpml.physics.problem;

import org.jspecify.annotations.Nullable;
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

  /** The mean of ω over [x, x + s], whose ends lie in the given pieces. */
  Complex mean(int first, int last, double x, double s) {
    double p = absorbing.mean(first, last, x, s);
    return Complex.of(
        1 + stretch * (stretching == null ? p : stretching.mean(first, last, x, s)), sigma0 * p);
  }
}

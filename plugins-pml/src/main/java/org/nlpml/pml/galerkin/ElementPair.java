package org.nlpml.pml.galerkin;

/**
 * The elements [a, b] and [c, e]: the same one twice, or the second to the right of the first. With
 * an infinite e the second is the collar, which has no shape functions.
 *
 * @param joined whether they touch, and the solution is continuous there
 */
record ElementPair(double a, double b, double c, double e, boolean joined) {
  boolean isSelf() {
    return a == c;
  }

  boolean isCollar() {
    return Double.isInfinite(e);
  }

  /** The image under x → -x, in which the two change places. Adding 0 keeps -0 out of keys. */
  ElementPair mirrored() {
    return new ElementPair(0 - e, 0 - c, 0 - b, 0 - a, joined);
  }

  /** What tells it from other pairs under a convolution: its lengths, without their last bits. */
  ElementPair shape() {
    return new ElementPair(
        rounded(b - a), isSelf() ? -1 : rounded(c - b), Double.NaN, rounded(e - c), joined);
  }

  private static double rounded(double length) {
    return Double.longBitsToDouble((Double.doubleToLongBits(length) + (1L << 8)) & -(1L << 9));
  }
}

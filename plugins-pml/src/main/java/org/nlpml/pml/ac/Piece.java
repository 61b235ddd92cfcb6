package org.nlpml.pml.ac;

/**
 * A run of equal cells between two jumps of the medium, with a node at the centre of each. The
 * outermost ones have no end.
 *
 * @param anchor the real index at which x is {@code origin}
 * @param length the length of {@code cells} cells; the quotient is left undone to keep x round
 */
record Piece(int first, int last, double anchor, double origin, double length, double cells) {
  static final int ENDLESS = 1 << 30;

  double width() {
    return length / cells;
  }

  double x(double n) {
    return origin + length * (n - anchor) / cells;
  }

  /** The inverse of {@link #x}. */
  double index(double x) {
    return anchor + (x - origin) * cells / length;
  }

  /** Its lower edge. */
  double from() {
    return x(first - 0.5);
  }

  double to() {
    return x(last + 0.5);
  }
}

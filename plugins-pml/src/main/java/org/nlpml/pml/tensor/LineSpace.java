package org.nlpml.pml.tensor;

import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Problem;

/** Elements on the line from wall to wall, as a factor of a tensor product. */
public interface LineSpace {
  /** Makes spaces of one degree, and keeps their integrals for the next. */
  @FunctionalInterface
  interface Maker {
    /** The functions on some elements, which may jump at some of the edges. */
    LineSpace of(double[] edges, double[] jumps);
  }

  double[] edges();

  int degree();

  int size();

  /**
   * The unknown of an element's shape function, or -1 at a wall. The hats are 0 and the degree, and
   * the i-th between them has the degree i + 1.
   */
  int unknown(int element, int shape);

  /** The functions, or their slopes, with a row for each point. They are zero past the walls. */
  ComplexMatrix basis(double[] points, boolean slopes);

  /** The matrix of a problem's weak form, its term in k² included. */
  ComplexMatrix form(Problem problem);
}

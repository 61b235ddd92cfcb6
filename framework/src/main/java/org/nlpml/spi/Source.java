package org.nlpml.spi;

/** The right-hand side f. */
public interface Source {
  /** f(x), which is 0 outside [-l, l]. */
  Complex at(double x);

  /** The points of [-l, l] where f jumps or has a kink, in rising order. */
  double[] breakpoints();

  /** Edges from -l to l between which a polynomial of degree 23 matches f to rounding. */
  double[] panels();

  /** The relative error that rounding leaves in f, below which no solver need refine. */
  default double noise() {
    return 0;
  }
}

package org.nlpml.spi;

import java.util.Optional;

/**
 * The solution of a {@link BoxProblem}: the outgoing field, which is u less the incident wave, at
 * least between its end nodes.
 */
public interface BoxSolution extends GridFunction, Answer {
  /**
   * Rising points of an axis that cover [-l, l] and resolve the field, which is smooth between
   * them.
   */
  double[] nodes(int axis);

  GridFunction derivative(int axis);

  /** The layer that was used, if it is not the one that the problem first offered. */
  default Optional<Layer> layer() {
    return Optional.empty();
  }

  /** The wave that was sent in, if the method has its own in place of the problem's. */
  default Optional<BoxSolution> incident() {
    return Optional.empty();
  }

  /** The far field, if the method has its own in place of the integral over the density. */
  default Optional<FarPattern> radiation() {
    return Optional.empty();
  }

  /** What the outgoing field carries away. */
  interface FarPattern {
    /**
     * The pattern F along a unit vector. The integral of its squared modulus is a flux over that of
     * a unit plane wave.
     */
    Complex pattern(double[] direction);

    /** The flux that is taken from the incident wave, over its intensity. */
    double extinction();
  }
}

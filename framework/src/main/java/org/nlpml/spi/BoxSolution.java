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
}

package org.nlpml.spi;

import java.util.Optional;

/**
 * What a {@link Discretization} returns: a field that is defined at least between its end nodes.
 */
public interface Solution extends Field, Answer {
  /**
   * The method's nodes in rising order, covering [-l, l]. The field is smooth between neighbours.
   */
  double[] nodes();

  /** The number of unknowns that were solved for. */
  @Override
  default long unknowns() {
    return nodes().length;
  }

  /** The problem that was solved, if the method took {@link Problem#withBetterLayer}. */
  default Optional<Problem> solvedProblem() {
    return Optional.empty();
  }

  /** Likewise, if it took {@link MediumProblem#withBetterLayers}. */
  default Optional<MediumProblem> solvedMedium() {
    return Optional.empty();
  }
}

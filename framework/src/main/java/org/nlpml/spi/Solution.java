package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a {@link Discretization} returns: a field that is defined at least between its end nodes.
 */
public interface Solution extends Field {
  /**
   * The method's nodes in rising order, covering [-l, l]. The field is smooth between neighbours.
   */
  double[] nodes();

  /** The number of unknowns that were solved for. */
  default long unknowns() {
    return nodes().length;
  }

  /** The method's own estimate of its relative L² error on the domain. */
  default OptionalDouble errorEstimate() {
    return OptionalDouble.empty();
  }

  /** What the user should know of this solution, each with its mend. */
  default List<String> warnings() {
    return List.of();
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

package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a {@link PlaneMethod} returns: the outgoing field, which is u less the incident wave, at
 * least between its end nodes.
 */
public interface PlaneSolution extends PlaneFunction {
  /** Rising grid lines that cover [-l, l] and resolve the field, which is smooth between them. */
  double[] nodes(Axis axis);

  PlaneFunction derivative(Axis axis);

  /** The number of unknowns that were solved for. */
  long unknowns();

  /** The method's own estimate of its L² error on the domain, relative to the whole of u. */
  default OptionalDouble errorEstimate() {
    return OptionalDouble.empty();
  }

  /** What puts this solution at risk, each with its mend. */
  default List<String> warnings() {
    return List.of();
  }

  /** The layer that was used, if the method took {@link PlaneProblem.Truncation#better}. */
  default Optional<Layer> layer() {
    return Optional.empty();
  }
}

package org.nlpml.spi;

import java.util.Optional;
import org.nlpml.report.chart.Axis;

/**
 * What a {@link PlaneMethod} returns: the outgoing field, which is u less the incident wave, at
 * least between its end nodes.
 */
public interface PlaneSolution extends PlaneFunction, Answer {
  /** Rising grid lines that cover [-l, l] and resolve the field, which is smooth between them. */
  double[] nodes(Axis axis);

  PlaneFunction derivative(Axis axis);

  /** The layer that was used, if the method took {@link PlaneProblem.Truncation#better}. */
  default Optional<Layer> layer() {
    return Optional.empty();
  }
}

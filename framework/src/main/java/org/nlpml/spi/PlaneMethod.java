package org.nlpml.spi;

import java.util.Optional;

/** A numerical method for a {@link PlaneProblem}; see {@link Discretization#inPlane}. */
@FunctionalInterface
public interface PlaneMethod extends Solver<PlaneProblem, PlaneSolution> {
  @Override
  PlaneSolution solve(PlaneProblem problem);

  @Override
  default Optional<Discretization.Size> size(PlaneProblem problem) {
    return Optional.empty();
  }
}

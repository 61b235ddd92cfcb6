package org.nlpml.spi;

import java.util.Optional;

/** A numerical method for a {@link PlaneProblem}; see {@link Discretization#inPlane}. */
@FunctionalInterface
public interface PlaneMethod {
  /**
   * Solves the problem. A linear solve must be checked by its residual before it is returned.
   *
   * @throws UnsolvableException if this method cannot give a trustworthy solution
   */
  PlaneSolution solve(PlaneProblem problem);

  /** A cheap forecast of the solve, which may refuse the problem as {@link #solve} would. */
  default Optional<Discretization.Size> size(PlaneProblem problem) {
    return Optional.empty();
  }
}

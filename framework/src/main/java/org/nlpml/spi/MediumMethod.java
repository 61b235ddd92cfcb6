package org.nlpml.spi;

import java.util.Optional;

/** What a {@link Discretization} that opts in does with a medium that varies. */
@FunctionalInterface
public interface MediumMethod {
  /** As {@link Discretization#solve}. The solution's nodes should run from wall to wall. */
  Solution solve(MediumProblem problem);

  /** As {@link Discretization#size}. */
  default Optional<Discretization.Size> size(MediumProblem problem) {
    return Optional.empty();
  }
}

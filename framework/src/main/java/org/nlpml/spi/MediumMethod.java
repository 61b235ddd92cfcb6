package org.nlpml.spi;

import java.util.Optional;

/** What a {@link Discretization} that opts in does with a medium that varies. */
@FunctionalInterface
public interface MediumMethod extends Solver<MediumProblem, Solution> {
  @Override
  Solution solve(MediumProblem problem);

  @Override
  default Optional<Discretization.Size> size(MediumProblem problem) {
    return Optional.empty();
  }
}

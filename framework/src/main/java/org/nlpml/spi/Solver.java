package org.nlpml.spi;

import java.util.Optional;

/**
 * What a {@link Discretization} does with one {@link ProblemType}.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
@FunctionalInterface
public interface Solver<P, S> {
  /**
   * Solves the problem. A linear solve must be checked by its residual before it is returned.
   *
   * @throws UnsolvableException if this method cannot give a trustworthy solution
   */
  S solve(P problem);

  /** A cheap forecast of the solve, which may refuse the problem as {@link #solve} would. */
  default Optional<Discretization.Size> size(P problem) {
    return Optional.empty();
  }

  /**
   * Solves the problem on grids that {@link #solve} never uses. Only a method that serves as the
   * reference needs this, so that it is not measured against itself.
   */
  default S crossCheck(P problem) {
    return solve(problem);
  }
}

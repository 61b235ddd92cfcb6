package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A numerical method for a {@link Problem}. It never needs to know which kernel or profile it has.
 */
@FunctionalInterface
public interface Discretization {
  /**
   * Solves the problem. A linear solve must be checked by its residual before it is returned.
   *
   * @throws UnsolvableException if this method cannot give a trustworthy solution
   */
  Solution solve(Problem problem);

  /** The types of problem that it takes beyond the uniform line, each with its solver. */
  default List<OptIn> optIns() {
    return List.of();
  }

  /** Its opt-in to {@link ProblemType#MEDIUM}. To override this is to opt in too. */
  default Optional<MediumMethod> inMedia() {
    return ProblemType.MEDIUM
        .declaredSolver(this)
        .map(
            solver ->
                new MediumMethod() {
                  @Override
                  public Solution solve(MediumProblem problem) {
                    return solver.solve(problem);
                  }

                  @Override
                  public Optional<Size> size(MediumProblem problem) {
                    return solver.size(problem);
                  }
                });
  }

  /** Its opt-in to {@link ProblemType#PLANE}. To override this is to opt in too. */
  default Optional<PlaneMethod> inPlane() {
    return ProblemType.PLANE
        .declaredSolver(this)
        .map(
            solver ->
                new PlaneMethod() {
                  @Override
                  public PlaneSolution solve(PlaneProblem problem) {
                    return PlaneViews.of(solver.solve(BoxViews.of(problem)));
                  }

                  @Override
                  public Optional<Size> size(PlaneProblem problem) {
                    return solver.size(BoxViews.of(problem));
                  }
                });
  }

  /** The cell size h, if fixed. The layer then grows until h divides {@code l + d}. */
  default OptionalDouble meshSize() {
    return OptionalDouble.empty();
  }

  /** The order in h of the L² error for smooth data. */
  default int order() {
    return 2;
  }

  /**
   * The relative L² error that the method aims at, if it has one. It guides the automatic layer.
   */
  default OptionalDouble tolerance() {
    return OptionalDouble.empty();
  }

  /** False for a method that works on the whole line, and so can also handle backward waves. */
  default boolean usesLayer() {
    return true;
  }

  /** A cheap forecast of the solve, by which cases share the heap or are refused. */
  default Optional<Size> size(Problem problem) {
    return Optional.empty();
  }

  /**
   * The size of a solve.
   *
   * @param unknowns the number of unknowns
   * @param bytes the peak memory
   */
  record Size(long unknowns, long bytes) {}
}

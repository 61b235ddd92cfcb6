package org.nlpml.pml.fourier;

import java.util.Optional;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.Solver;

/** Solves in the whole plane, with no layer, to a relative L² error. */
record FourierPlane(double goal) implements Solver<PlaneProblem, PlaneSolution> {
  @Override
  public Optional<Discretization.Size> size(PlaneProblem problem) {
    return Optional.of(LippmannSchwinger.size(problem, goal));
  }

  @Override
  public PlaneSolution solve(PlaneProblem problem) {
    return LippmannSchwinger.of(problem, goal, false);
  }

  @Override
  public PlaneSolution crossCheck(PlaneProblem problem) {
    return LippmannSchwinger.of(problem, goal, true);
  }
}

package org.nlpml.pml.fourier;

import java.util.Optional;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Solver;

/** Solves in the whole plane or the whole of space, with no layer, to a relative L² error. */
record FourierBox(double goal) implements Solver<BoxProblem, BoxSolution> {
  @Override
  public Optional<Discretization.Size> size(BoxProblem problem) {
    return Optional.of(new LippmannSchwinger(problem, goal).size());
  }

  @Override
  public BoxSolution solve(BoxProblem problem) {
    return new LippmannSchwinger(problem, goal).solve(false);
  }

  @Override
  public BoxSolution crossCheck(BoxProblem problem) {
    return new LippmannSchwinger(problem, goal).solve(true);
  }
}

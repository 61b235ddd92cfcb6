package org.nlpml.physics.medium;

import java.util.List;
import java.util.Optional;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Solver;

/** A method for media, to which the uniform line is one more medium. */
public interface MediumScheme extends Discretization, Solver<MediumProblem, Solution> {
  default MediumProblem asMedium(Problem problem) {
    return new UniformLine(problem);
  }

  @Override
  default Solution solve(Problem problem) {
    return solve(asMedium(problem));
  }

  @Override
  default Optional<Size> size(Problem problem) {
    return size(asMedium(problem));
  }

  @Override
  default List<OptIn> optIns() {
    return List.of(ProblemType.MEDIUM.solvedBy(this));
  }
}

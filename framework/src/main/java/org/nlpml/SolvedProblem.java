package org.nlpml;

import org.nlpml.model.Outcome;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.Solution;

/** The solution of one problem, with its errors. */
public final class SolvedProblem {
  private final Outcome outcome;
  private final CaseResult result;

  SolvedProblem(Outcome outcome, CaseResult result) {
    this.outcome = outcome;
    this.result = result;
  }

  /**
   * The solution on the line, which can be evaluated, with its derivative, anywhere between its end
   * nodes.
   *
   * @throws IllegalStateException if the problem is in the plane
   */
  public Solution solution() {
    return as(Solution.class);
  }

  /**
   * The solution in the plane: the total field on the square, and its outgoing part in a layer.
   *
   * @throws IllegalStateException if the problem is on the line
   */
  public PlaneFunction field() {
    return as(PlaneFunction.class);
  }

  /**
   * The solution of any problem, as the type that its model gives: in the plane and in space a
   * {@link org.nlpml.spi.GridFunction}.
   *
   * @throws IllegalStateException if it is of another type
   */
  public <T> T as(Class<T> type) {
    return outcome.answer(type);
  }

  /** The errors, k̃, the chosen layer, the measures and the warnings. */
  public CaseResult result() {
    return result;
  }
}

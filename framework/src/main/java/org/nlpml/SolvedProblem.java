package org.nlpml;

import org.nlpml.spi.Solution;

/** The solution of one problem, with its errors. */
public final class SolvedProblem {
  private final Solution solution;
  private final CaseResult result;

  SolvedProblem(Solution solution, CaseResult result) {
    this.solution = solution;
    this.result = result;
  }

  /** The solution, which can be evaluated, with its derivative, anywhere between its end nodes. */
  public Solution solution() {
    return solution;
  }

  /** The errors, k̃, the chosen layer, the measures and the warnings. */
  public CaseResult result() {
    return result;
  }
}

package org.nlpml.model;

import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.spi.Solution;

/**
 * A solved case. Every number in it is finite.
 *
 * @param nodal the solution at every node
 * @param answer the solution itself, in the model's own type
 */
public record Outcome(Readings readings, Samples nodal, Object answer) {
  /** The solution of a model on the line. */
  public Solution solution() {
    if (answer instanceof Solution solution) {
      return solution;
    }
    throw new IllegalStateException("this solution is not a function on the line");
  }
}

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
  /** The answer as its own type; throws {@link IllegalStateException} for any other. */
  public <T> T answer(Class<T> type) {
    if (!type.isInstance(answer)) {
      throw new IllegalStateException(
          "the solution of this problem is not a " + type.getSimpleName());
    }
    return type.cast(answer);
  }

  /** The answer of a model on the line. */
  public Solution solution() {
    return answer(Solution.class);
  }
}

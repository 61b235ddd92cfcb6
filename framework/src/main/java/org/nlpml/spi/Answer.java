package org.nlpml.spi;

import java.util.List;
import java.util.OptionalDouble;

/** What every solution says of itself, whatever its {@link ProblemType}. */
public interface Answer {
  /** The number of unknowns that were solved for. */
  long unknowns();

  /** The method's own estimate of its L² error on the domain, relative to the whole of u. */
  default OptionalDouble errorEstimate() {
    return OptionalDouble.empty();
  }

  /** What puts this solution at risk, each with its remedy. */
  default List<String> warnings() {
    return List.of();
  }
}

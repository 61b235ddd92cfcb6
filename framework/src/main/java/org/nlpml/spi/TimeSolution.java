package org.nlpml.spi;

import java.util.OptionalDouble;

/**
 * The solution of a {@link TimeProblem}: a real field whose last axis is t. It is sampled only at
 * frames, which are the nodes of that axis, and differentiated only in space.
 */
public interface TimeSolution extends BoxSolution {
  /**
   * The kinetic and elastic energy in the box at each frame, in any one unit. A bond that leaves
   * the box counts half.
   */
  double[] energies();

  /** The time step, if the method has one. */
  default OptionalDouble step() {
    return OptionalDouble.empty();
  }
}

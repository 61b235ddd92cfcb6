package org.nlpml.physics.box;

import org.nlpml.spi.BoxProblem;

/**
 * The wavenumbers that a solution holds.
 *
 * @param finest beyond this it holds little
 * @param power of the fall from there on, which is slow if the data jump
 */
record Band(double finest, int power) {
  static Band of(BoxProblem problem, double tolerance) {
    double finest =
        Math.max(
            3 * Math.max(problem.k(), problem.wavenumber()), 20 / Scales.narrowest(problem, 1e-6));
    boolean jumps = Scales.breaksInside(problem) || Scales.cutOff(problem) > tolerance;

    boolean felt = jumps && Scales.nonlocality(problem) > tolerance / 100;
    return new Band(felt ? Math.max(finest, 100 / problem.delta()) : finest, jumps ? 4 : 12);
  }

  double importance(double xi) {
    return 1 / (1 + Math.pow(xi / finest, power));
  }
}

package org.nlpml.physics.plane;

import java.util.Arrays;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;

/**
 * The wavenumbers that a solution holds.
 *
 * @param finest beyond this it holds little
 * @param power of the fall from there on, which is slow if the data jump
 */
record Band(double finest, int power) {
  static Band of(PlaneProblem problem, double tolerance) {
    double l = problem.l();
    double finest = 3 * Math.max(problem.k(), problem.wavenumber());
    boolean jumps = Scales.isRough(problem) || Scales.cutOff(problem) > tolerance;
    for (Axis axis : Axis.values()) {
      double[] edges = Scales.refined(problem, axis, new double[] {-l, 0, l}, 20, 1e-6);
      for (int i = 1; i < edges.length; i++) {
        finest = Math.max(finest, 20 / (edges[i] - edges[i - 1]));
      }
      jumps |= Arrays.stream(Scales.breakpoints(problem, axis)).anyMatch(x -> Math.abs(x) < l);
    }
    boolean felt = jumps && Scales.nonlocality(problem) > tolerance / 100;
    return new Band(felt ? Math.max(finest, 100 / problem.delta()) : finest, jumps ? 4 : 12);
  }

  double importance(double xi) {
    return 1 / (1 + Math.pow(xi / finest, power));
  }
}

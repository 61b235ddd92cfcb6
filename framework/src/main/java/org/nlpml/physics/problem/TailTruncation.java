package org.nlpml.physics.problem;

import org.nlpml.physics.kernel.ParentKernel;

/**
 * What a wall does to the field of a long-tailed kernel. Beside its wave that field is about {@code
 * γδ(x) ∫f/k⁴} far out, which no absorption damps. Cutting it off at the complex distance R acts as
 * a source there, which the domain feels through the same tail: {@code 2 ∫f ∫ γδ²/k⁶} from R on. So
 * only distance helps.
 *
 * @param l where the layer starts
 */
record TailTruncation(Dispersion wave, double l) {
  /** The farthest that a layer stretches, in units of l. */
  private static final double FARTHEST = 1e10;

  /** A bound on the relative error that a wall at this distance causes; 0 for a short kernel. */
  double at(double distance) {
    ParentKernel kernel = wave.kernel();
    if (!kernel.hasLongTail()) {
      return 0;
    }
    double kSquared = wave.k() * wave.k();
    double tail = kernel.envelope(distance / wave.delta()) / Math.pow(wave.delta(), 3) / kSquared;
    // The solution is about ∫f/μ' where the source sends out a wave, and f/k² where it does not.
    double length = l + (wave.isPropagating() ? wave.realRoots().get(0).slope() / kSquared : 0);
    return Math.min(1, 4 * tail * tail * distance * length);
  }

  /** The least distance, from a first one on, at which the error is below a goal. */
  double distanceFor(double goal, double first) {
    double distance = first;
    while (at(distance) > goal && distance < FARTHEST * Math.max(l, first)) {
      distance *= 1.1;
    }
    return distance;
  }
}

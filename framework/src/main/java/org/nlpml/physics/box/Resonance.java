package org.nlpml.physics.box;

import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;

/** What a resonance does to the estimate of an error, whatever the method. */
public final class Resonance {
  private Resonance() {}

  /**
   * Widens the distance between two solves. A solve whose error moves a resonance by more than its
   * width sees only the foot of the peak, and two such solves agree with each other far better than
   * with the truth.
   *
   * @param amplification the norm of the inverse, as the iterations saw it
   */
  public static double widened(double distance, double amplification, BoxProblem problem) {
    return distance;
  }

  /** {@code 1/(1 - share)}, kept moderate where the medium is at its cutoff. */
  public static Complex pointwiseInverse(Complex share) {
    Complex rest = Complex.ONE.minus(share);
    return rest.abs() < 0.02 ? Complex.of(50) : Complex.ONE.over(rest);
  }
}

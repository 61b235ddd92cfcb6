package org.nlpml.physics.box;

import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;

/** What a resonance does to the estimate of an error, whatever the method. */
public final class Resonance {

  /**
   * A norm of the inverse that grows by more than this from one solve to the next has not settled.
   */
  private static final double SETTLED = 3;

  /** Up to this many times the drift of a wave's phase, such a norm shows no resonance. */
  private static final double ORDINARY = 30;

  private Resonance() {}

  /**
   * Whether a finer solve has come much nearer to a resonance than those before it. A solve whose
   * error moves a resonance by more than its width sees only the foot of the peak, and two such
   * solves agree with each other far better than with the truth.
   *
   * @param before the norm of the inverse, as the iterations had seen it
   * @param after the same with the finer solve
   */
  public static boolean isUnsettled(double before, double after, BoxProblem problem) {
    return after > SETTLED * before && after > ORDINARY * Scales.sensitivity(problem);
  }

  /** {@code 1/(1 - share)}, kept moderate where the medium is at its cutoff. */
  public static Complex pointwiseInverse(Complex share) {
    Complex rest = Complex.ONE.minus(share);
    return rest.abs() < 0.02 ? Complex.of(50) : Complex.ONE.over(rest);
  }
}

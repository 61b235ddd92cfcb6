package org.nlpml.physics.box;

import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;

/**
 * What a resonance does to any method: one of the scatterer, or that of each point at the cutoff.
 */
public final class Resonance {

  /**
   * A norm of the inverse that grows by more than this from one solve to the next has not settled.
   */
  private static final double SETTLED = 3;

  /** Up to this many times the drift of a wave's phase, such a norm shows no resonance. */
  private static final double ORDINARY = 30;

  private static final double NEAR_CUTOFF = 0.25;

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

  /**
   * Whether the medium comes so near its cutoff that u, which is a smooth function over {@code 1 -
   * share}, is far rougher than the data.
   */
  public static boolean nearsCutoff(BoxProblem problem) {
    double share =
        problem.k() * problem.k() / (problem.wave().symbolAtInfinity() - problem.k() * problem.k());
    ComplexVector contrast =
        Tensor.of(
                problem.contrast(),
                Tensor.cube(
                    problem.dimensions(),
                    Grids.uniform(-problem.l(), problem.l(), problem.dimensions() > 2 ? 32 : 128)))
            .values;
    return IntStream.range(0, contrast.size())
        .anyMatch(i -> contrast.get(i).times(share).minus(1).abs() < NEAR_CUTOFF);
  }

  /** {@code 1/(1 - share)}, kept moderate where the medium is at its cutoff. */
  public static Complex pointwiseInverse(Complex share) {
    Complex rest = Complex.ONE.minus(share);
    return rest.abs() < 0.02 ? Complex.of(50) : Complex.ONE.over(rest);
  }
}

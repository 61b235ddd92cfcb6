package org.nlpml.numerics;

import java.util.function.UnaryOperator;
import org.nlpml.advice.SolveCause;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;

/** A direct solve with iterative refinement, which also checks it. */
public final class CheckedSolve {
  private static final int MOST_STEPS = 10;

  /** The largest relative correction that is accepted: half of the digits. */
  private static final double SETTLED = 1e-8;

  /** Beyond this, not even the size of the rounding is known. */
  private static final double LOOSEST = 1e-3;

  private CheckedSolve() {}

  /**
   * Solves {@code A x = b}. The residual is solved for in turn, so the check bounds the error of x
   * itself and notices a nearly singular matrix.
   *
   * @param matrix applies A
   * @param inverse applies a factorization of A, or of a matrix very near it
   * @throws UnsolvableException if refinement does not settle
   */
  public static ComplexVector of(
      UnaryOperator<ComplexVector> matrix,
      UnaryOperator<ComplexVector> inverse,
      ComplexVector rhs) {
    return of(matrix, inverse, rhs, inverse.apply(rhs), 0);
  }

  /**
   * The same from a first solution, which is used up.
   *
   * @param rounding the relative error that the caller knows of and answers for
   */
  public static ComplexVector of(
      UnaryOperator<ComplexVector> matrix,
      UnaryOperator<ComplexVector> inverse,
      ComplexVector rhs,
      ComplexVector x,
      double rounding) {
    double change = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double before = change;
      ComplexVector correction = inverse.apply(rhs.copy().add(Complex.of(-1), matrix.apply(x)));
      change =
          correction.norm() / Math.max(x.add(Complex.ONE, correction).norm(), Double.MIN_NORMAL);
      if (hasConverged(change, before)) {
        return x;
      }
    }
    if (change <= SETTLED || change <= Math.min(rounding, LOOSEST)) {
      return x;
    }
    throw (Double.isFinite(change) ? SolveCause.SINGULAR : SolveCause.NOT_FINITE).refusal(change);
  }

  /** The error left, the last change times the rate of the changes, is at rounding or stalls. */
  private static boolean hasConverged(double change, double before) {
    return change <= SETTLED && (change * change <= 1e-14 * before || change > before / 4);
  }
}

package org.nlpml.physics.plane;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.nlpml.advice.PlaneCause;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Gmres;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.UnsolvableException;

/** GMRES for a field on a grid, with its progress told and its failure explained. */
public final class Iteration {
  /** What the Krylov vectors may take. Restarts cost dearly, so they come only past this. */
  private static final double MOST_BYTES = 1.5e9;

  private Iteration() {}

  /** The memory of a solve in a medium that scatters moderately. */
  public static long bytes(long unknowns) {
    return 16 * 80 * unknowns;
  }

  /**
   * Improves a guess until the true residual of a well-conditioned system is below a target.
   *
   * @throws UnsolvableException if it never is
   */
  public static ComplexMatrix solve(
      PlaneProblem problem,
      UnaryOperator<ComplexMatrix> operator,
      ComplexMatrix rhs,
      ComplexMatrix guess,
      double target) {
    String grid = rhs.columns() + " × " + rhs.rows() + " unknowns";
    AtomicInteger steps = new AtomicInteger();
    UnaryOperator<ComplexVector> flat =
        vector -> {
          problem.progress(grid + ", iteration " + steps.incrementAndGet());
          return operator.apply(ComplexMatrix.of(rhs.rows(), vector)).flat();
        };
    ComplexVector start = guess.flat();
    ComplexVector residual = rhs.flat();
    if (start.norm() > 0) {
      residual.add(-1, flat.apply(start));
    }
    if (residual.norm() <= target) {
      return guess;
    }
    int restart = (int) Math.max(60, Math.min(600, MOST_BYTES / (16.0 * start.size())));
    ComplexVector correction =
        new Gmres(flat, vector -> vector, vector -> 1e-14 * vector.norm(), restart)
            .solve(residual, target)
            .orElseThrow(() -> PlaneCause.NOT_CONVERGED.refusal(grid, steps));
    return ComplexMatrix.of(rhs.rows(), correction.add(Complex.ONE, start));
  }
}

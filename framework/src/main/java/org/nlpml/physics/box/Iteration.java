package org.nlpml.physics.box;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nlpml.advice.BoxCause;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Gmres;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.Body;
import org.nlpml.spi.BoxProblem;

/** GMRES for a field on a grid, with its progress told and its failure explained. */
public final class Iteration {
  /**
   * What the Krylov vectors may take, for each axis past the first. Restarts cost dearly, so they
   * come only past this.
   */
  private static final double MOST_BYTES = 1.5e9;

  /**
   * A solution with its true residual below the target.
   *
   * @param amplification how much the system was seen to magnify a residual; at least 1, and at a
   *     resonance about its quality
   */
  public record Result(Tensor solution, double amplification) {}

  private Iteration() {}

  /** The memory of a solve in a medium that scatters moderately. */
  public static long bytes(double unknowns) {
    return (long) (16 * unknowns * Math.max(30, Math.min(80, 2 * MOST_BYTES / (16 * unknowns))));
  }

  /** The same, but in space, where it matters, for the few steps that a weak scatterer takes. */
  public static long bytes(BoxProblem problem, double unknowns) {
    double phase = 2 * problem.l() * (problem.wavenumber() - problem.wave().wavenumber());
    return problem.dimensions() == 2
        ? bytes(unknowns)
        : Math.min(bytes(unknowns), (long) (16 * unknowns * (12 + 2 * phase)));
  }

  /**
   * Improves a guess until the true residual is below a target.
   *
   * @throws UnsolvableException if it never is
   */
  public static Result solve(
      Body body, UnaryOperator<Tensor> operator, Tensor rhs, Tensor guess, double target) {
    return solve(body::progress, operator, rhs, guess, target);
  }

  /** The same for a caller that has no body. */
  public static Result solve(
      Consumer<String> progress,
      UnaryOperator<Tensor> operator,
      Tensor rhs,
      Tensor guess,
      double target) {
    String grid =
        Arrays.stream(rhs.shape())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" × ", "", " unknowns"));
    AtomicInteger steps = new AtomicInteger();
    UnaryOperator<ComplexVector> flat =
        vector -> {
          progress.accept(grid + ", iteration " + steps.incrementAndGet());
          return operator.apply(new Tensor(rhs.shape(), vector.copy())).values;
        };
    ComplexVector residual = rhs.values.copy();
    if (guess.norm() > 0) {
      residual.add(-1, flat.apply(guess.values));
    }
    if (residual.norm() <= target) {
      return new Result(guess.copy(), 1);
    }
    int restart =
        (int)
            Math.max(
                30,
                Math.min(
                    600,
                    Math.max(1, rhs.shape().length - 1) * MOST_BYTES / (16.0 * residual.size())));
    double[] amplification = {1};
    ComplexVector correction =
        new Gmres(flat, vector -> vector, vector -> 1e-14 * vector.norm(), restart)
            .solve(residual, target, norm -> amplification[0] = Math.max(amplification[0], norm))
            .orElseThrow(() -> BoxCause.NOT_CONVERGED.refusal(grid, steps));
    return new Result(new Tensor(rhs.shape(), correction).add(1, guess), amplification[0]);
  }
}

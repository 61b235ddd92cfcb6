package org.nlpml.pml.ac;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Gmres;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Problem;
import org.nlpml.spi.UnsolvableException;

/**
 * Solves in time and memory near-linear in the unknowns, however wide the kernel: GMRES on the
 * {@link FoldedMatrix}, preconditioned by a {@link CoarseSpace} and then the {@link NearField}.
 */
final class FastSolver implements LinearSolver {
  private static final double TARGET = 2e-14;

  /** The share of k² that the coarse space may leave out. */
  private static final double COARSE_TAIL = 1e-5;

  @Override
  public long bytes(Grid grid) {
    return 5_000L * grid.wall() + 200L * grid.collarEnd();
  }

  @Override
  public ComplexVector solve(Couplings couplings, ComplexVector rhs) {
    FoldedMatrix matrix = new FoldedMatrix(couplings);

    int centre = couplings.grid().wall() - 1;
    double target = TARGET * rhs.norm();
    List<ComplexVector> halves =
        IntStream.of(1, -1)
            .parallel()
            .mapToObj(
                parity -> {
                  ComplexVector part =
                      ComplexVector.of(
                          centre + 1,
                          n ->
                              rhs.get(centre + n)
                                  .plus(rhs.get(centre - n).times(parity))
                                  .times(0.5));
                  return part.norm() <= target / 100
                      ? new ComplexVector(centre + 1)
                      : solve(matrix, part, parity, target);
                })
            .toList();
    return ComplexVector.of(
        rhs.size(),
        i -> {
          int n = Math.abs(i - centre);
          return n == 0
              ? halves.get(0).get(0).times(2)
              : halves.get(0).get(n).plus(halves.get(1).get(n).times(Math.signum(i - centre)));
        });
  }

  private static ComplexVector solve(
      FoldedMatrix matrix, ComplexVector rhs, int parity, double target) {
    Problem problem = matrix.couplings().problem();
    Grid grid = matrix.couplings().grid();
    int reach =
        (int) Math.min(grid.unknowns(), 1 + problem.pairKernel().reach(COARSE_TAIL) / grid.h());
    ForkJoinTask<UnaryOperator<ComplexVector>> nearField =
        ForkJoinTask.adapt(() -> NearField.factor(matrix, parity)).fork();
    int first = clusterSize(problem, grid, reach);
    // Smaller clusters are dearer, but hold more of whatever GMRES found hard.
    for (int size = first; size >= Math.max(Basis.RANK, first / 16); size /= 4) {
      CoarseSpace coarse = new CoarseSpace(matrix, parity, size, reach);
      UnaryOperator<ComplexVector> smoother = nearField.join();
      UnaryOperator<ComplexVector> twoLevel =
          residual -> {
            ComplexVector waves = coarse.solve(residual);
            return smoother
                .apply(matrix.times(waves, parity).scale(-1).add(Complex.ONE, residual))
                .add(Complex.ONE, waves);
          };
      Optional<ComplexVector> solution =
          new Gmres(x -> matrix.times(x, parity), twoLevel, matrix::rounding).solve(rhs, target);
      if (solution.isPresent()) {
        return solution.get();
      }
    }
    throw new UnsolvableException(
        "the fast solver did not bring the residual down, as happens at a resonance or very near"
            + " the cutoff; set solver: banded, or move k");
  }

  /** The smallest clusters whose factorization stays within a fixed cost per unknown. */
  private static int clusterSize(Problem problem, Grid grid, int reach) {
    double resolving = 20 / (problem.wave().wavenumber() * grid.h());
    int size = 4 * Basis.RANK;
    while (Math.pow(1.5 + 1.4 * Math.min(reach, grid.wall()) / size, 2) > 0.2 * size
        && 2 * size < resolving) {
      size *= 2;
    }
    return size > resolving ? (size > 2 * resolving ? size / 4 : size / 2) : size;
  }
}

package org.nlpml.pml.ac;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Gmres;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;

/** GMRES, preconditioned by a {@link CoarseSpace} and then the {@link NearField}. */
final class TwoLevelSolver {
  /** The share of k² that the coarse space may leave out. */
  private static final double COARSE_TAIL = 1e-5;

  private TwoLevelSolver() {}

  static ComplexVector solve(
      CompressedMatrix matrix, ComplexVector rhs, int parity, double target) {
    MediumProblem problem = matrix.couplings.problem;
    CellGrid grid = matrix.couplings.grid;
    double reach = problem.pairKernel(grid.widestHorizon).reach(COARSE_TAIL) + grid.h;
    // A real stretch narrows the kernel, and the clusters must narrow with it.
    Partition roots =
        Partition.of(matrix.tree, n -> depth(problem, grid.piece(n).x(n - 0.5)), reach);
    UnaryOperator<ComplexVector> smoother = NearField.factor(matrix, parity);
    int first = clusterSize(problem, grid, reach);
    // Smaller clusters are dearer, but hold more of whatever GMRES found hard.
    for (int size = first; size >= Math.max(Basis.RANK, first / 16); size /= 4) {
      int most = size;
      CoarseSpace coarse =
          new CoarseSpace(
              matrix,
              parity,
              roots.refined(cluster -> cluster.size() * narrowing(problem, grid, cluster) > most));
      UnaryOperator<ComplexVector> twoLevel =
          residual -> {
            ComplexVector waves = coarse.solve(residual);
            return smoother.apply(matrix.residual(residual, waves, parity)).add(Complex.ONE, waves);
          };
      Optional<ComplexVector> solution =
          new Gmres(x -> matrix.times(x, parity), twoLevel, matrix::rounding).solve(rhs, target);
      if (solution.isPresent()) {
        return solution.get();
      }
    }
    throw AcCause.NOT_CONVERGED.refusal();
  }

  private static double depth(MediumProblem problem, double x) {
    return problem.side(x).layer().stretched(x).re();
  }

  private static double narrowing(MediumProblem problem, CellGrid grid, Cluster cluster) {
    double stretch =
        Math.max(
            problem.omega(grid.x(cluster.first())).re(),
            problem.omega(grid.x(cluster.last())).re());
    return Math.max(1, stretch / 4);
  }

  /** The smallest clusters whose factorization stays within a fixed cost per unknown. */
  private static int clusterSize(MediumProblem problem, CellGrid grid, double reach) {
    double wavenumber =
        Math.max(problem.left().wave().wavenumber(), problem.right().wave().wavenumber());
    double[] panels = problem.panels();
    for (int i = 1; i < panels.length && panels.length > 2; i++) {
      wavenumber = Math.max(wavenumber, problem.wavenumber((panels[i - 1] + panels[i]) / 2));
    }
    double resolving = 20 / (wavenumber * grid.h);
    double cells = Math.min(reach / grid.h, grid.unknowns() / 2.0);
    int size = 4 * Basis.RANK;
    while (Math.pow(1.5 + 1.4 * cells / size, 2) > 0.2 * size && 2 * size < resolving) {
      size *= 2;
    }
    return size > resolving ? (size > 2 * resolving ? size / 4 : size / 2) : size;
  }
}

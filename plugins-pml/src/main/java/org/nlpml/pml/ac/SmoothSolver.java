package org.nlpml.pml.ac;

import java.util.Optional;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;

/**
 * Solves in a {@link CoarseSpace} that holds the discrete solution to rounding, as one does on a
 * fine grid, and checks the result by its residual at every node. That takes one or two products
 * with the matrix, where an iteration takes a dozen. Clusters with a large residual are halved.
 */
final class SmoothSolver {
  /** The residual that is accepted, as a multiple of what rounding alone would leave. */
  private static final double SLACK = 1000;

  /** A correction of this relative size leaves its square. */
  private static final double SETTLED = 1e-7;

  private static final int MOST_ROUNDS = 6;

  private final CompressedMatrix matrix;

  /** What one parity has found out about the clusters is likely to hold for the other. */
  private Partition partition;

  private boolean tooRough;

  SmoothSolver(CompressedMatrix matrix) {
    this.matrix = matrix;
    CellGrid grid = matrix.couplings.grid;
    partition =
        Partition.of(matrix.tree, n -> grid.piece(n).x(n - 0.5), grid.reach)
            .refined(new ClusterLengths(matrix.couplings)::isTooLong);
  }

  /** Empty if the solution is too rough for the grid, so that the space would be too large. */
  Optional<ComplexVector> solve(ComplexVector rhs, int parity, double target) {
    Optional<ComplexVector> solved = tooRough ? Optional.empty() : refine(rhs, parity, target);
    tooRough = solved.isEmpty();
    return solved;
  }

  private Optional<ComplexVector> refine(ComplexVector rhs, int parity, double target) {
    if (!isAffordable(partition, rhs.size())) {
      return Optional.empty();
    }
    CoarseSpace space = new CoarseSpace(matrix, parity, partition);
    ComplexVector x = space.solve(rhs);
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      ComplexVector residual = matrix.residual(rhs, x, parity);
      double norm = residual.norm();
      // A huge wrong x has a huge rounding level too.
      double allowed = target + Math.min(SLACK * matrix.rounding(x), 1e-5 * rhs.norm());
      if (!(norm <= allowed)) {
        partition = halved(partition, residual, matrix.tree.first, allowed);
        if (!(norm < before / 16) || !isAffordable(partition, rhs.size())) {
          return Optional.empty();
        }
        space = new CoarseSpace(matrix, parity, partition);
      }
      before = norm;
      // The matrix is nearly singular on the waves, so a small residual is not yet a small error.
      ComplexVector correction = space.solve(residual);
      x.add(1, correction);
      if (norm <= allowed && correction.norm() <= SETTLED * x.norm()) {
        return Optional.of(x);
      }
    }
    return Optional.empty();
  }

  /** Whether factoring takes less time, and no more memory, than an iteration would. */
  private static boolean isAffordable(Partition partition, int nodes) {
    return partition.work() <= 4e7 + 3000.0 * nodes
        && BandMatrix.bytes(partition.unknowns(), partition.band()) <= 3e7 + 1500.0 * nodes;
  }

  private static Partition halved(
      Partition partition, ComplexVector residual, int first, double allowed) {
    double share = allowed * allowed / (16.0 * partition.clusters.size());
    int count = partition.clusters.size();
    int[] longest = new int[count];
    for (int p = 0; p < count; p++) {
      Cluster cluster = partition.clusters.get(p);
      double sum = 0;
      for (int i = cluster.first() - first; i <= cluster.last() - first; i++) {
        sum += residual.re[i] * residual.re[i] + residual.im[i] * residual.im[i];
      }
      // One halving gains about four digits.
      int halvings = sum > 1e9 * share ? 2 : sum > share ? 1 : 0;
      longest[p] = halvings == 0 ? cluster.size() : Basis.split(cluster.size()) >> (halvings - 1);
    }
    return partition.refined(
        cluster -> cluster.size() > longest[partition.indexOf(cluster.first())]);
  }
}

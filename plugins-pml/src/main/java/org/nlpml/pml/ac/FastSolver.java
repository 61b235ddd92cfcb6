package org.nlpml.pml.ac;

import java.util.Optional;
import java.util.function.BiFunction;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.MediumProblem;

/**
 * Solves in time and memory near-linear in the unknowns, however wide the kernel, on the {@link
 * CompressedMatrix}: by the {@link SmoothSolver} if it can, and else by the {@link TwoLevelSolver}.
 *
 * @param narrow whether the kernel is so narrow that band LU is the better second choice
 */
record FastSolver(boolean narrow) implements LinearSolver {
  private static final double TARGET = 2e-14;

  /** A block of samples with its bookkeeping. */
  private static final long BLOCK_BYTES = 4300;

  @Override
  public long bytes(MediumProblem problem, CellGrid grid) {
    // No two blocks are alike where a compact kernel's horizon varies, or between two spans.
    double[] panels = problem.panels();
    boolean compact = problem.pairKernel(grid.widestHorizon).breakpoints().length > 0;
    double uneven = 0;
    double spans = grid.pieces().size() + 4;
    for (int i = 1; i < panels.length; i++) {
      if (!problem.hasUniformBonds(panels[i - 1], panels[i])) {
        uneven += compact ? (panels[i] - panels[i - 1]) / grid.h : 0;
        spans++;
      }
    }
    spans = Math.min(spans, grid.unknowns() / 10.0);
    double within = spans * Math.min(1, grid.reach / (2 * problem.l()));
    double levels = Math.log(2 + grid.band() / (double) Basis.RANK) / Math.log(2);
    double blocks = uneven + spans * (within + 16 * levels);
    long own =
        2000L * grid.unknowns()
            + 50L * (grid.rightEnd - grid.leftEnd)
            + (long) (BLOCK_BYTES * blocks);
    return narrow ? Math.max(own, new BandedSolver().bytes(problem, grid)) : own;
  }

  @Override
  public ComplexVector solve(Couplings couplings, ComplexVector rhs) {
    CompressedMatrix matrix = new CompressedMatrix(couplings);
    SmoothSolver smooth = new SmoothSolver(matrix);
    double target = TARGET * rhs.norm();
    BiFunction<ComplexVector, Integer, Optional<ComplexVector>> solver =
        (part, parity) -> {
          if (part.norm() <= target / 100) {
            return Optional.of(new ComplexVector(part.size()));
          }
          Optional<ComplexVector> solved = smooth.solve(part, parity, target);
          return solved.isPresent() || narrow
              ? solved
              : Optional.of(TwoLevelSolver.solve(matrix, part, parity, target));
        };
    return (couplings.even ? byParity(rhs, solver) : solver.apply(rhs, 1))
        .orElseGet(() -> new BandedSolver().solve(couplings, rhs));
  }

  private static Optional<ComplexVector> byParity(
      ComplexVector rhs, BiFunction<ComplexVector, Integer, Optional<ComplexVector>> solver) {
    ComplexVector u = new ComplexVector(rhs.size());
    for (int parity = 1; parity >= -1; parity -= 2) {
      Optional<ComplexVector> half = solver.apply(folded(rhs, parity), parity);
      if (half.isEmpty()) {
        return half;
      }
      addUnfolded(half.get(), parity, u);
    }
    return Optional.of(u);
  }

  /** The even or odd part of a vector, on the nodes {@code n ≥ 0}. */
  private static ComplexVector folded(ComplexVector whole, int parity) {
    int centre = whole.size() / 2;
    ComplexVector part = new ComplexVector(centre + 1);
    for (int n = 0; n <= centre; n++) {
      part.re[n] = (whole.re[centre + n] + parity * whole.re[centre - n]) / 2;
      part.im[n] = (whole.im[centre + n] + parity * whole.im[centre - n]) / 2;
    }
    return part;
  }

  /** The node 0 gets its half twice. */
  private static void addUnfolded(ComplexVector half, int parity, ComplexVector whole) {
    int centre = whole.size() / 2;
    for (int n = 0; n <= centre; n++) {
      whole.re[centre + n] += half.re[n];
      whole.im[centre + n] += half.im[n];
      whole.re[centre - n] += parity * half.re[n];
      whole.im[centre - n] += parity * half.im[n];
    }
  }
}

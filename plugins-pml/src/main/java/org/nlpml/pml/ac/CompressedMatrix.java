package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.support.Cancellation;

/**
 * The scheme's matrix as an H² matrix.
 *
 * <p>If it is even it is folded: for an even or odd solution it acts on the nodes {@code n ≥ 0} as
 * {@code a(n, m) ± a(n, -m)}. The node 0 is in both terms, so a folded vector holds half of its
 * value, which keeps the matrix symmetric.
 */
final class CompressedMatrix {
  /** Fewer blocks are not worth a second core. */
  private static final int FEWEST_FOR_TWO = 20_000;

  final Couplings couplings;
  final ClusterTree tree;
  final PatchSamples samples;
  final Compression compression;
  final Projections projections;

  /** The patches between the roots of the tree. */
  final List<Patch> patches;

  final ComplexVector diagonal;

  /** The blocks that are applied to differences, and the others. */
  private final List<Block> near = new ArrayList<>();

  private final List<Block> far = new ArrayList<>();

  /** The diagonal without what the near blocks put there. */
  private final ComplexVector rest;

  /** The size of the terms that each row adds up. */
  private final double[] scales;

  CompressedMatrix(Couplings couplings) {
    this.couplings = couplings;
    CellGrid grid = couplings.grid;
    int first = couplings.even ? 0 : grid.leftWall + 1;
    tree = new ClusterTree(spans(first, grid.rightWall));
    samples = new PatchSamples(couplings);
    compression = new Compression(couplings, samples);
    projections = new Projections(couplings, samples, compression);
    patches = compression.between(tree.roots, tree.roots);
    // Summing the blocks as they are makes the compressed operator annihilate constants too.
    ComplexVector nearSums = new ComplexVector(tree.size);
    ComplexVector farSums = tree.zeros();
    Compression.Visitor collect = (patch, series) -> add(patch, series, nearSums, farSums);
    List<Patch> all = new ArrayList<>(patches);
    all.addAll(compression.between(tree.roots, spans(grid.rightWall, grid.rightEnd)));
    if (!couplings.even) {
      all.addAll(compression.between(spans(grid.leftEnd, first), tree.roots));
    }
    for (Patch patch : all) {
      compression.cover(patch, collect);
    }
    ComplexVector own = couplings.ownTerms(first, grid.rightWall - 1);
    rest = tree.evaluate(farSums).scale(-1);
    rest.add(1, own);
    rest.set(0, rest.get(0).times(couplings.even ? 2 : 1));
    diagonal = nearSums.scale(-1);
    diagonal.add(1, rest);
    scales = scales(diagonal, own);
  }

  private static double[] scales(ComplexVector diagonal, ComplexVector own) {
    double[] scales = new double[own.size()];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = Math.abs(diagonal.re[i]) + Math.abs(diagonal.im[i]) + own.get(i).abs();
    }
    return scales;
  }

  private List<Span> spans(int from, int to) {
    return couplings.spans.stream().filter(s -> s.first() >= from && s.last() < to).toList();
  }

  /** Of a patch whose rows or columns lie in a collar, only the sums are kept. */
  private void add(Patch patch, PatchSeries series, ComplexVector nearSums, ComplexVector farSums) {
    int row = tree.slot(patch.firstRow(), patch.rows());
    int column = tree.slot(patch.firstColumn(), patch.columns());
    double[] rows = ones(patch.firstRow(), patch.rows());
    double[] columns = ones(patch.firstColumn(), patch.columns());
    boolean inside = row >= 0 && column >= 0;
    boolean byDifferences =
        inside && patch.isExact() && !patch.mirrored() && !isHalved(patch.firstRow());
    if (inside) {
      (byDifferences ? near : far)
          .add(
              new Block(
                  row,
                  rows.length,
                  column,
                  columns.length,
                  patch.mirrored(),
                  patch.firstRow(),
                  series));
    }
    double[] sums = series.sums(rows, columns).at(patch.first());
    ComplexVector target = byDifferences ? nearSums : farSums;
    addPairs(sums, 0, row >= 0 ? rows.length : 0, target, row);
    addPairs(sums, 2 * rows.length, column >= 0 ? columns.length : 0, target, column);
  }

  private static void addPairs(double[] pairs, int from, int count, ComplexVector sum, int to) {
    for (int i = 0; i < count; i++) {
      sum.re[to + i] += pairs[from + 2 * i];
      sum.im[to + i] += pairs[from + 2 * i + 1];
    }
  }

  private boolean isHalved(int node) {
    return couplings.even && node == 0;
  }

  /** The moments of the constant 1 over a cluster. One that holds the node 0 of a fold is exact. */
  private double[] ones(int first, int size) {
    double[] ones = Basis.of(size).sums();
    if (isHalved(first)) {
      ones = ones.clone();
      ones[0] = 0.5;
    }
    return ones;
  }

  /** What one block adds to a vector over the tree. */
  private interface Term {
    void add(Block block, ComplexVector sum, double[] scratch);
  }

  /** In two halves, for two cores. The cut is fixed, so that sums do not depend on the machine. */
  private ComplexVector sum(List<Block> blocks, Term term) {
    int size = blocks.size();
    if (size < FEWEST_FOR_TWO) {
      return sumInTurn(blocks, term);
    }
    ForkJoinTask<ComplexVector> upper =
        ForkJoinTask.adapt(() -> sumInTurn(blocks.subList(size / 2, size), term)).fork();
    ComplexVector sum = sumInTurn(blocks.subList(0, size / 2), term);
    sum.add(1, upper.join());
    return sum;
  }

  private ComplexVector sumInTurn(List<Block> blocks, Term term) {
    Cancellation.check();
    ComplexVector sum = tree.zeros();
    double[] scratch = new double[2 * Basis.RANK * Basis.RANK];
    for (Block block : blocks) {
      term.add(block, sum, scratch);
    }
    return sum;
  }

  ComplexVector times(ComplexVector x, int parity) {
    ComplexVector moments = tree.moments(x);
    ComplexVector sum =
        sum(far, (block, y, scratch) -> block.addProduct(moments, y, parity, scratch));
    sum.add(1, sum(near, (block, y, scratch) -> block.addFluxes(x, y, scratch)));
    addRest(x, sum);
    return tree.evaluate(sum);
  }

  private void addRest(ComplexVector x, ComplexVector sum) {
    for (int n = 0; n < x.size(); n++) {
      sum.re[n] += rest.re[n] * x.re[n] - rest.im[n] * x.im[n];
      sum.im[n] += rest.re[n] * x.im[n] + rest.im[n] * x.re[n];
    }
  }

  ComplexVector residual(ComplexVector rhs, ComplexVector x, int parity) {
    ComplexVector residual = times(x, parity).scale(-1);
    residual.add(1, rhs);
    return residual;
  }

  /** The norm of the residual that the rounding of x, and of {@link #times}, leaves. */
  double rounding(ComplexVector x) {
    double sum = 0;
    for (int n = 0; n < x.size(); n++) {
      sum += scales[n] * scales[n] * (x.re[n] * x.re[n] + x.im[n] * x.im[n]);
    }
    return 1e-15 * Math.sqrt(sum);
  }
}

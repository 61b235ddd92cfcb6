package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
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
    Grid grid = couplings.grid;
    int first = couplings.even ? 0 : grid.leftWall + 1;
    tree = new ClusterTree(spans(first, grid.rightWall));
    samples = new PatchSamples(couplings);
    compression = new Compression(couplings, samples);
    projections = new Projections(couplings, samples, compression);
    patches = compression.between(tree.roots, tree.roots);
    for (Patch patch : patches) {
      compression.cover(patch, this::add);
    }

    // Summing the blocks as they are makes the compressed operator annihilate constants too.
    ComplexVector ones = new ComplexVector(tree.size);
    Arrays.fill(ones.re, 1);
    ones.re[0] = couplings.even ? 0.5 : 1;
    ComplexVector moments = tree.moments(ones);
    ComplexVector sums = sum(far, (block, y, scratch) -> block.addProduct(moments, y, 1, scratch));
    addCollar(compression.between(tree.roots, spans(grid.rightWall, grid.rightEnd)), sums);
    if (!couplings.even) {
      addCollar(compression.between(spans(grid.leftEnd, first), tree.roots), sums);
    }
    ComplexVector own = couplings.ownTerms(first, grid.rightWall - 1);
    rest = tree.evaluate(sums).scale(-1).add(Complex.ONE, own);
    rest.set(0, rest.get(0).times(couplings.even ? 2 : 1));
    diagonal = new ComplexVector(tree.size);
    sum(near, (block, y, scratch) -> block.addProduct(moments, y, 1, scratch))
        .copyTo(0, diagonal, 0, tree.size);
    diagonal.scale(-1).add(1, rest);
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
    List<Span> inside = new ArrayList<>();
    for (Span span : couplings.spans) {
      if (span.first() >= from && span.last() < to) {
        inside.add(span);
      }
    }
    return inside;
  }

  private void add(Patch patch, PatchSeries series) {
    boolean halved = couplings.even && patch.first() == 0;
    (patch.isExact() && !patch.mirrored() && !halved ? near : far)
        .add(
            new Block(
                tree.slot(patch.firstRow(), patch.rows()),
                Math.min(patch.rows(), Basis.RANK),
                tree.slot(patch.firstColumn(), patch.columns()),
                Math.min(patch.columns(), Basis.RANK),
                patch.mirrored(),
                patch.firstRow(),
                series));
  }

  /** Adds the sums over a collar's nodes, which are the rows or the columns of some patches. */
  private void addCollar(List<Patch> collar, ComplexVector sums) {
    for (Patch whole : collar) {
      boolean left = whole.first() < tree.first;
      compression.cover(
          whole,
          (patch, series) -> {
            double[] entries = series.at(patch.first());
            int width = Math.min(patch.columns(), Basis.RANK);
            int slot =
                left
                    ? tree.slot(patch.firstColumn(), patch.columns())
                    : tree.slot(patch.firstRow(), patch.rows());
            double[] weights = Basis.of(left ? patch.rows() : patch.columns()).sums();
            for (int i = 0; i < Math.min(patch.rows(), Basis.RANK); i++) {
              for (int j = 0; j < width; j++) {
                double weight = weights[left ? i : j];
                sums.re[slot + (left ? j : i)] += weight * entries[2 * i * width + j];
                sums.im[slot + (left ? j : i)] += weight * entries[(2 * i + 1) * width + j];
              }
            }
          });
    }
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

package org.nlpml.pml.ac;

import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/**
 * The scheme's matrix as an H² matrix, folded by the symmetry x → -x. For an even or odd solution
 * it acts on the nodes {@code n ≥ 0} as {@code a(n, m) ± a(n, -m)}. The node 0 is in both terms, so
 * a folded vector holds half of its value, which keeps the matrix symmetric.
 */
final class FoldedMatrix {
  private final Couplings couplings;
  private final ClusterTree tree;
  private final List<Diagonal> near;
  private final List<Block> blocks;
  private final ComplexVector diagonal;

  FoldedMatrix(Couplings couplings) {
    this.couplings = couplings;
    Grid grid = couplings.grid();
    tree = new ClusterTree(grid, couplings.problem().layer().breakpoints());
    near =
        IntStream.rangeClosed(1, NearField.BAND + 1)
            .parallel()
            .mapToObj(j -> new Diagonal(couplings, j))
            .toList();
    Compression compression = new Compression(couplings);
    blocks = compression.blocks(tree.unknowns(), tree.unknowns());
    // Summing the blocks as they are makes the compressed operator annihilate constants too.
    ComplexVector ones =
        tree.moments(ComplexVector.of(grid.collarEnd(), n -> Complex.of(n == 0 ? 0.5 : 1)), true);
    ComplexVector sums = product(ones, 1);
    compression
        .blocks(tree.unknowns(), tree.collar())
        .forEach(block -> block.addProduct(ones, sums, 1));
    ComplexVector rowSums = tree.evaluate(sums);
    diagonal = new ComplexVector(grid.wall());
    IntStream.range(0, grid.wall())
        .parallel()
        .forEach(
            n -> diagonal.set(n, couplings.ownTerm(n).minus(rowSums.get(n)).times(n == 0 ? 2 : 1)));
  }

  Couplings couplings() {
    return couplings;
  }

  ClusterTree tree() {
    return tree;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** a(n, n + j) for a small j. */
  Complex near(int n, int j) {
    return near.get(j - 1).at(n);
  }

  ComplexVector diagonal() {
    return diagonal;
  }

  ComplexVector times(ComplexVector x, int parity) {
    ComplexVector moments = tree.moments(x, false);
    ComplexVector coefficients = product(moments, parity);
    for (int n = 0; n < x.size(); n++) {
      coefficients.add(n, diagonal.get(n).times(x.get(n)));
    }
    return tree.evaluate(coefficients);
  }

  private ComplexVector product(ComplexVector moments, int parity) {
    List<ComplexVector> parts =
        Block.halves(blocks)
            .map(
                half -> {
                  ComplexVector sum = tree.zeros();
                  half.forEach(block -> block.addProduct(moments, sum, parity));
                  return sum;
                })
            .toList();
    parts.get(0).add(1, parts.get(1));
    return parts.get(0);
  }

  /** The norm of the rounding error in {@link #times}. */
  double rounding(ComplexVector x) {
    double kSquared = Math.pow(couplings.problem().k(), 2);
    double sum = 0;
    for (int n = 0; n < x.size(); n++) {
      double size = Math.abs(diagonal.re[n]) + Math.abs(diagonal.im[n]) + kSquared;
      sum += size * size * (x.re[n] * x.re[n] + x.im[n] * x.im[n]);
    }
    return 1e-15 * Math.sqrt(sum);
  }
}

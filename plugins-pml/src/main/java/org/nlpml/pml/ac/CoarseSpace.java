package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Layer;

/**
 * The matrix projected onto polynomials over clusters of a chosen size, and solved directly. They
 * hold the waves, on which the matrix is nearly singular, with a few unknowns to the wavelength.
 */
final class CoarseSpace {
  private record Tile(int row, int column) {}

  private record Placement(int fine, int coarse, int offset) {}

  private final ClusterTree tree;
  private final Grid grid;
  private final Layer layer;
  private final List<Cluster> clusters = new ArrayList<>();
  private final double[] firsts;
  private final int[] starts;

  /** For each cluster, the last one that it is coupled to. */
  private final int[] neighbours;

  private final Map<Placement, TwoWayMatrix> overlaps = new ConcurrentHashMap<>();
  private final UnaryOperator<ComplexVector> inverse;

  /**
   * Projects and factors.
   *
   * @param size the most nodes in a cluster
   * @param reach the distance in cells past which couplings are left out
   */
  CoarseSpace(FoldedMatrix matrix, int parity, int size, int reach) {
    tree = matrix.tree();
    grid = matrix.couplings().grid();
    layer = matrix.couplings().problem().layer();
    tree.unknowns().forEach(root -> collect(root, size));
    firsts =
        DoubleStream.concat(
                clusters.stream().mapToDouble(cluster -> cluster.first),
                DoubleStream.of(Double.MAX_VALUE))
            .toArray();
    starts = new int[clusters.size() + 1];
    for (int i = 0; i < clusters.size(); i++) {
      starts[i + 1] = starts[i] + clusters.get(i).rank();
    }
    double[] depths =
        Arrays.stream(firsts)
            .map(node -> layer.stretched(grid.x(Math.min(node, grid.wall()))).re())
            .toArray();
    neighbours =
        IntStream.range(0, clusters.size())
            .map(i -> Grids.interval(depths, depths[i + 1] + reach * grid.h()))
            .toArray();
    int band =
        IntStream.range(0, clusters.size())
            .map(i -> starts[neighbours[i] + 1] - 1 - starts[i])
            .max()
            .orElseThrow();
    BandMatrix coarse = new BandMatrix(starts[clusters.size()], band);
    for (Map<Tile, Entries> sums :
        Block.halves(matrix.blocks()).map(half -> project(half, parity, reach)).toList()) {
      sums.forEach(
          (tile, sum) -> {
            sum.addTo(coarse, starts[tile.row], starts[tile.column]);
            sum.transposed().addTo(coarse, starts[tile.column], starts[tile.row]);
          });
    }
    addDiagonal(matrix.diagonal(), coarse);
    inverse = coarse.factor();
  }

  private void collect(Cluster cluster, int size) {
    // A real stretch narrows the kernel, and the clusters must narrow with it.
    if (cluster.basis.isExact()
        || cluster.size() * Math.max(1, layer.omega(grid.x(cluster.last())).re() / 4) <= size) {
      clusters.add(cluster);
    } else {
      cluster.children.forEach(child -> collect(child, size));
    }
  }

  private int indexOf(double node) {
    return Grids.interval(firsts, node);
  }

  /** The blocks' sum over each pair of coarse clusters, which stands for its transpose too. */
  private Map<Tile, Entries> project(List<Block> blocks, int parity, int reach) {
    Map<Tile, Entries> sums = new LinkedHashMap<>();
    for (Block block : blocks) {
      if (Block.gap(block.rows(), block.columns(), block.mirrored()) <= reach
          && indexOf(block.columns().first) <= neighbours[indexOf(block.rows().last())]) {
        project(
            block,
            (block.mirrored() ? parity : 1) * (block.rows().equals(block.columns()) ? 0.5 : 1),
            sums);
      }
    }
    return sums;
  }

  private void project(Block block, double factor, Map<Tile, Entries> sums) {
    Cluster rows = block.rows();
    Cluster columns = block.columns();
    int width = columns.rank();
    double[][][] parts = new double[2][rows.rank()][];
    for (int i = 0; i < rows.rank(); i++) {
      parts[0][i] = Arrays.copyOfRange(block.entries().re, i * width, (i + 1) * width);
      parts[1][i] = Arrays.copyOfRange(block.entries().im, i * width, (i + 1) * width);
    }
    for (int p = indexOf(rows.first); p <= indexOf(rows.last()); p++) {
      Cluster row = clusters.get(p);
      double[][] left = overlap(rows, row).transposed;
      Entries half = new Entries(row.rank(), width);
      RealMatrices.addProduct(factor, left, parts[0], half.re);
      RealMatrices.addProduct(factor, left, parts[1], half.im);
      for (int q = indexOf(columns.first); q <= indexOf(columns.last()); q++) {
        Cluster column = clusters.get(q);
        if (q <= neighbours[p] && p <= neighbours[q]) {
          double[][] right = overlap(columns, column).plain;
          Entries sum =
              sums.computeIfAbsent(
                  new Tile(p, q), unused -> new Entries(row.rank(), column.rank()));
          RealMatrices.addProduct(1, half.re, right, sum.re);
          RealMatrices.addProduct(1, half.im, right, sum.im);
        }
      }
    }
  }

  /** The inner products of two clusters' bases, one of which lies inside the other. */
  private TwoWayMatrix overlap(Cluster fine, Cluster coarse) {
    int offset = fine.first - coarse.first;
    return overlaps.computeIfAbsent(
        new Placement(fine.size(), coarse.size(), offset),
        unused ->
            new TwoWayMatrix(
                fine.size() <= coarse.size()
                    ? RealMatrices.product(fine.basis.gram(), coarse.basis.at(fine.basis, offset))
                    : RealMatrices.product(
                        RealMatrices.transpose(fine.basis.at(coarse.basis, -offset)),
                        coarse.basis.gram())));
  }

  private void addDiagonal(ComplexVector diagonal, BandMatrix coarse) {
    Map<Integer, double[][]> tables = new HashMap<>();
    for (int p = 0; p < clusters.size(); p++) {
      Cluster cluster = clusters.get(p);
      double[][] values =
          tables.computeIfAbsent(
              cluster.size(),
              size ->
                  IntStream.range(0, size).mapToObj(cluster.basis::at).toArray(double[][]::new));
      Entries sum = new Entries(cluster.rank(), cluster.rank());
      for (int n = 0; n < values.length; n++) {
        double[] row = values[n];
        for (int i = 0; i < row.length; i++) {
          double a = row[i] * diagonal.re[cluster.first + n];
          double b = row[i] * diagonal.im[cluster.first + n];
          for (int j = 0; j < row.length; j++) {
            sum.re[i][j] += a * row[j];
            sum.im[i][j] += b * row[j];
          }
        }
      }
      sum.addTo(coarse, starts[p], starts[p]);
    }
  }

  /** The Galerkin solution in this space. */
  ComplexVector solve(ComplexVector rhs) {
    ComplexVector moments = tree.moments(rhs, false);
    ComplexVector projected = new ComplexVector(starts[clusters.size()]);
    for (int p = 0; p < clusters.size(); p++) {
      moments.copyTo(clusters.get(p).slot, projected, starts[p], clusters.get(p).rank());
    }
    ComplexVector solved = inverse.apply(projected);
    ComplexVector coefficients = tree.zeros();
    for (int p = 0; p < clusters.size(); p++) {
      solved.copyTo(starts[p], coefficients, clusters.get(p).slot, clusters.get(p).rank());
    }
    return tree.evaluate(coefficients);
  }
}

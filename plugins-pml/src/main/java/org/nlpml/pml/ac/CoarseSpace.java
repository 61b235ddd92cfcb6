package org.nlpml.pml.ac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;

/**
 * The matrix projected onto polynomials over the clusters of a {@link Partition}, and factored.
 * They hold the waves, on which the matrix is nearly singular, with a few unknowns to the
 * wavelength.
 */
final class CoarseSpace {

  private final ClusterTree tree;
  private final Partition partition;
  private final UnaryOperator<ComplexVector> inverse;

  CoarseSpace(CompressedMatrix matrix, int parity, Partition partition) {
    tree = matrix.tree;
    this.partition = partition;
    Assembly assembly = new Assembly(matrix.projections, parity, partition);
    for (Patch patch : matrix.patches) {
      matrix.compression.cover(patch, assembly);
    }
    for (int p = 0; p < partition.clusters.size(); p++) {
      // Like every other part, it is added with its transpose.
      assembly.add(p, p, moments(matrix.diagonal, partition.clusters.get(p)), 0.5);
    }
    inverse = assembly.sum.factor();
  }

  /** {@code Σ p(n) d(n) q(n)}, from the moments of d against polynomials of twice the degree. */
  private double[] moments(ComplexVector diagonal, Cluster cluster) {
    int rank = cluster.rank();
    int first = cluster.first() - tree.first;
    double[] moments = new double[2 * rank * rank];
    if (cluster.isExact()) {
      for (int i = 0; i < rank; i++) {
        moments[2 * i * rank + i] = diagonal.re[first + i];
        moments[(2 * i + 1) * rank + i] = diagonal.im[first + i];
      }
      return moments;
    }
    double[] re = new double[2 * rank - 1];
    double[] im = new double[re.length];
    double[] values = new double[re.length];
    for (int n = 0, last = cluster.size() - 1; n <= last - n; n++) {
      // Two nodes about the middle share their values, up to the sign.
      double share = n == last - n ? 0.5 : 1;
      int lower = first + n;
      int upper = first + last - n;
      Chebyshev.values((last - 2.0 * n) / last, values);
      for (int odd = 0; odd <= 1; odd++) {
        double partRe = share * (diagonal.re[upper] + (1 - 2 * odd) * diagonal.re[lower]);
        double partIm = share * (diagonal.im[upper] + (1 - 2 * odd) * diagonal.im[lower]);
        for (int a = odd; a < values.length; a += 2) {
          re[a] += partRe * values[a];
          im[a] += partIm * values[a];
        }
      }
    }
    for (int a = 0; a < rank; a++) {
      for (int b = 0; b < rank; b++) {
        moments[2 * a * rank + b] = (re[a + b] + re[Math.abs(a - b)]) / 2;
        moments[(2 * a + 1) * rank + b] = (im[a + b] + im[Math.abs(a - b)]) / 2;
      }
    }
    return Chebyshev.OF_LAGRANGE.before(Chebyshev.OF_LAGRANGE.after(moments));
  }

  /** The Galerkin solution in this space. */
  ComplexVector solve(ComplexVector rhs) {
    ComplexVector moments = tree.moments(rhs);
    ComplexVector projected = new ComplexVector(partition.unknowns());
    int[] starts = partition.starts;
    for (int p = 0; p + 1 < starts.length; p++) {
      moments.copyTo(slot(p), projected, starts[p], starts[p + 1] - starts[p]);
    }
    ComplexVector solved = inverse.apply(projected);
    ComplexVector coefficients = tree.zeros();
    for (int p = 0; p + 1 < starts.length; p++) {
      solved.copyTo(starts[p], coefficients, slot(p), starts[p + 1] - starts[p]);
    }
    return tree.evaluate(coefficients);
  }

  private int slot(int p) {
    Cluster cluster = partition.clusters.get(p);
    return tree.slot(cluster.first(), cluster.size());
  }

  /** Takes a patch whole as soon as it lies within one pair of clusters. */
  private static final class Assembly implements Compression.Visitor {
    private final Projections projections;
    private final int parity;
    private final Partition partition;
    private final BandMatrix sum;
    private final Map<List<Integer>, SmallMatrix> overlaps = new HashMap<>();

    Assembly(Projections projections, int parity, Partition partition) {
      this.projections = projections;
      this.parity = parity;
      this.partition = partition;
      sum = new BandMatrix(partition.unknowns(), partition.band());
    }

    @Override
    public boolean takes(Patch patch) {
      int p = partition.indexOf(patch.firstRow() + patch.rows() - 1);
      int q = partition.indexOf(patch.firstColumn());
      if (q > partition.neighbours[p]) {
        return true;
      }
      Cluster row = partition.clusters.get(p);
      Cluster column = partition.clusters.get(q);
      if (patch.first() < row.first()
          || patch.firstColumn() + patch.columns() > column.last() + 1) {
        return false;
      }
      double[] moments = projections.of(patch);
      if (patch.rows() < row.size()) {
        moments = inside(row, patch.firstRow(), patch.rows()).before(moments);
      }
      if (patch.columns() < column.size()) {
        moments = inside(column, patch.firstColumn(), patch.columns()).after(moments);
      }
      add(p, q, moments, patch.mirrored() ? parity : 1);
      return true;
    }

    private static SmallMatrix inside(Cluster cluster, int first, int size) {
      return cluster.basis().at(Basis.of(size), first - cluster.first());
    }

    @Override
    public void accept(Patch patch, PatchSeries samples) {
      double[] entries = samples.at(patch.first());
      int lastRow = partition.indexOf(patch.firstRow() + patch.rows() - 1);
      int firstColumn = partition.indexOf(patch.firstColumn());
      int lastColumn = partition.indexOf(patch.firstColumn() + patch.columns() - 1);
      for (int p = partition.indexOf(patch.firstRow()); p <= lastRow; p++) {
        double[] half = overlap(patch.firstRow(), patch.rows(), p).before(entries);
        for (int q = firstColumn; q <= Math.min(lastColumn, partition.neighbours[p]); q++) {
          if (p <= partition.neighbours[q]) {
            double[] moments = overlap(patch.firstColumn(), patch.columns(), q).after(half);
            add(p, q, moments, patch.mirrored() ? parity : 1);
          }
        }
      }
    }

    /** The inner products of a run's basis with a cluster's, one of which lies inside the other. */
    private SmallMatrix overlap(int first, int size, int p) {
      Cluster cluster = partition.clusters.get(p);
      int offset = first - cluster.first();
      return overlaps.computeIfAbsent(
          List.of(size, cluster.size(), offset),
          unused ->
              size <= cluster.size()
                  ? Basis.of(size).gram().times(inside(cluster, first, size))
                  : Basis.of(size)
                      .at(cluster.basis(), -offset)
                      .transpose()
                      .times(cluster.basis().gram()));
    }

    /** Adds a multiple of the moments between two clusters, and of their transpose. */
    void add(int p, int q, double[] moments, double factor) {
      int[] starts = partition.starts;
      sum.addWithTranspose(starts[p], starts[q], starts[q + 1] - starts[q], moments, factor);
    }
  }
}

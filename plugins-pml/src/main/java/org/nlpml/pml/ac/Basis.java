package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nlpml.numerics.Lagrange;
import org.nlpml.support.Lazy;

/**
 * Polynomial interpolation on a run of grid nodes, which depends only on their number. A short run
 * is its own set of interpolation points, and so is exact.
 */
final class Basis {
  static final int RANK = 16;

  private static final int MOST_KEPT = 2000;
  private static final Map<Integer, Basis> BASES = new ConcurrentHashMap<>();

  private final int size;
  private final double[] points;
  private final Lagrange lagrange;
  private final Lazy<SmallMatrix> gram = new Lazy<>(this::findGram);
  private final Lazy<double[]> sums = new Lazy<>(this::findSums);
  private final Lazy<List<SmallMatrix>> halves = new Lazy<>(this::findHalves);

  private Basis(int size) {
    this.size = size;
    points = new double[Math.min(size, RANK)];
    for (int i = 0; i < points.length; i++) {
      points[i] = size <= RANK ? i : (size - 1) * Chebyshev.point(i, RANK - 1);
    }
    lagrange = new Lagrange(points);
  }

  static Basis of(int size) {
    if (BASES.size() > MOST_KEPT) {
      BASES.clear();
    }
    return BASES.computeIfAbsent(size, Basis::new);
  }

  /** Where a longer run is cut: at a power of two, so that most patches share a few shapes. */
  static int split(int size) {
    return Integer.highestOneBit(size - 1);
  }

  int rank() {
    return points.length;
  }

  boolean isExact() {
    return size <= RANK;
  }

  /** An interpolation point, counted from the run's first node. */
  double point(int i) {
    return points[i];
  }

  /** The Lagrange functions at the points of a run inside this one, a row for each point. */
  SmallMatrix at(Basis inner, int offset) {
    int rank = rank();
    double[] values = new double[inner.rank() * rank];
    double[] cardinals = new double[rank];
    for (int row = 0; row < inner.rank(); row++) {
      lagrange.values(inner.points[row] + offset, cardinals);
      System.arraycopy(cardinals, 0, values, row * rank, rank);
    }
    return new SmallMatrix(inner.rank(), rank, values);
  }

  /** {@link #at} for the lower half, 0, or the upper one, 1. */
  SmallMatrix atHalf(int half) {
    return halves.get().get(half);
  }

  private List<SmallMatrix> findHalves() {
    int split = split(size);
    return List.of(at(of(split), 0), at(of(size - split), split));
  }

  /** The inner products of the basis functions over the run's nodes. */
  SmallMatrix gram() {
    return gram.get();
  }

  private SmallMatrix findGram() {
    if (isExact()) {
      return at(this, 0);
    }
    double[] sum = new double[RANK * RANK];
    for (int half = 0; half < 2; half++) {
      SmallMatrix inner = of(half == 0 ? split(size) : size - split(size)).gram();
      atHalf(half).addBefore(atHalf(half).after(inner.entries), sum);
    }
    return new SmallMatrix(RANK, RANK, sum);
  }

  /** The sums of the basis functions over the run's nodes. */
  double[] sums() {
    return sums.get();
  }

  private double[] findSums() {
    double[] ones = new double[rank()];
    Arrays.fill(ones, 1);
    return gram().after(ones);
  }
}

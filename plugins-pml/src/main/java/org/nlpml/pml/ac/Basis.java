package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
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
  private final double[] weights;
  private final Lazy<double[][]> gram = new Lazy<>(this::findGram);

  private Basis(int size) {
    this.size = size;
    points = new double[Math.min(size, RANK)];
    Arrays.setAll(
        points, i -> size <= RANK ? i : (size - 1) * (1 - Math.cos(Math.PI * i / (RANK - 1))) / 2);
    weights = new double[points.length];
    Arrays.setAll(weights, i -> (i % 2 == 0 ? 1 : -1) * (i == 0 || i == RANK - 1 ? 0.5 : 1));
  }

  static Basis of(int size) {
    if (BASES.size() > MOST_KEPT) {
      BASES.clear();
    }
    return BASES.computeIfAbsent(size, Basis::new);
  }

  int size() {
    return size;
  }

  int rank() {
    return points.length;
  }

  /** Where a longer run is cut: at a power of two, so that most blocks share a few shapes. */
  int split() {
    return Integer.highestOneBit(size - 1);
  }

  boolean isExact() {
    return size <= RANK;
  }

  /** An interpolation point, counted from the run's first node. */
  double point(int i) {
    return points[i];
  }

  /** The basis functions at the points of a run inside this one, a row for each point. */
  double[][] at(Basis inner, int offset) {
    return Arrays.stream(inner.points)
        .mapToObj(point -> at(point + offset))
        .toArray(double[][]::new);
  }

  /** The Lagrange basis functions at one place, by the barycentric formula. */
  double[] at(double place) {
    double[] values = new double[points.length];
    int hit = Arrays.binarySearch(points, place);
    if (hit >= 0) {
      values[hit] = 1;
      return values;
    }
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = weights[i] / (place - points[i]);
      sum += values[i];
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= sum;
    }
    return values;
  }

  /** The inner products of the basis functions over the run's nodes. */
  double[][] gram() {
    return gram.get();
  }

  private double[][] findGram() {
    double[][] sum = new double[rank()][rank()];
    if (isExact()) {
      IntStream.range(0, size).forEach(i -> sum[i][i] = 1);
      return sum;
    }
    for (int offset : new int[] {0, split()}) {
      Basis half = of(offset == 0 ? split() : size - offset);
      double[][] values = at(half, offset);
      double[][] part =
          RealMatrices.product(
              RealMatrices.transpose(values), RealMatrices.product(half.gram(), values));
      for (int i = 0; i < RANK; i++) {
        for (int j = 0; j < RANK; j++) {
          sum[i][j] += part[i][j];
        }
      }
    }
    return sum;
  }
}

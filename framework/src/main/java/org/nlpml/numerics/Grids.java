package org.nlpml.numerics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sorted arrays of points. */
public final class Grids {
  private Grids() {}

  /** The edges of equal parts of [from, to]. A grid about 0 is symmetric to the last bit. */
  public static double[] uniform(double from, double to, int parts) {
    double[] edges = new double[parts + 1];
    for (int i = 1; i < parts; i++) {
      edges[i] = (from * (parts - i) + to * i) / parts;
    }
    edges[0] = from;
    edges[parts] = to;
    return edges;
  }

  /** The edges {@code from, 2 from, 4 from, …, to}, for {@code 0 < from < to}. */
  public static double[] octaves(double from, double to) {
    DoubleStream.Builder edges = DoubleStream.builder().add(from);
    for (double edge = 2 * from; edge < to / 1.1; edge *= 2) {
      edges.add(edge);
    }
    return edges.add(to).build().toArray();
  }

  /**
   * The least of 1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.4 and 8, times a power of ten, not below a
   * length.
   */
  public static double roundedUp(double length) {
    double unit = Math.pow(10, Math.floor(Math.log10(length)));
    return DoubleStream.of(1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.4, 8)
        .map(step -> step * unit)
        .filter(step -> step >= length)
        .findFirst()
        .orElse(10 * unit);
  }

  /** All the points, in rising order, each once. */
  public static double[] union(double[]... sets) {
    // Adding 0 turns -0 into 0.
    return distinct(
        Arrays.stream(sets).flatMapToDouble(Arrays::stream).map(x -> x + 0.0).sorted().toArray(),
        0);
  }

  /** The edges of [from, to] cut at those of the points that lie inside it. */
  public static double[] cut(double from, double to, double[] points) {
    return union(
        new double[] {from, to}, Arrays.stream(points).filter(x -> x > from && x < to).toArray());
  }

  /** The i with {@code edges[i] ≤ x < edges[i + 1]}; the first or last interval if x is outside. */
  public static int interval(double[] edges, double x) {
    int low = 0;
    int high = edges.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (edges[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Sorted points, without those that lie within a gap of the one before. */
  public static double[] distinct(double[] points, double gap) {
    return IntStream.range(0, points.length)
        .filter(i -> i == 0 || points[i] - points[i - 1] > gap)
        .mapToDouble(i -> points[i])
        .toArray();
  }

  /** The one of some sorted points that is nearest to x. */
  public static double nearest(double[] points, double x) {
    int i = interval(points, x);
    return i + 1 < points.length && points[i + 1] - x < x - points[i] ? points[i + 1] : points[i];
  }
}

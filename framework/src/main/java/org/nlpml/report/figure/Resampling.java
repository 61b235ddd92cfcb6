package org.nlpml.report.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nlpml.data.Samples;

/**
 * Interpolates a stored field by cubics, which never reach across the domain's edge. Time is not
 * interpolated: it takes the nearest frame.
 *
 * @param modulus whether the field has kinks at its zeros, and is better joined by straight lines
 * @param edge of the domain, across which the field may jump
 */
record Resampling(boolean modulus, OptionalDouble edge) {
  /** A map has at least so many pixels across. */
  private static final int PIXELS = 200;

  /** The field on even grids that are fine enough for a picture. */
  static Samples forMap(Samples field, boolean modulus, OptionalDouble edge) {
    Samples even = field;
    for (String axis : field.axes()) {
      double[] own = field.points(axis);
      int cells = own.length - 1;
      if (axis.equals(Samples.TIME) ? !isEven(own) : cells < PIXELS || !isEven(own)) {
        even =
            new Resampling(modulus, edge)
                .along(
                    even,
                    axis,
                    steps(own[0], own[cells], Math.max(1, cells) * (1 + PIXELS / own.length)));
      }
    }
    return even;
  }

  private static boolean isEven(double[] grid) {
    if (grid.length < 3) {
      return true;
    }
    double[] even = steps(grid[0], grid[grid.length - 1], grid.length - 1);
    return IntStream.range(0, grid.length)
        .allMatch(i -> Math.abs(grid[i] - even[i]) <= 1e-3 * (even[1] - even[0]));
  }

  static double[] steps(double from, double to, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> from + (to - from) * i / count)
        .toArray();
  }

  /** The field at other points of one axis. A single point removes the axis. */
  Samples along(Samples field, String axis, double... points) {
    double[] grid = field.points(axis);
    int inner = field.stride(field.axes().indexOf(axis));
    double[] re = new double[field.re().length / grid.length * points.length];
    double[] im = new double[field.isReal() ? 0 : re.length];
    for (int p = 0; p < points.length; p++) {
      int[] stencil =
          !Samples.SPACE.contains(axis)
              ? new int[] {nearest(grid, points[p])}
              : stencil(grid, points[p]);
      for (int node : stencil) {
        double weight = 1;
        for (int other : stencil) {
          weight *= other == node ? 1 : (points[p] - grid[other]) / (grid[node] - grid[other]);
        }
        for (int i = 0; i < re.length / points.length; i++) {
          int from = (i / inner * grid.length + node) * inner + i % inner;
          int to = (i / inner * points.length + p) * inner + i % inner;
          re[to] += weight * field.re()[from];
          if (im.length > 0) {
            im[to] += weight * field.im()[from];
          }
        }
      }
    }
    Map<String, double[]> axes = new LinkedHashMap<>();
    field.axes().forEach(name -> axes.put(name, field.points(name)));
    axes.compute(axis, (name, old) -> points.length == 1 ? null : points);
    return new Samples(axes, re, im);
  }

  static int nearest(double[] grid, double x) {
    int found = Arrays.binarySearch(grid, x);
    int after = Math.min(grid.length - 1, found < 0 ? -found - 1 : found);
    return after > 0 && x - grid[after - 1] < grid[after] - x ? after - 1 : after;
  }

  /** The nearest points on the same side of the edge. */
  private int[] stencil(double[] grid, double x) {
    double limit = edge.orElse(Double.MAX_VALUE) * (1 + 1e-9);
    int centre = nearest(grid, x);
    return IntStream.range(Math.max(0, centre - 4), Math.min(grid.length, centre + 5))
        .filter(i -> (Math.abs(grid[i]) < limit) == (Math.abs(x) < limit))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(grid[i] - x)))
        .limit(modulus ? 2 : 4)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}

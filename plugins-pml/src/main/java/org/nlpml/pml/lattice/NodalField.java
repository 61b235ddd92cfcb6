package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.GridFunction;
import org.nlpml.support.Cancellation;

/**
 * Values on a product of nodes, joined by straight lines along each axis.
 *
 * @param im empty if they are real
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record NodalField(double[][] grid, double[] re, double[] im) implements BoxSolution {
  @Override
  public double[] nodes(int axis) {
    return grid[axis].clone();
  }

  @Override
  public long unknowns() {
    return re.length;
  }

  @Override
  public void sample(double[][] axes, double[] real, double[] imaginary) {
    sample(-1, axes, real, imaginary);
  }

  @Override
  public GridFunction derivative(int axis) {
    return (axes, real, imaginary) -> sample(axis, axes, real, imaginary);
  }

  /** The two nodes around each of some points, and their weights. */
  private record Rule(int[] below, double[] lower, double[] upper) {
    static Rule of(double[] nodes, double[] points, boolean slope) {
      Rule rule =
          new Rule(new int[points.length], new double[points.length], new double[points.length]);
      for (int i = 0; i < points.length; i++) {
        int below = Grids.interval(nodes, points[i]);
        double width =
            nodes.length == 1 ? Double.POSITIVE_INFINITY : nodes[below + 1] - nodes[below];
        rule.below[i] = below;
        rule.upper[i] = (slope ? 1 : points[i] - nodes[below]) / width;
        rule.lower[i] = (slope ? 0 : 1) - rule.upper[i];
      }
      return rule;
    }
  }

  private void sample(int sloped, double[][] axes, double[] real, double[] imaginary) {
    Rule[] rules =
        IntStream.range(0, grid.length)
            .mapToObj(axis -> Rule.of(grid[axis], axes[axis], axis == sloped))
            .toArray(Rule[]::new);
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    int across = axes[0].length;
    IntStream.range(0, real.length / Math.max(1, across))
        .parallel()
        .forEach(
            line -> {
              Cancellation.check();
              for (int corner = 0; corner < 1 << (grid.length - 1); corner++) {
                double weight = 1;
                int start = 0;
                for (int axis = 1, rest = line, stride = grid[0].length;
                    axis < grid.length;
                    rest /= axes[axis].length, stride *= grid[axis++].length) {
                  int i = rest % axes[axis].length;
                  int upper = corner >> (axis - 1) & 1;
                  weight *= upper == 1 ? rules[axis].upper[i] : rules[axis].lower[i];
                  start += stride * (rules[axis].below[i] + upper);
                }
                add(rules[0], weight, re, start, real, line * across);
                add(rules[0], weight, im, start, imaginary, line * across);
              }
            });
  }

  private static void add(
      Rule rule, double weight, double[] values, int start, double[] sum, int first) {
    for (int i = 0; weight != 0 && values.length > 0 && i < rule.below.length; i++) {
      sum[first + i] +=
          weight
              * (rule.lower[i] * values[start + rule.below[i]]
                  + rule.upper[i] * values[start + rule.below[i] + 1]);
    }
  }
}

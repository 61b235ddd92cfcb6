package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GridFunction;
import org.nlpml.support.Cancellation;

/**
 * Values on a product of nodes, joined by straight lines along each axis, but not across a gap.
 *
 * @param im empty if they are real
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record NodalField(double[][] grid, double[] re, double[] im, Gaps gaps) implements BoxSolution {
  /** Less than this is the rounding of a point that lies on a node in a hole. */
  private static final double NO_WEIGHT = 1e-9;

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
              if (sloped < 0 && gaps.exist()) {
                resample(rules, axes, line, real, imaginary);
              }
            });
  }

  /** Samples again those points of a line that lie by a gap, from the nodes on their own side. */
  private void resample(
      Rule[] rules, double[][] axes, int line, double[] real, double[] imaginary) {
    int[] places = new int[grid.length];
    int[] strides = new int[grid.length];
    double[] point = new double[grid.length];
    int start = 0;
    strides[0] = 1;
    for (int axis = 1, rest = line; axis < grid.length; rest /= axes[axis++].length) {
      places[axis] = rest % axes[axis].length;
      point[axis] = axes[axis][places[axis]];
      strides[axis] = strides[axis - 1] * grid[axis - 1].length;
      start += strides[axis] * rules[axis].below[places[axis]];
    }
    for (int i = 0; i < axes[0].length; i++) {
      int cell = start + rules[0].below[i];
      if (!gaps.touch(cell)) {
        continue;
      }
      places[0] = i;
      point[0] = axes[0][i];
      double total = 0;
      Complex sum = Complex.ZERO;
      for (int corner = 0; corner < 1 << grid.length; corner++) {
        double weight = 1;
        int node = cell;
        for (int axis = 0; axis < grid.length; axis++) {
          int upper = corner >> axis & 1;
          weight *= (upper == 1 ? rules[axis].upper : rules[axis].lower)[places[axis]];
          node += upper * strides[axis];
        }
        if (weight != 0) {
          weight *= gaps.share(point, node);
          total += weight;
          sum = sum.plus(Complex.of(re[node], im.length == 0 ? 0 : im[node]).times(weight));
        }
      }
      if (total > NO_WEIGHT) {
        real[line * axes[0].length + i] = sum.re() / total;
        imaginary[line * axes[0].length + i] = sum.im() / total;
      }
    }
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

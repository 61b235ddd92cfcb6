package org.nlpml.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One Gauss rule on each of adjoining intervals. One for each axis integrates over a box. */
public final class CompositeRule {
  public final double[] points;
  public final double[] weights;

  public CompositeRule(double[] edges, int each) {
    GaussRule rule = GaussRule.of(each);
    points = new double[each * (edges.length - 1)];
    weights = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double half = (edges[i / each + 1] - edges[i / each]) / 2;
      points[i] = edges[i / each] + half * (1 + rule.node(i % each));
      weights[i] = half * rule.weight(i % each);
    }
  }

  private CompositeRule(CompositeRule whole, int[] kept) {
    points = Arrays.stream(kept).mapToDouble(i -> whole.points[i]).toArray();
    weights = Arrays.stream(kept).mapToDouble(i -> whole.weights[i]).toArray();
  }

  public static double[][] points(List<CompositeRule> rules) {
    return rules.stream().map(rule -> rule.points).toArray(double[][]::new);
  }

  public static double[][] weights(List<CompositeRule> rules) {
    return rules.stream().map(rule -> rule.weights).toArray(double[][]::new);
  }

  /** The rule for a function that is zero but at some of the points. */
  public CompositeRule only(IntPredicate kept) {
    return new CompositeRule(this, IntStream.range(0, points.length).filter(kept).toArray());
  }

  /** Cuts each interval into equal parts that are no wider than a width. */
  public static double[] divided(double[] edges, double width) {
    return Grids.union(
        IntStream.range(1, edges.length)
            .mapToObj(
                i -> {
                  double parts = Math.ceil((edges[i] - edges[i - 1]) / width - 1e-9);
                  return Grids.uniform(edges[i - 1], edges[i], (int) Math.max(1, parts));
                })
            .toArray(double[][]::new));
  }
}

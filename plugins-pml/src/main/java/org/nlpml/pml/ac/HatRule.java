package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.nlpml.numerics.GaussRule;

/**
 * Gauss's rule for the weight {@code 1 - |t|} on [-1, 1]: half the points of a rule on each side.
 */
final class HatRule {
  static final int MOST_POINTS = 6;

  private static final List<HatRule> RULES =
      IntStream.rangeClosed(2, MOST_POINTS).mapToObj(HatRule::new).toList();

  private final double[] nodes;
  private final double[] weights;

  /** By Golub and Welsch, from the recurrence that Stieltjes's procedure finds. */
  private HatRule(int points) {
    GaussRule side = GaussRule.of(points + 1);
    double[] before = new double[side.size()];
    double[] current = new double[side.size()];
    Arrays.fill(current, 1);
    double[] offDiagonal = new double[points - 1];
    for (int n = 0; n < offDiagonal.length; n++) {
      double[] next = new double[current.length];
      double square = 0;
      for (int i = 0; i < next.length; i++) {
        double t = (1 + side.node(i)) / 2;
        next[i] = t * current[i] - (n == 0 ? 0 : offDiagonal[n - 1]) * before[i];
        square += side.weight(i) * (1 - t) * next[i] * next[i];
      }
      double norm = Math.sqrt(square);
      offDiagonal[n] = norm;
      before = current;
      current = Arrays.stream(next).map(value -> value / norm).toArray();
    }
    EigenDecomposition eigen = new EigenDecomposition(new double[points], offDiagonal);
    nodes = eigen.getRealEigenvalues();
    weights =
        IntStream.range(0, points)
            .mapToDouble(i -> Math.pow(eigen.getEigenvector(i).getEntry(0), 2))
            .toArray();
  }

  /** The smallest rule that is exact for a degree below {@code 2 MOST_POINTS}. */
  static HatRule forDegree(int degree) {
    return RULES.get(Math.max(0, degree / 2 - 1));
  }

  int size() {
    return nodes.length;
  }

  double node(int i) {
    return nodes[i];
  }

  double weight(int i) {
    return weights[i];
  }
}

package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.nlpml.numerics.GaussRule;

/**
 * Gauss's rule for the weight {@code 1 - |t|} on [-1, 1]: half the points of a rule on each side.
 */
final class HatRule {
  static final int MOST_POINTS = 11;

  private static final AtomicReferenceArray<HatRule> RULES =
      new AtomicReferenceArray<>(MOST_POINTS + 1);

  private final double[] nodes;
  private final double[] weights;

  /** From the Jacobi matrix's eigenvectors (Golub and Welsch, Math. Comp. 23 (1969), 221–230). */
  private HatRule(int points) {
    EigenDecomposition jacobi = new EigenDecomposition(new double[points], recurrence(points - 1));
    nodes = jacobi.getRealEigenvalues();
    weights = Arrays.stream(jacobi.getV().getRow(0)).map(first -> first * first).toArray();
  }

  /**
   * The numbers b in {@code b(n) p(n + 1) = t p(n) - b(n - 1) p(n - 1)}, by Stieltjes's procedure.
   */
  private static double[] recurrence(int points) {
    GaussRule side = GaussRule.of(MOST_POINTS + 1);
    double[] before = new double[side.size()];
    double[] current = new double[side.size()];
    Arrays.fill(current, 1);
    double[] recurrence = new double[points];
    for (int n = 0; n < points; n++) {
      double[] next = new double[current.length];
      double square = 0;
      for (int i = 0; i < next.length; i++) {
        double t = (1 + side.node(i)) / 2;
        next[i] = t * current[i] - (n == 0 ? 0 : recurrence[n - 1]) * before[i];
        square += side.weight(i) * (1 - t) * next[i] * next[i];
      }
      recurrence[n] = Math.sqrt(square);
      for (int i = 0; i < next.length; i++) {
        next[i] /= recurrence[n];
      }
      before = current;
      current = next;
    }
    return recurrence;
  }

  /** The rule of up to {@link #MOST_POINTS} points, which is exact below twice that degree. */
  static HatRule of(int points) {
    HatRule rule = RULES.get(points);
    if (rule == null) {
      rule = new HatRule(points);
      RULES.set(points, rule);
    }
    return rule;
  }

  double node(int i) {
    return nodes[i];
  }

  double weight(int i) {
    return weights[i];
  }
}

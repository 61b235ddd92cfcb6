package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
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

  /** The roots of the orthonormal polynomial, and Christoffel's numbers. */
  private HatRule(int points) {
    double[] recurrence = recurrence(points);
    nodes = new double[points];
    weights = new double[points];
    for (int i = 0; i < points; i++) {
      // With the roots above it divided out, Newton's method falls to the next from 1.
      double t = 1;
      double[] found = evaluate(recurrence, t);
      for (int step = 0; step < 40; step++) {
        double slope = found[1];
        for (int known = 0; known < i; known++) {
          slope -= found[0] / (t - nodes[known]);
        }
        t -= found[0] / slope;
        found = evaluate(recurrence, t);
      }
      nodes[i] = t;
      weights[i] = 1 / found[2];
    }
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

  /** The last polynomial, its slope, and the sum of the squares of those before it. */
  private static double[] evaluate(double[] recurrence, double t) {
    double value = 1;
    double slope = 0;
    double before = 0;
    double slopeBefore = 0;
    double squares = 0;
    for (int n = 0; n < recurrence.length; n++) {
      double b = n == 0 ? 0 : recurrence[n - 1];
      double next = (t * value - b * before) / recurrence[n];
      double nextSlope = (value + t * slope - b * slopeBefore) / recurrence[n];
      squares += value * value;
      before = value;
      slopeBefore = slope;
      value = next;
      slope = nextSlope;
    }
    return new double[] {value, slope, squares};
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

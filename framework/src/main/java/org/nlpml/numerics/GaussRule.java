package org.nlpml.numerics;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;
import org.nlpml.support.Cancellation;

/** The Gauss-Legendre rule of n points on [-1, 1], exact to degree 2n - 1. */
public final class GaussRule {
  public static final int MOST_POINTS = 64;

  private static final AtomicReferenceArray<GaussRule> RULES =
      new AtomicReferenceArray<>(MOST_POINTS + 1);

  private final double[] nodes;
  private final double[] weights;

  /** By Newton's method on the polynomial, from Tricomi's estimate of each root. */
  private GaussRule(int points) {
    nodes = new double[points];
    weights = new double[points];
    double[] p = new double[points + 1];
    for (int i = 0; 2 * i < points; i++) {
      double t =
          2 * i + 1 == points
              ? 0
              : Math.cos(Math.PI * (i + 0.75) / (points + 0.5))
                  * (1 - (points - 1) / (8.0 * points * points * points));
      double slope = 0;
      double step = 0;
      for (int round = 0; round < 4; round++) {
        t -= step;
        Legendre.values(t, p);
        slope = points * (p[points - 1] - t * p[points]) / ((1 - t) * (1 + t));
        step = p[points] / slope;
      }
      nodes[i] = step - t;
      nodes[points - 1 - i] = t - step;
      // The last step is below the spacing of doubles, but near the ends the weight still feels it.
      weights[i] = 2 / (((1 - t) * (1 + t) - 2 * t * step) * slope * slope);
      weights[points - 1 - i] = weights[i];
    }
  }

  public static GaussRule of(int points) {
    GaussRule rule = RULES.get(points);
    if (rule == null) {
      rule = new GaussRule(points);
      RULES.set(points, rule);
    }
    return rule;
  }

  /** The smallest rule that is exact for the degree, or else the largest there is. */
  public static GaussRule forDegree(int degree) {
    return of(Math.min(MOST_POINTS, degree / 2 + 1));
  }

  public int size() {
    return nodes.length;
  }

  public double node(int i) {
    return nodes[i];
  }

  public double weight(int i) {
    return weights[i];
  }

  /** Visits the rule moved to [from, to]. */
  public void visit(double from, double to, PairKernel.Node visitor) {
    Cancellation.check();
    double half = (to - from) / 2;
    for (int i = 0; i < nodes.length; i++) {
      visitor.accept(from + half * (1 + nodes[i]), half * weights[i]);
    }
  }

  /** Visits the rule on equal parts of [from, to], none wider than the given width. */
  public void visit(double from, double to, double width, PairKernel.Node visitor) {
    int parts = Math.max(1, (int) Math.ceil((to - from) / width));
    double step = (to - from) / parts;
    for (int part = 0; part < parts; part++) {
      visit(from + part * step, part == parts - 1 ? to : from + (part + 1) * step, visitor);
    }
  }

  /** The integral over adjoining intervals, with this rule on each. */
  public double integral(double[] edges, DoubleUnaryOperator function) {
    double[] sum = {0};
    visit(
        edges,
        Double.POSITIVE_INFINITY,
        (x, weight) -> sum[0] += weight * function.applyAsDouble(x));
    return sum[0];
  }

  /** Visits the rule on adjoining intervals, cut into parts no wider than the given width. */
  public void visit(double[] edges, double width, PairKernel.Node visitor) {
    for (int i = 1; i < edges.length; i++) {
      visit(edges[i - 1], edges[i], width, visitor);
    }
  }

  /** The integral of a complex function by that composite rule. */
  public Complex sum(double[] edges, double width, DoubleFunction<Complex> function) {
    ComplexSum sum = new ComplexSum();
    visit(edges, width, (x, weight) -> sum.add(function.apply(x), weight));
    return sum.value();
  }
}

package org.nlpml.pml.galerkin;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nlpml.numerics.GaussRule;

/** Interpolation at the nodes of a Gauss rule, by the barycentric formula. */
final class Lagrange {
  private static final Map<GaussRule, Lagrange> KNOWN = new ConcurrentHashMap<>();

  private final GaussRule rule;
  private final double[] weights;

  private Lagrange(GaussRule rule) {
    this.rule = rule;
    weights = new double[rule.size()];
    for (int k = 0; k < weights.length; k++) {
      double product = 1;
      for (int j = 0; j < weights.length; j++) {
        product *= j == k ? 1 : rule.node(k) - rule.node(j);
      }
      weights[k] = 1 / product;
    }
  }

  static Lagrange of(GaussRule rule) {
    return KNOWN.computeIfAbsent(rule, Lagrange::new);
  }

  /** Fills the array with the values at t of the polynomials that are 1 at one node each. */
  void values(double t, double[] into) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      into[k] = weights[k] / (t == rule.node(k) ? 1e-200 : t - rule.node(k));
      sum += into[k];
    }
    double scale = 1 / sum;
    for (int k = 0; k < weights.length; k++) {
      into[k] *= scale;
    }
  }
}

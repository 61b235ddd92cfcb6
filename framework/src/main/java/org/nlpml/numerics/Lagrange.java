package org.nlpml.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The second barycentric formula of Berrut and Trefethen, SIAM Review 46 (2004), 501–517. */
public final class Lagrange {
  private static final Map<GaussRule, Lagrange> KNOWN = new ConcurrentHashMap<>();

  private final double[] nodes;
  private final double[] weights;

  public Lagrange(double[] nodes) {
    this.nodes = nodes.clone();
    weights = new double[nodes.length];
    for (int k = 0; k < weights.length; k++) {
      double product = 1;
      for (int j = 0; j < weights.length; j++) {
        product *= j == k ? 1 : nodes[k] - nodes[j];
      }
      weights[k] = 1 / product;
    }
  }

  public static Lagrange of(GaussRule rule) {
    return KNOWN.computeIfAbsent(
        rule, key -> new Lagrange(IntStream.range(0, key.size()).mapToDouble(key::node).toArray()));
  }

  /** Fills the array with the values at t of the polynomials that are 1 at one node each. */
  public void values(double t, double[] into) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      into[k] = weights[k] / (t == nodes[k] ? 1e-200 : t - nodes[k]);
      sum += into[k];
    }
    double scale = 1 / sum;
    for (int k = 0; k < weights.length; k++) {
      into[k] *= scale;
    }
  }
}

package org.nlpml.numerics;

import org.nlpml.spi.Complex;

/** The Legendre polynomials, by {@code P(n+1) = A(n) t P(n) - B(n) P(n-1)}. */
public final class Legendre {
  private static final int MOST = GaussRule.MOST_POINTS;
  private static final double[] A = new double[MOST];
  private static final double[] B = new double[MOST];

  static {
    for (int n = 0; n < MOST; n++) {
      A[n] = (2.0 * n + 1) / (n + 1);
      B[n] = n / (n + 1.0);
    }
  }

  private Legendre() {}

  /** Fills the array, of two or more places, with {@code P(n)(t)}. */
  public static void values(double t, double[] values) {
    values[0] = 1;
    values[1] = t;
    for (int n = 1; n < values.length - 1; n++) {
      values[n + 1] = A[n] * t * values[n] - B[n] * values[n - 1];
    }
  }

  /**
   * Fills the array with {@code (P(n)(u) - P(n)(t))/(u - t)}, without cancellation as u nears t.
   */
  public static void dividedDifferences(double t, double u, double[] differences) {
    differences[0] = 0;
    differences[1] = 1;
    double before = 1;
    double value = t;
    for (int n = 1; n < differences.length - 1; n++) {
      differences[n + 1] = A[n] * (u * differences[n] + value) - B[n] * differences[n - 1];
      double next = A[n] * t * value - B[n] * before;
      before = value;
      value = next;
    }
  }

  /** Sums a series by Clenshaw's recurrence. */
  static Complex sum(double[] re, double[] im, double t) {
    double re1 = 0;
    double re2 = 0;
    double im1 = 0;
    double im2 = 0;
    for (int n = re.length - 1; n >= 0; n--) {
      double a = A[n] * t;
      double re0 = re[n] - B[n + 1] * re2 + a * re1;
      double im0 = im[n] - B[n + 1] * im2 + a * im1;
      re2 = re1;
      re1 = re0;
      im2 = im1;
      im1 = im0;
    }
    return Complex.of(re1, im1);
  }

  /**
   * The Gauss-Lobatto nodes on [-1, 1]: its ends and the extrema of the polynomial of this degree.
   */
  public static double[] lobattoNodes(int degree) {
    double[] nodes = new double[degree + 1];
    double[] p = new double[degree + 1];
    for (int i = 0; 2 * i < degree; i++) {
      double t = -Math.cos(Math.PI * i / degree);
      for (int step = 0; step < 20 && i > 0; step++) {
        values(t, p);
        t -= (t * p[degree] - p[degree - 1]) / ((degree + 1) * p[degree]);
      }
      nodes[i] = t;
      nodes[degree - i] = -t;
    }
    return nodes;
  }
}

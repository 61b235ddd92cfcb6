package org.nlpml.pml.ac;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Chebyshev series from values at the extreme points, in rising order. */
final class Chebyshev {
  private static final Map<Integer, double[][]> ANALYSES = new ConcurrentHashMap<>();

  /** The terms, in its rows, of the Lagrange functions of a {@link Basis}. */
  static final SmallMatrix OF_LAGRANGE = ofLagrange();

  private Chebyshev() {}

  private static SmallMatrix ofLagrange() {
    double[] entries = new double[Basis.RANK * Basis.RANK];
    for (int n = 0; n < Basis.RANK; n++) {
      System.arraycopy(analysis(Basis.RANK - 1)[n], 0, entries, n * Basis.RANK, Basis.RANK);
    }
    return new SmallMatrix(Basis.RANK, Basis.RANK, entries);
  }

  /**
   * Sums {@link Basis#RANK} complex terms, the real parts first, by Clenshaw's recurrence. The
   * sum's real part goes to a place, and its imaginary part some way after it.
   */
  static void sum(double[] terms, double t, double[] sums, int place, int apart) {
    double re = 0;
    double im = 0;
    double laterRe = 0;
    double laterIm = 0;
    for (int n = Basis.RANK - 1; n > 0; n--) {
      double nextRe = (terms[n] - laterRe) + 2 * t * re;
      double nextIm = (terms[Basis.RANK + n] - laterIm) + 2 * t * im;
      laterRe = re;
      laterIm = im;
      re = nextRe;
      im = nextIm;
    }
    sums[place] = (terms[0] - laterRe) + t * re;
    sums[place + apart] = (terms[Basis.RANK] - laterIm) + t * im;
  }

  /** The i-th of {@code degree + 1} points in [0, 1]. */
  static double point(int i, int degree) {
    return (1 - Math.cos(Math.PI * i / degree)) / 2;
  }

  /** For each term, the weights of the values. */
  static double[][] analysis(int degree) {
    return ANALYSES.computeIfAbsent(degree, Chebyshev::findAnalysis);
  }

  private static double[][] findAnalysis(int degree) {
    double[] cosines = new double[2 * degree];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = Math.cos(Math.PI * Math.min(i, 2 * degree - i) / degree);
    }
    double[][] weights = new double[degree + 1][degree + 1];
    for (int n = 0; n <= degree; n++) {
      for (int i = 0; i <= degree; i++) {
        double ends = (i % degree == 0 ? 0.5 : 1) * (n % degree == 0 ? 0.5 : 1);
        weights[n][i] = 2 * ends / degree * cosines[n * (degree - i) % (2 * degree)];
      }
    }
    return weights;
  }

  /** The first polynomials at a point of [-1, 1]. */
  static void values(double t, double[] values) {
    double before = t;
    double current = 1;
    for (int n = 0; n < values.length; n++) {
      values[n] = current;
      double next = 2 * t * current - before;
      before = current;
      current = next;
    }
  }

  /**
   * What a series is likely to leave out, from the sizes of its last two terms. The one before the
   * last is weighed down, since the next one of its parity is smaller still.
   */
  static double tail(double before, double last) {
    return Math.max(0.15 * before, last);
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      double size = Math.abs(value);
      largest = size <= largest ? largest : size;
    }
    return largest;
  }
}

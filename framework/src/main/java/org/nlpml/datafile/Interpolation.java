package org.nlpml.datafile;

import java.util.Locale;
import org.nlpml.spi.Parameter;
import org.nlpml.yaml.Node;

/** What lies between the rows of a table. */
public enum Interpolation {
  /** The not-a-knot spline, which is of fourth order up to its ends. */
  CUBIC,
  LINEAR,
  /** Each row's value holds up to the next larger point. */
  STEPS,
  /**
   * A cubic that stays between its two rows, with the slopes of Fritsch and Butland, SIAM J. Sci.
   * Stat. Comput. 5 (1984), 300–304.
   */
  MONOTONE;

  /** The key that chooses one. */
  public static final String KEY = Parameter.interpolation().name();

  /** The one that a map of a study chooses, or else the usual one. */
  public static Interpolation in(Node owner, Interpolation usual) {
    Parameter declared = Parameter.interpolation();
    return owner
        .get(KEY)
        .map(word -> valueOf(word.choice(declared.choices()).toUpperCase(Locale.ROOT)))
        .orElse(usual);
  }

  /** The coefficients of 1, t, t² and t³ on each interval, across which t runs from 0 to 1. */
  double[][] pieces(double[] x, double[] y) {
    int n = x.length - 1;
    double[][] pieces = new double[n][4];
    double[] slopes = degree() == 3 && n > 1 ? slopes(x, y) : new double[0];
    for (int i = 0; i < n; i++) {
      double rise = y[i + 1] - y[i];
      pieces[i][0] = y[i];
      pieces[i][1] = this == STEPS ? 0 : rise;
      if (slopes.length > 0) {
        double start = slopes[i] * (x[i + 1] - x[i]);
        double end = slopes[i + 1] * (x[i + 1] - x[i]);
        pieces[i][1] = start;
        pieces[i][2] = 3 * rise - 2 * start - end;
        pieces[i][3] = start + end - 2 * rise;
      }
    }
    return pieces;
  }

  int degree() {
    return this == STEPS ? 0 : this == LINEAR ? 1 : 3;
  }

  /** Commons Math has only the natural spline, whose error at the ends is of second order. */
  private double[] slopes(double[] x, double[] y) {
    int n = x.length - 1;
    double[] h = new double[n];
    double[] chord = new double[n];
    for (int i = 0; i < n; i++) {
      h[i] = x[i + 1] - x[i];
      chord[i] = (y[i + 1] - y[i]) / h[i];
    }
    if (this == MONOTONE) {
      return monotoneSlopes(h, chord);
    }
    if (n == 2) {
      double middle = (h[1] * chord[0] + h[0] * chord[1]) / (h[0] + h[1]);
      return new double[] {2 * chord[0] - middle, middle, 2 * chord[1] - middle};
    }
    // The tridiagonal system, eliminated as it is set up.
    double[] upper = new double[n + 1];
    double[] slopes = new double[n + 1];
    upper[0] = (h[0] + h[1]) / h[1];
    slopes[0] = endLoad(h[0], h[1], chord[0], chord[1]) / h[1];
    for (int i = 1; i <= n; i++) {
      double lower = i < n ? h[i] : h[n - 1] + h[n - 2];
      double pivot = (i < n ? 2 * (h[i - 1] + h[i]) : h[n - 2]) - lower * upper[i - 1];
      double load =
          i < n
              ? 3 * (h[i] * chord[i - 1] + h[i - 1] * chord[i])
              : endLoad(h[n - 1], h[n - 2], chord[n - 1], chord[n - 2]);
      upper[i] = h[i - 1] / pivot;
      slopes[i] = (load - lower * slopes[i - 1]) / pivot;
    }
    for (int i = n - 1; i >= 0; i--) {
      slopes[i] -= upper[i] * slopes[i + 1];
    }
    return slopes;
  }

  /** The right side of the condition that the two pieces at an end are one cubic. */
  private static double endLoad(double outer, double inner, double outerChord, double innerChord) {
    return ((3 * outer + 2 * inner) * inner * outerChord + outer * outer * innerChord)
        / (outer + inner);
  }

  /**
   * A weighted harmonic mean of the two chords, or 0 at an extremum. An end takes its own chord.
   */
  private static double[] monotoneSlopes(double[] h, double[] chord) {
    int n = h.length;
    double[] slopes = new double[n + 1];
    slopes[0] = chord[0];
    slopes[n] = chord[n - 1];
    for (int i = 1; i < n; i++) {
      double share = (h[i - 1] + 2 * h[i]) / (3 * (h[i - 1] + h[i]));
      slopes[i] =
          chord[i - 1] * chord[i] > 0 ? 1 / (share / chord[i - 1] + (1 - share) / chord[i]) : 0;
    }
    return slopes;
  }

  /** A piece's value at a share of its interval. */
  static double value(double[] piece, double t) {
    return piece[0] + t * (piece[1] + t * (piece[2] + t * piece[3]));
  }
}

package org.nlpml.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nlpml.support.Cancellation;

/**
 * Least squares with nonnegative weights, by the active-set method of Lawson and Hanson, Solving
 * Least Squares Problems (1974), chapter 23. Neither Commons Math nor EJML has it, or a QR
 * factorization that can gain and lose a column.
 *
 * <p>All columns are kept rotated so that the chosen ones are triangular. The gain of each other
 * column then keeps its digits, and nearly parallel columns still fit to about 1e-14.
 */
public final class NonnegativeFit {
  private final double[][] columns;
  private final double[] target;
  private final double[] lengths;
  private final double[] weights;
  private final List<Integer> chosen = new ArrayList<>();

  private NonnegativeFit(double[][] given, double[] wanted) {
    columns = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    target = wanted.clone();
    lengths = Arrays.stream(given).mapToDouble(column -> Math.sqrt(dot(column, column))).toArray();
    weights = new double[given.length];
  }

  /** The weights, few of them positive, once the residual's length is enough or cannot fall. */
  public static double[] of(double[][] columns, double[] target, double enough) {
    NonnegativeFit fit = new NonnegativeFit(columns, target);
    for (int step = 0; step < 10 * columns.length; step++) {
      Cancellation.check();
      int best = fit.best();
      if (best < 0 || fit.dot(fit.target, fit.target) <= enough * enough) {
        break;
      }
      fit.chosen.add(best);
      fit.clearBelow(fit.chosen.size() - 1, target.length);
      fit.settle();
    }
    return fit.weights;
  }

  /** The product of the parts that the chosen columns do not span. */
  private double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = chosen.size(); i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  private int best() {
    int best = -1;
    double most = 1e-4 * Math.sqrt(dot(target, target));
    for (int j = 0; j < columns.length; j++) {
      double free = Math.sqrt(dot(columns[j], columns[j]));
      double gain = free > 1e-14 * lengths[j] ? dot(columns[j], target) / free : 0;
      if (gain > most) {
        most = gain;
        best = j;
      }
    }
    return best;
  }

  /** Rotates rows until a chosen column is zero from below the diagonal to an end. */
  private void clearBelow(int place, int end) {
    double[] pivot = columns[chosen.get(place)];
    for (int i = place + 1; i < end; i++) {
      double radius = Math.hypot(pivot[place], pivot[i]);
      if (radius > 0) {
        double cos = pivot[place] / radius;
        double sin = pivot[i] / radius;
        for (int j = 0; j <= columns.length; j++) {
          double[] column = j < columns.length ? columns[j] : target;
          double upper = column[place];
          column[place] = cos * upper + sin * column[i];
          column[i] = cos * column[i] - sin * upper;
        }
        pivot[i] = 0;
      }
    }
  }

  /** Moves towards the unconstrained weights, dropping each column whose weight reaches zero. */
  private void settle() {
    while (true) {
      double[] free = Arrays.copyOf(target, chosen.size());
      double step = 1;
      int blocking = -1;
      for (int i = free.length - 1; i >= 0; i--) {
        double[] column = columns[chosen.get(i)];
        free[i] /= column[i];
        for (int above = 0; above < i; above++) {
          free[above] -= free[i] * column[above];
        }
        double now = weights[chosen.get(i)];
        if (free[i] < 0 && now / (now - free[i]) < step) {
          step = now / (now - free[i]);
          blocking = i;
        }
      }
      for (int i = 0; i < free.length; i++) {
        int j = chosen.get(i);
        weights[j] = Math.max(0, (1 - step) * weights[j] + step * free[i]);
      }
      if (blocking < 0) {
        return;
      }
      weights[chosen.remove(blocking)] = 0;
      for (int i = blocking; i < chosen.size(); i++) {
        clearBelow(i, i + 2);
      }
    }
  }
}

package org.nlpml.pml.ac;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The entries of patches of one shape, as a Chebyshev series in the place where they start. */
final class PatchSeries {
  private final double from;
  private final double to;
  private final double[][] terms;

  private @Nullable PatchSeries sums;

  PatchSeries(double from, double to, double[][] terms) {
    this.from = from;
    this.to = to;
    this.terms = terms;
  }

  static PatchSeries constant(double[] entries) {
    return new PatchSeries(0, 0, new double[][] {entries});
  }

  /** The entries, which may be put at the start of the scratch array and must not be changed. */
  double[] at(double place, double[] scratch) {
    if (terms.length == 1) {
      return terms[0];
    }
    double[] weights = new double[terms.length];
    Chebyshev.values(((place - from) - (to - place)) / (to - from), weights);
    combine(weights, terms, scratch);
    return scratch;
  }

  /** The entries in an array of just their length. */
  double[] at(double place) {
    return terms.length == 1 ? terms[0] : at(place, new double[terms[0].length]);
  }

  /**
   * The series of each row's sum and then each column's, with the real and imaginary parts in turn.
   * It is kept, so the weights of the rows and columns must always be the same.
   */
  PatchSeries sums(double[] rows, double[] columns) {
    if (sums == null) {
      double[][] summed = new double[terms.length][];
      for (int n = 0; n < terms.length; n++) {
        summed[n] = sums(terms[n], rows, columns);
      }
      sums = new PatchSeries(from, to, summed);
    }
    return sums;
  }

  private static double[] sums(double[] entries, double[] rows, double[] columns) {
    double[] sums = new double[2 * (rows.length + columns.length)];
    for (int line = 0; line < 2 * rows.length; line++) {
      double sum = 0;
      for (int j = 0; j < columns.length; j++) {
        double entry = entries[line * columns.length + j];
        sum += columns[j] * entry;
        sums[2 * (rows.length + j) + line % 2] += rows[line / 2] * entry;
      }
      sums[line] = sum;
    }
    return sums;
  }

  /** Sets an array to a weighted sum of others, three at a time to spare loads and stores. */
  static void combine(double[] weights, double[][] arrays, double[] sum) {
    int length = arrays[0].length;
    Arrays.fill(sum, 0, length, 0);
    for (int n = weights.length - 1; n >= 0; n -= 3) {
      int second = Math.max(n - 1, 0);
      int third = Math.max(n - 2, 0);
      add(
          weights[n],
          arrays[n],
          n > 0 ? weights[second] : 0,
          arrays[second],
          n > 1 ? weights[third] : 0,
          arrays[third],
          sum);
    }
  }

  private static void add(
      double a, double[] first, double b, double[] second, double c, double[] third, double[] sum) {
    for (int i = 0; i < first.length; i++) {
      sum[i] += a * first[i] + b * second[i] + c * third[i];
    }
  }
}

package org.nlpml.physics.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;

/**
 * The profile along the whole line, {@code p((|x| - l)/d)}, with its mean over any interval. The
 * mean comes from divided differences, since subtracting two integrals would lose every digit of an
 * interval as short as a tiny horizon.
 */
final class ProfileTable {
  private final double[] edges;
  private final double[] centres;
  private final double[] scales;

  /** Each piece in powers of {@code t = (x - centre) scale}. */
  private final double[][] powers;

  /** The same divided by n + 1, which are the antiderivative's. */
  private final double[][] integrated;

  /** The integral from 0 to each edge. */
  private final double[] sums;

  ProfileTable(ProfileShape shape, double l, double d) {
    List<Series> pieces = shape.pieces();
    int middle = pieces.size() + 1;
    int count = 2 * middle + 1;
    edges = new double[count + 1];
    sums = new double[count + 1];
    centres = new double[count];
    scales = new double[count];
    powers = new double[count][];
    powers[middle] = new double[] {0};
    for (int i = 1; i <= middle; i++) {
      boolean beyond = i == middle;
      Series piece = beyond ? Series.constant(1, 2, Complex.of(shape.beyond())) : pieces.get(i - 1);
      double[] right = toPowers(piece);
      powers[middle + i] = right;
      powers[middle - i] =
          IntStream.range(0, right.length)
              .mapToDouble(n -> n % 2 == 0 ? right[n] : -right[n])
              .toArray();
      edges[middle + i] = l + d * piece.from();
      centres[middle + i] = l + d * piece.middle();
      scales[middle + i] = 2 / (d * piece.width());
      sums[middle + i + 1] = sums[middle + i] + d * piece.integral().re();
      edges[middle - i + 1] = -edges[middle + i];
      centres[middle - i] = -centres[middle + i];
      scales[middle - i] = scales[middle + i];
      sums[middle - i] = -sums[middle + i + 1];
    }
    edges[0] = Double.NEGATIVE_INFINITY;
    edges[count] = Double.POSITIVE_INFINITY;
    integrated =
        Arrays.stream(powers)
            .map(c -> IntStream.range(0, c.length).mapToDouble(n -> c[n] / (n + 1)).toArray())
            .toArray(double[][]::new);
  }

  private static double[] toPowers(Series series) {
    int size = series.size();
    double[] sum = new double[size];
    double[] before = new double[size + 1];
    double[] legendre = new double[size + 1];
    legendre[0] = 1;
    for (int n = 0; n < size; n++) {
      double[] next = new double[size + 1];
      for (int j = 0; j <= n; j++) {
        sum[j] += series.coefficient(n).re() * legendre[j];
        next[j + 1] += (2.0 * n + 1) / (n + 1) * legendre[j];
        next[j] -= n / (n + 1.0) * before[j];
      }
      before = legendre;
      legendre = next;
    }
    return sum;
  }

  int piece(double x) {
    // Nearly every call is for the right-hand layer's first piece, which is all of a polynomial
    // one.
    int first = centres.length / 2 + 1;
    return x >= edges[first] && x < edges[first + 1] ? first : Grids.interval(edges, x);
  }

  double value(int piece, double x) {
    double t = (x - centres[piece]) * scales[piece];
    double[] c = powers[piece];
    double sum = 0;
    for (int n = c.length - 1; n >= 0; n--) {
      sum = sum * t + c[n];
    }
    return sum;
  }

  /** The mean over [x, x + s], whose ends lie in the given pieces. */
  double mean(int first, int last, double x, double s) {
    if (first == last) {
      return mean(first, x, x + s);
    }
    double head = (edges[first + 1] - x) * mean(first, x, edges[first + 1]);
    double tail = (s - (edges[last] - x)) * mean(last, edges[last], x + s);
    return (head + (sums[last] - sums[first + 1]) + tail) / s;
  }

  private double mean(int piece, double from, double to) {
    double t = (from - centres[piece]) * scales[piece];
    double u = (to - centres[piece]) * scales[piece];
    double[] c = integrated[piece];
    double quotient = 0;
    double sum = 0;
    for (int n = c.length - 1; n >= 0; n--) {
      quotient = quotient * t + c[n];
      sum = sum * u + quotient;
    }
    return sum;
  }
}

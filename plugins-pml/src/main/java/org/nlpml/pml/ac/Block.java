package org.nlpml.pml.ac;

import org.nlpml.numerics.ComplexVector;

/**
 * A {@link Patch} as a product uses it. Its entries are summed from their series each time, which
 * is quicker than fetching them from memory.
 *
 * @param row where the rows' coefficients start in a vector over the tree
 * @param column the same for the columns
 */
record Block(
    int row, int height, int column, int width, boolean mirrored, int first, PatchSeries series) {

  /** Adds the product with x, and that of its transpose, to y; the parity is ±1. */
  void addProduct(ComplexVector x, ComplexVector y, int parity, double[] scratch) {
    double[] entries = series.at(first, scratch);
    double sign = mirrored ? parity : 1;
    double[] xRe = x.re;
    double[] xIm = x.im;
    double[] yRe = y.re;
    double[] yIm = y.im;
    // Two rows at a time halve the traffic on the columns; an odd last row is paired with nothing.
    for (int i = 0; i < height; i += 2) {
      int next = i + 1 < height ? 1 : 0;
      double upperRe = sign * xRe[row + i];
      double upperIm = sign * xIm[row + i];
      double lowerRe = next * sign * xRe[row + i + next];
      double lowerIm = next * sign * xIm[row + i + next];
      double upperSumRe = 0;
      double upperSumIm = 0;
      double lowerSumRe = 0;
      double lowerSumIm = 0;
      int upper = 2 * i * width;
      int lower = upper + 2 * next * width;
      for (int j = 0; j < width; j++) {
        double a = entries[upper + j];
        double b = entries[upper + width + j];
        double c = entries[lower + j];
        double d = entries[lower + width + j];
        double u = xRe[column + j];
        double v = xIm[column + j];
        upperSumRe += a * u - b * v;
        upperSumIm += a * v + b * u;
        lowerSumRe += c * u - d * v;
        lowerSumIm += c * v + d * u;
        yRe[column + j] += (a * upperRe - b * upperIm) + (c * lowerRe - d * lowerIm);
        yIm[column + j] += (a * upperIm + b * upperRe) + (c * lowerIm + d * lowerRe);
      }
      yRe[row + i] += sign * upperSumRe;
      yIm[row + i] += sign * upperSumIm;
      yRe[row + i + next] += next * sign * lowerSumRe;
      yIm[row + i + next] += next * sign * lowerSumIm;
    }
  }

  /**
   * For a block of the entries themselves, adds {@code a(n, m) (x(m) - x(n))} to y(n) and takes it
   * from y(m). The differences keep k² from drowning in the rounding of 1/h².
   */
  void addFluxes(ComplexVector x, ComplexVector y, double[] scratch) {
    double[] entries = series.at(first, scratch);
    double[] xRe = x.re;
    double[] xIm = x.im;
    double[] yRe = y.re;
    double[] yIm = y.im;
    for (int i = 0; i < height; i++) {
      double ownRe = xRe[row + i];
      double ownIm = xIm[row + i];
      double sumRe = 0;
      double sumIm = 0;
      int start = 2 * i * width;
      for (int j = row == column ? i + 1 : 0; j < width; j++) {
        double a = entries[start + j];
        double b = entries[start + width + j];
        double u = xRe[column + j] - ownRe;
        double v = xIm[column + j] - ownIm;
        double fluxRe = a * u - b * v;
        double fluxIm = a * v + b * u;
        sumRe += fluxRe;
        sumIm += fluxIm;
        yRe[column + j] -= fluxRe;
        yIm[column + j] -= fluxIm;
      }
      yRe[row + i] += sumRe;
      yIm[row + i] += sumIm;
    }
  }
}

package org.nlpml.pml.ac;

import org.nlpml.numerics.ComplexVector;

/**
 * The couplings between two clusters, at their interpolation points. It stands for its transpose
 * too, unless both clusters are the same.
 *
 * @param mirrored whether the columns are the nodes -m, not m
 * @param entries by rows
 */
record Block(Cluster rows, Cluster columns, boolean mirrored, ComplexVector entries) {
  /** Adds the product with x to y, both over the whole tree; the parity is ±1. */
  void addProduct(ComplexVector x, ComplexVector y, int parity) {
    double sign = mirrored ? parity : 1;
    double transposed = rows.equals(columns) ? 0 : sign;
    double[] re = entries.re;
    double[] im = entries.im;
    double[] xRe = x.re;
    double[] xIm = x.im;
    double[] yRe = y.re;
    double[] yIm = y.im;
    int width = columns.rank();
    int column = columns.slot;
    for (int i = 0; i < rows.rank(); i++) {
      double rowRe = transposed * xRe[rows.slot + i];
      double rowIm = transposed * xIm[rows.slot + i];
      double sumRe = 0;
      double sumIm = 0;
      int start = i * width;
      for (int j = 0; j < width; j++) {
        double a = re[start + j];
        double b = im[start + j];
        sumRe += a * xRe[column + j] - b * xIm[column + j];
        sumIm += a * xIm[column + j] + b * xRe[column + j];
        yRe[column + j] += a * rowRe - b * rowIm;
        yIm[column + j] += a * rowIm + b * rowRe;
      }
      yRe[rows.slot + i] += sign * sumRe;
      yIm[rows.slot + i] += sign * sumIm;
    }
  }

  /** The least distance, in cells, between a row's node and a column's. */
  static int gap(Cluster rows, Cluster columns, boolean mirrored) {
    return mirrored ? rows.first + columns.first : columns.first - rows.last();
  }
}

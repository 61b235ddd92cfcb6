package org.nlpml.pml.ac;

import org.nlpml.numerics.BandMatrix;

/** A small complex matrix, as the two real ones that {@link RealMatrices} works on. */
final class Entries {
  final double[][] re;
  final double[][] im;

  Entries(int rows, int columns) {
    this(new double[rows][columns], new double[rows][columns]);
  }

  private Entries(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
  }

  Entries transposed() {
    return new Entries(RealMatrices.transpose(re), RealMatrices.transpose(im));
  }

  void addTo(BandMatrix matrix, int row, int column) {
    for (int i = 0; i < re.length; i++) {
      matrix.add(row + i, column, re[i], im[i]);
    }
  }
}

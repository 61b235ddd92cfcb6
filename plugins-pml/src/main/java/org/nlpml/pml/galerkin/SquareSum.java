package org.nlpml.pml.galerkin;

import org.nlpml.numerics.ComplexVector;

/** Sums {@code weight · v vᵀ} into a block on a matrix's diagonal, many points at a time. */
final class SquareSum {
  private static final int BATCH = 64;

  private final LocalMatrix matrix;
  private final int offset;
  private final int size;

  /** A row for each place of v, and rows of zeros up to a multiple of four. */
  private final double[][] values;

  private final ComplexVector weights = new ComplexVector(BATCH);
  private int count;
  private boolean complex;

  /** Takes the places of v from an offset on, and adds to the same places of the matrix. */
  SquareSum(LocalMatrix matrix, int offset, int size) {
    this.matrix = matrix;
    this.offset = offset;
    this.size = size;
    values = new double[(size + 3) / 4 * 4][BATCH];
  }

  void add(double[] v, double re, double im) {
    for (int i = 0; i < size; i++) {
      values[i][count] = v[offset + i];
    }
    weights.re[count] = re;
    weights.im[count] = im;
    complex |= im != 0;
    if (++count == BATCH) {
      flush();
    }
  }

  /** Brings the matrix up to date. */
  void flush() {
    for (int i = 0; i < size; i += 2) {
      for (int j = 0; j <= i + 1; j += 4) {
        addTile(i, j, weights.re, false);
        if (complex) {
          addTile(i, j, weights.im, true);
        }
      }
    }
    count = 0;
    complex = false;
  }

  /** Rows this short gain nothing from vectors, but eight sums in registers halve the loads. */
  private void addTile(int i, int j, double[] factors, boolean imaginary) {
    double[] upper = values[i];
    double[] lower = values[i + 1];
    double[] first = values[j];
    double[] second = values[j + 1];
    double[] third = values[j + 2];
    double[] fourth = values[j + 3];
    double u0 = 0;
    double u1 = 0;
    double u2 = 0;
    double u3 = 0;
    double l0 = 0;
    double l1 = 0;
    double l2 = 0;
    double l3 = 0;
    for (int k = 0; k < count; k++) {
      double u = factors[k] * upper[k];
      double l = factors[k] * lower[k];
      u0 += u * first[k];
      l0 += l * first[k];
      u1 += u * second[k];
      l1 += l * second[k];
      u2 += u * third[k];
      l2 += l * third[k];
      u3 += u * fourth[k];
      l3 += l * fourth[k];
    }
    double[] tile = {u0, u1, u2, u3, l0, l1, l2, l3};
    for (int n = 0; n < tile.length; n++) {
      matrix.add(offset + i + n / 4, offset + j + n % 4, tile[n], imaginary);
    }
  }
}

package org.nlpml.pml.ac;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nlpml.numerics.ComplexVector;

/** A real matrix of the size of a basis, which moves values between clusters. */
final class SmallMatrix {
  private final int rows;
  private final int columns;

  /** By rows. */
  final double[] entries;

  private final DMatrixRMaj matrix;
  private final DMatrixRMaj transposed;

  SmallMatrix(int rows, int columns, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    matrix = DMatrixRMaj.wrap(rows, columns, entries);
    transposed = CommonOps_DDRM.transpose(matrix, null);
  }

  /** This matrix times another with as many rows as this has columns. */
  SmallMatrix times(SmallMatrix other) {
    return new SmallMatrix(rows, other.columns, other.after(entries));
  }

  SmallMatrix transpose() {
    return new SmallMatrix(columns, rows, transposed.data);
  }

  /** Some rows times this matrix. */
  double[] after(double[] left) {
    double[] product = new double[left.length / rows * columns];
    addAfter(left, product);
    return product;
  }

  void addAfter(double[] left, double[] sum) {
    int height = left.length / rows;
    CommonOps_DDRM.multAdd(
        DMatrixRMaj.wrap(height, rows, left), matrix, DMatrixRMaj.wrap(height, columns, sum));
  }

  /** This matrix's transpose times as many rows as it has. */
  double[] before(double[] right) {
    double[] product = new double[right.length / rows * columns];
    addBefore(right, product);
    return product;
  }

  void addBefore(double[] right, double[] sum) {
    int width = right.length / rows;
    CommonOps_DDRM.multAdd(
        transposed, DMatrixRMaj.wrap(rows, width, right), DMatrixRMaj.wrap(columns, width, sum));
  }

  /** Adds this matrix, or its transpose, times one part of a vector to another part. */
  void addTimes(boolean transpose, ComplexVector vector, int from, int to) {
    DMatrixRMaj factor = transpose ? transposed : matrix;
    for (int i = 0; i < factor.numRows; i++) {
      double re = 0;
      double im = 0;
      for (int j = 0, at = i * factor.numCols; j < factor.numCols; j++, at++) {
        re += factor.data[at] * vector.re[from + j];
        im += factor.data[at] * vector.im[from + j];
      }
      vector.re[to + i] += re;
      vector.im[to + i] += im;
    }
  }
}

package org.nlpml.pml.ac;

import org.nlpml.numerics.ComplexVector;

/** Products of the small real matrices that move values between clusters. */
final class RealMatrices {
  private RealMatrices() {}

  static double[][] transpose(double[][] matrix) {
    double[][] transpose = new double[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < transpose.length; j++) {
        transpose[j][i] = matrix[i][j];
      }
    }
    return transpose;
  }

  static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right[0].length];
    addProduct(1, left, right, product);
    return product;
  }

  /** Adds a multiple of a product to a sum, four terms at a time to spare loads and stores. */
  static void addProduct(double scale, double[][] left, double[][] right, double[][] sum) {
    for (int i = 0; i < left.length; i++) {
      double[] row = sum[i];
      double[] factors = left[i];
      int k = 0;
      for (; k + 3 < right.length; k += 4) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        double[] first = right[k];
        double[] second = right[k + 1];
        double[] third = right[k + 2];
        double[] fourth = right[k + 3];
        for (int j = 0; j < row.length; j++) {
          row[j] += scale * ((a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]));
        }
      }
      for (; k < right.length; k++) {
        for (int j = 0; j < row.length; j++) {
          row[j] += scale * factors[k] * right[k][j];
        }
      }
    }
  }

  /** Adds the matrix times the stretch of x from one place to the stretch of y from another. */
  static void addProduct(double[][] matrix, ComplexVector x, int from, ComplexVector y, int to) {
    double[] xRe = x.re;
    double[] xIm = x.im;
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double re = 0;
      double im = 0;
      for (int j = 0; j < row.length; j++) {
        re += row[j] * xRe[from + j];
        im += row[j] * xIm[from + j];
      }
      y.re[to + i] += re;
      y.im[to + i] += im;
    }
  }
}

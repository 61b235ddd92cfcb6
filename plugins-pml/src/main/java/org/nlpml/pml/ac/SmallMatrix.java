package org.nlpml.pml.ac;

import org.nlpml.numerics.ComplexVector;

/** A real matrix of the size of a basis, which moves values between clusters. */
final class SmallMatrix {
  final int rows;
  final int columns;

  /** By rows. */
  final double[] entries;

  /** By columns. */
  final double[] transposed;

  SmallMatrix(int rows, int columns, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    transposed = new double[entries.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        transposed[j * rows + i] = entries[i * columns + j];
      }
    }
  }

  /** This matrix times another with as many rows as this has columns. */
  SmallMatrix times(SmallMatrix other) {
    return new SmallMatrix(rows, other.columns, other.after(entries));
  }

  SmallMatrix transpose() {
    return new SmallMatrix(columns, rows, transposed);
  }

  /** Some rows times this matrix. */
  double[] after(double[] left) {
    double[] product = new double[left.length / rows * columns];
    addAfter(left, product);
    return product;
  }

  void addAfter(double[] left, double[] sum) {
    addProduct(left, entries, sum, left.length / rows, rows, columns);
  }

  /** This matrix's transpose times as many rows as it has. */
  double[] before(double[] right) {
    double[] product = new double[right.length / rows * columns];
    addBefore(right, product);
    return product;
  }

  void addBefore(double[] right, double[] sum) {
    addProduct(transposed, right, sum, columns, rows, right.length / rows);
  }

  /**
   * Adds an m × k matrix times a k × n one, in tiles of 2 × 4 that stay in registers. At these
   * sizes EJML's product is slower.
   */
  private static void addProduct(double[] left, double[] right, double[] sum, int m, int k, int n) {
    int wide = m % 2 == 0 ? n - n % 4 : 0;
    for (int i = 0; i < m; i += 2) {
      for (int j = 0; j < wide; j += 4) {
        addTile(left, i * k, right, j, sum, i * n + j, k, n);
      }
    }
    for (int i = 0; i < m && wide < n; i++) {
      for (int j = wide; j < n; j++) {
        double entry = 0;
        for (int p = 0; p < k; p++) {
          entry += left[i * k + p] * right[p * n + j];
        }
        sum[i * n + j] += entry;
      }
    }
  }

  private static void addTile(
      double[] left, int row, double[] right, int column, double[] sum, int place, int k, int n) {
    double upper0 = 0;
    double upper1 = 0;
    double upper2 = 0;
    double upper3 = 0;
    double lower0 = 0;
    double lower1 = 0;
    double lower2 = 0;
    double lower3 = 0;
    for (int p = 0, at = column; p < k; p++, at += n) {
      double upper = left[row + p];
      double lower = left[row + k + p];
      upper0 += upper * right[at];
      upper1 += upper * right[at + 1];
      upper2 += upper * right[at + 2];
      upper3 += upper * right[at + 3];
      lower0 += lower * right[at];
      lower1 += lower * right[at + 1];
      lower2 += lower * right[at + 2];
      lower3 += lower * right[at + 3];
    }
    sum[place] += upper0;
    sum[place + 1] += upper1;
    sum[place + 2] += upper2;
    sum[place + 3] += upper3;
    sum[place + n] += lower0;
    sum[place + n + 1] += lower1;
    sum[place + n + 2] += lower2;
    sum[place + n + 3] += lower3;
  }

  /** Adds this matrix, or its transpose, times one part of a vector to another part. */
  void addTimes(boolean transpose, ComplexVector vector, int from, int to) {
    double[] matrix = transpose ? transposed : entries;
    int width = transpose ? rows : columns;
    double[] re = vector.re;
    double[] im = vector.im;
    int height = transpose ? columns : rows;
    // Two rows at a time hide the latency of the sums; an odd last row is paired with nothing.
    for (int i = 0; i < height; i += 2) {
      int next = i + 1 < height ? 1 : 0;
      int upper = i * width;
      int lower = upper + next * width;
      double upperRe = 0;
      double upperIm = 0;
      double lowerRe = 0;
      double lowerIm = 0;
      for (int j = 0; j < width; j++) {
        upperRe += matrix[upper + j] * re[from + j];
        upperIm += matrix[upper + j] * im[from + j];
        lowerRe += matrix[lower + j] * re[from + j];
        lowerIm += matrix[lower + j] * im[from + j];
      }
      re[to + i] += upperRe;
      im[to + i] += upperIm;
      re[to + i + next] += next * lowerRe;
      im[to + i + next] += next * lowerIm;
    }
  }
}

package org.nlpml.pml.galerkin;

import java.util.stream.IntStream;
import org.nlpml.spi.Complex;

/** A small complex symmetric matrix, of which the lower triangle is kept. */
final class LocalMatrix {
  private final double[][] re;
  private final double[][] im;

  LocalMatrix(int size) {
    re = IntStream.rangeClosed(1, size).mapToObj(double[]::new).toArray(double[][]::new);
    im = IntStream.rangeClosed(1, size).mapToObj(double[]::new).toArray(double[][]::new);
  }

  int size() {
    return re.length;
  }

  /** An entry with {@code j ≤ i}. */
  Complex get(int i, int j) {
    return Complex.of(re[i][j], im[i][j]);
  }

  /** Adds {@code weight · v vᵀ}. */
  void addSquare(double[] v, Complex weight) {
    for (int i = 0; i < re.length; i++) {
      addToRow(i, v, 0, i + 1, weight.re() * v[i], weight.im() * v[i]);
    }
  }

  /** Adds a multiple of the places [from, to) of v to the same places of a row. */
  void addToRow(int row, double[] v, int from, int to, double factorRe, double factorIm) {
    double[] rowRe = re[row];
    if (factorIm == 0) {
      for (int j = from; j < to; j++) {
        rowRe[j] += factorRe * v[j];
      }
      return;
    }
    double[] rowIm = im[row];
    for (int j = from; j < to; j++) {
      rowRe[j] += factorRe * v[j];
      rowIm[j] += factorIm * v[j];
    }
  }
}

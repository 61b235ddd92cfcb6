package org.nlpml.pml.ac;

import java.util.function.UnaryOperator;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/**
 * The matrix as the shortest waves see it: its diagonal, and by how much the nearest couplings
 * exceed the first one left out. That is next to nothing for a wide smooth kernel, and all of a
 * singularity.
 */
final class NearField {
  static final int BAND = 6;

  private NearField() {}

  static UnaryOperator<ComplexVector> factor(FoldedMatrix matrix, int parity) {
    int size = matrix.diagonal().size();
    BandMatrix near = new BandMatrix(size, BAND);
    for (int n = 0; n < size; n++) {

      for (int m = n; m <= n + BAND && m < size; m++) {
        if (m > n) {
          near.addSymmetric(n, m, excess(matrix, n, m - n));
        }
        if (m > 0 && n + m <= BAND) {
          near.addSymmetric(n, m, excess(matrix, -n, n + m).times(parity));
        }
      }
    }
    for (int n = 0; n < size; n++) {
      double others = 0;
      for (int m = Math.max(0, n - BAND); m < Math.min(size, n + BAND + 1); m++) {
        others += near.get(n, m).abs();
      }
      // Kept dominant: in a strong layer the truncated matrix could otherwise amplify waves of its
      // own.
      Complex diagonal = matrix.diagonal().get(n);
      near.addSymmetric(n, n, diagonal.times(Math.max(1, others / diagonal.abs())));
    }
    return near.factor();
  }

  private static Complex excess(FoldedMatrix matrix, int n, int j) {
    return matrix.near(n, j).minus(matrix.near(n, BAND + 1));
  }
}

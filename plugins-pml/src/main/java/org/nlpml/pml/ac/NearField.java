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

  static UnaryOperator<ComplexVector> factor(CompressedMatrix matrix, int parity) {
    int size = matrix.tree.size;
    BandMatrix near = new BandMatrix(size, BAND);

    // Before a folded matrix's node 0 lie the mirror images of its first nodes.
    for (int n = matrix.couplings.even ? -BAND / 2 : 0; n < size; n++) {
      double[] row = matrix.samples.row(matrix.tree.first + n, 1, BAND + 1);
      for (int j = 1; j <= BAND && n + j < size; j++) {
        Complex excess = Complex.of(row[j - 1] - row[BAND], row[BAND + j] - row[2 * BAND + 1]);
        if (n >= 0) {
          near.addSymmetric(n, n + j, excess);
        }
        if (matrix.couplings.even && n <= 0 && n + j >= -n) {
          near.addSymmetric(-n, n + j, excess.times(parity));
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
      Complex diagonal = matrix.diagonal.get(n);
      near.addSymmetric(n, n, diagonal.times(Math.max(1, others / diagonal.abs())));
    }
    return near.factor();
  }
}

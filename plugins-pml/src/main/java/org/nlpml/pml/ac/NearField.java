package org.nlpml.pml.ac;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

  private final FoldedMatrix matrix;

  /** {@code a(n, n + j)} at place {@code n + BAND} of diagonal j - 1. */
  private final ComplexVector[] diagonals;

  NearField(FoldedMatrix matrix) {
    this.matrix = matrix;
    Couplings couplings = matrix.couplings();
    diagonals =
        IntStream.rangeClosed(1, BAND + 1)
            .parallel()
            .mapToObj(
                j -> {
                  Complex toeplitz = couplings.toeplitz(j);
                  return ComplexVector.of(
                      matrix.diagonal().size() + BAND,
                      i ->
                          couplings.isToeplitz(i - BAND, i - BAND + j)
                              ? toeplitz
                              : couplings.at(i - BAND, j));
                })
            .toArray(ComplexVector[]::new);
  }

  UnaryOperator<ComplexVector> factor(int parity) {
    int size = matrix.diagonal().size();
    BandMatrix near = new BandMatrix(size, BAND);
    for (int n = 0; n < size; n++) {
      near.addSymmetric(n, n, matrix.diagonal().get(n));
      for (int m = n; m <= n + BAND && m < size; m++) {
        if (m > n) {
          near.addSymmetric(n, m, excess(n, m - n));
        }
        if (m > 0 && n + m <= BAND) {
          near.addSymmetric(n, m, excess(-n, n + m).times(parity));
        }
      }
    }
    return near.factor();
  }

  private Complex excess(int n, int j) {
    return diagonals[j - 1].get(n + BAND).minus(diagonals[BAND].get(n + BAND));
  }
}

package org.nlpml.pml.galerkin;

import java.util.Arrays;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/**
 * An interpolative decomposition: a few rows of a matrix, of which all rows are combinations
 * (Cheng, Gimbutas, Martinsson and Rokhlin, SIAM J. Sci. Comput. 26 (2005), 1389–1404).
 *
 * @param rows the chosen ones
 * @param combinations for each row, its factor on each chosen one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Skeleton(int[] rows, ComplexVector[] combinations) {
  private static final int MOST_ROWS = 40;

  /**
   * By elimination with complete pivoting, which uses the matrix up.
   *
   * @param weights how much an error counts in each row
   * @param share the error that may be left, as a share of the largest weighted entry
   * @param floor an error that may be left in any case
   */
  static Skeleton of(ComplexVector[] matrix, double[] weights, double share, double floor) {
    int[] chosen = new int[Math.min(matrix.length, MOST_ROWS)];
    ComplexVector[] factors = new ComplexVector[matrix.length];
    Arrays.setAll(factors, i -> new ComplexVector(chosen.length));
    double allowed = floor;
    int rank = 0;
    for (; rank < chosen.length; rank++) {
      double largest = 0;
      int column = 0;
      for (int i = 0; i < matrix.length; i++) {
        int j = largestPlace(matrix[i]);
        double size = weights[i] * (Math.abs(matrix[i].re[j]) + Math.abs(matrix[i].im[j]));
        if (size > largest) {
          largest = size;
          chosen[rank] = i;
          column = j;
        }
      }
      allowed = Math.max(allowed, share * largest);
      if (largest <= allowed) {
        break;
      }
      ComplexVector pivot = matrix[chosen[rank]].copy();
      ComplexVector step = factors[chosen[rank]].copy().scale(-1);
      step.set(rank, Complex.ONE);
      for (int i = 0; i < matrix.length; i++) {
        Complex multiple =
            i == chosen[rank] ? Complex.ONE : matrix[i].get(column).over(pivot.get(column));
        matrix[i].add(multiple.negate(), pivot);
        factors[i].add(multiple, step);
      }
    }
    int size = rank;
    Arrays.setAll(factors, i -> ComplexVector.of(size, factors[i]::get));
    return new Skeleton(Arrays.copyOf(chosen, size), factors);
  }

  private static int largestPlace(ComplexVector row) {
    int place = 0;
    double largest = 0;
    for (int j = 0; j < row.re.length; j++) {
      double size = Math.abs(row.re[j]) + Math.abs(row.im[j]);
      if (size > largest) {
        largest = size;
        place = j;
      }
    }
    return place;
  }
}

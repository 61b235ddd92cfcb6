package org.nlpml.pml.ac;

import java.util.function.IntFunction;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/**
 * The test of whether values at a {@link Basis}'s interpolation points come from a smooth function.
 */
final class Chebyshev {
  /** The share of the largest value that the highest terms may have. */
  static final double RELATIVE = 2e-13;

  private static final double[][] HIGHEST_TERMS = highestTerms();

  private Chebyshev() {}

  /** The larger of the two highest terms. */
  static double tail(IntFunction<Complex> values) {
    ComplexSum last = new ComplexSum();
    ComplexSum before = new ComplexSum();
    for (int i = 0; i < Basis.RANK; i++) {
      Complex value = values.apply(i);
      last.add(value, HIGHEST_TERMS[0][i]);
      before.add(value, HIGHEST_TERMS[1][i]);
    }
    return Math.max(last.value().abs(), before.value().abs());
  }

  /** A bound on the moduli of some values. */
  static double largest(ComplexVector values) {
    double largest = 0;
    for (int i = 0; i < values.size(); i++) {
      largest = Math.max(largest, Math.abs(values.re[i]) + Math.abs(values.im[i]));
    }
    return largest;
  }

  private static double[][] highestTerms() {
    int degree = Basis.RANK - 1;
    double[][] terms = new double[2][Basis.RANK];
    for (int i = 0; i <= degree; i++) {
      double weight = (i == 0 || i == degree ? 0.5 : 1) / degree;
      terms[0][i] = weight * Math.cos(Math.PI * i);
      // The term before the last is weighed down: the next one left out is smaller still.
      terms[1][i] = 0.3 * weight * Math.cos(Math.PI * i * (degree - 1) / degree);
    }
    return terms;
  }
}

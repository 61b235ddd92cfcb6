package org.nlpml.pml.galerkin;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Legendre;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;

/**
 * The shape functions on [-1, 1]: the left hat first, the right hat last, and between them the
 * integrated Legendre polynomials in rising degree. Dropping the last few of those lowers the
 * degree, which is how an error is estimated without assembling again. One instance serves one
 * thread.
 */
final class Shapes {
  private final int degree;
  private final double[] legendre;
  private final double[] scales;

  Shapes(int degree) {
    this.degree = degree;
    legendre = new double[degree + 1];
    scales = IntStream.range(0, degree).mapToDouble(Shapes::scale).toArray();
  }

  private static double scale(int i) {
    return 1 / Math.sqrt(4.0 * i + 2);
  }

  /** Writes a factor times the values at t, from a place on. */
  void values(double t, double factor, double[] into, int place) {
    Legendre.values(t, legendre);
    combine(factor, into, place);
  }

  /** Writes a factor times the divided differences between t and u, from a place on. */
  void differences(double t, double u, double factor, double[] into, int place) {
    Legendre.dividedDifferences(t, u, legendre);
    combine(factor, into, place);
  }

  private void combine(double factor, double[] into, int place) {
    into[place] = factor * (legendre[0] - legendre[1]) / 2;
    into[place + degree] = factor * (legendre[0] + legendre[1]) / 2;
    for (int i = 1; i < degree; i++) {
      into[place + i] = factor * scales[i] * (legendre[i + 1] - legendre[i - 1]);
    }
  }

  /** The shape function that the i-th becomes under t → -t, up to {@link #mirrorSign}. */
  static int mirror(int i, int degree) {
    return i == 0 ? degree : i == degree ? 0 : i;
  }

  static int mirrorSign(int i, int degree) {
    return i == 0 || i == degree || i % 2 == 1 ? 1 : -1;
  }

  /** The Legendre series of an element's coefficients. */
  static Series series(double from, double to, int degree, IntFunction<Complex> coefficients) {
    ComplexVector terms = new ComplexVector(degree + 1);
    terms.set(0, coefficients.apply(degree).plus(coefficients.apply(0)).times(0.5));
    terms.set(1, coefficients.apply(degree).minus(coefficients.apply(0)).times(0.5));
    for (int i = 1; i < degree; i++) {
      terms.add(i + 1, coefficients.apply(i).times(scale(i)));
      terms.add(i - 1, coefficients.apply(i).times(-scale(i)));
    }
    return new Series(from, to, terms.re, terms.im);
  }
}

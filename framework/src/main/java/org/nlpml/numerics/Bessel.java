package org.nlpml.numerics;

import java.util.stream.IntStream;
import org.nlpml.spi.Complex;

/**
 * Bessel functions of the orders 0 and 1, to a few roundings of their envelope. Commons Math has
 * only J, and only for real arguments up to 1e4.
 */
public final class Bessel {
  private static final double EULER = 0.5772156649015329;
  private static final double STEP = 0.2;
  private static final double[] GAUSSIAN =
      IntStream.range(0, 33).mapToDouble(n -> Math.exp(-n * n * STEP * STEP)).toArray();

  private Bessel() {}

  /** The modified function K, for {@code Re z ≥ 0} and {@code z ≠ 0}. */
  public static Complex modified(int order, Complex z) {
    return z.abs() < 2 ? series(order, z) : integral(order, z);
  }

  /** The outgoing Hankel function {@code J + i Y}, for a positive argument. */
  public static Complex hankel(int order, double x) {
    Complex factor = order == 0 ? Complex.of(0, -2 / Math.PI) : Complex.of(-2 / Math.PI);
    return modified(order, Complex.of(0, -x)).times(factor);
  }

  /** The ascending series, in the harmonic numbers less {@code log(z/2) + γ}. */
  private static Complex series(int order, Complex z) {
    Complex log = z.times(0.5).log().plus(EULER);
    Complex quarter = z.square().times(0.25);
    Complex term = Complex.ONE;
    Complex sum = Complex.ZERO;
    double harmonic = 0;
    for (int n = 1; term.abs() > 1e-18; n++) {
      sum = sum.plus(term.times(log.minus(harmonic + 0.5 * order / n)));
      term = term.times(quarter).over(n * (n + order));
      harmonic += 1.0 / n;
    }
    return order == 0 ? sum.negate() : sum.times(z).times(0.5).plus(Complex.ONE.over(z));
  }

  /**
   * {@code K = e^-z (2z)^-½ ∫ e^-s² (2s²)^ν (1 + s²/2z)^(ν-½) ds} over the line. The trapezoidal
   * rule is exact to rounding, since the branch points are at least √2 from the axis.
   */
  private static Complex integral(int order, Complex z) {
    Complex inverse = Complex.of(0.5).over(z);
    ComplexSum sum = new ComplexSum();
    sum.add(Complex.ONE, order == 0 ? STEP : 0);
    for (int n = 1; n < GAUSSIAN.length; n++) {
      double square = n * n * STEP * STEP;
      Complex base = inverse.times(square).plus(1);
      Complex root = base.sqrt();
      sum.add(
          order == 0 ? root.conjugate() : root,
          2 * STEP * GAUSSIAN[n] * (order == 0 ? 1 / base.abs() : 2 * square));
    }
    return sum.value().times(z.negate().exp()).times(inverse.sqrt());
  }
}

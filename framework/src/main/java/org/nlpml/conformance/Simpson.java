package org.nlpml.conformance;

import java.util.function.DoubleFunction;
import org.nlpml.spi.Complex;

/**
 * Adaptive Simpson quadrature. It shares nothing with the solver's Gauss rules, whose results it
 * checks, and as a closed rule it cannot step over a jump near the end of an interval.
 */
final class Simpson {
  private static final int PIECES = 7;
  private static final int DEEPEST = 44;

  private final DoubleFunction<Complex> f;
  private final double tolerance;

  /** Keeps a noisy integrand from being split for ever. */
  private int splitsLeft = 200_000;

  private Simpson(DoubleFunction<Complex> f, double tolerance) {
    this.f = f;
    this.tolerance = tolerance;
  }

  /** The integral, with each piece refined until it changes by less than the tolerance. */
  static Complex integral(DoubleFunction<Complex> f, double from, double to, double tolerance) {
    Simpson rule = new Simpson(f, tolerance);
    Complex sum = Complex.ZERO;
    for (int i = 0; i < PIECES; i++) {
      double a = from + (to - from) * i / PIECES;
      double b = i + 1 == PIECES ? to : from + (to - from) * (i + 1) / PIECES;
      sum = sum.plus(rule.refine(a, b, f.apply(a), f.apply((a + b) / 2), f.apply(b), 0));
    }
    return sum;
  }

  private Complex refine(
      double a, double b, Complex atA, Complex atMiddle, Complex atB, int depth) {
    double middle = (a + b) / 2;
    Complex left = f.apply((a + middle) / 2);
    Complex right = f.apply((middle + b) / 2);
    Complex ends = atA.plus(atB);
    Complex coarse = ends.plus(atMiddle.times(4)).times((b - a) / 6);
    Complex fine = ends.plus(atMiddle.times(2)).plus(left.plus(right).times(4)).times((b - a) / 12);
    Complex change = fine.minus(coarse);
    if (change.abs() > tolerance && change.isFinite() && depth < DEEPEST && splitsLeft-- > 0) {
      return refine(a, middle, atA, left, atMiddle, depth + 1)
          .plus(refine(middle, b, atMiddle, right, atB, depth + 1));
    }
    return fine.plus(change.over(15));
  }
}

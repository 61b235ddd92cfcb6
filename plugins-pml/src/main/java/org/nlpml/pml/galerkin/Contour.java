package org.nlpml.pml.galerkin;

import org.apache.commons.math3.special.Erf;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.spi.Complex;

/**
 * The rule by which {@code φ(w) = (2/π) Im ∫ φ(k) W(k) k / (w² - k²) dk} for real w below a top
 * frequency and any even, entire, real φ. It is Cauchy's integral, folded onto the half line {@code
 * Im k = lift}, where a cutoff is harmless, and summed by the midpoint rule. The window W cuts off
 * the operator's spectrum and not the signal's, so a jump in time costs nothing.
 *
 * @param period 2π over the step. What the solution is a period later comes back, damped by the
 *     lift
 * @param nepers the logarithm of the inverse of the error
 */
record Contour(double top, double span, double period, double nepers) {
  /** The relative error of one solve, which the sum magnifies by {@code exp(lift · span)}. */
  private static final double ROUNDING = 1e-13;

  private static final double SHORTEST_PERIOD = 2;
  private static final double LONGEST_PERIOD = 8;

  /** With the shortest period that rounding allows, times a factor. */
  static Contour of(double top, double span, double tolerance, double factor) {
    double nepers = Math.log(30 / tolerance);
    double periods = 1 + nepers / Math.max(1, Math.log(tolerance / ROUNDING));
    return new Contour(
        top,
        span,
        factor * span * Math.max(SHORTEST_PERIOD, Math.min(LONGEST_PERIOD, periods)),
        nepers);
  }

  double lift() {
    return nepers / (period - span);
  }

  /**
   * The window's scale. Its Gaussian blur in time must die within a period, against the lift's
   * growth.
   */
  private double edge() {
    return 2 * Math.sqrt(nepers + lift() * period) / (period - span);
  }

  /** Where the window has closed, even under the growth of φ. */
  double end() {
    return middle() + edge() * Math.sqrt(nepers + lift() * span + Math.pow(lift() / edge(), 2));
  }

  private double middle() {
    return top + edge() * Math.sqrt(nepers);
  }

  int size() {
    return (int) Math.min(Integer.MAX_VALUE, Math.ceil(end() * period / (2 * Math.PI)));
  }

  Complex node(int j) {
    return Complex.of((j + 0.5) * 2 * Math.PI / period, lift());
  }

  Complex weight(int j) {
    Complex k = node(j);
    return step(k.minus(middle()).over(edge()))
        .minus(step(k.plus(middle()).over(edge())))
        .times(k)
        .times(4 / period);
  }

  /**
   * {@code erfc(z)/2}, from the real axis by a Gauss rule, which suffices for the small imaginary
   * parts here.
   */
  private static Complex step(Complex z) {
    ComplexSum sum = new ComplexSum();
    GaussRule.of(40)
        .visit(
            0,
            z.im(),
            (y, weight) -> sum.add(Complex.of(z.re(), y).square().negate().exp(), weight));
    return sum.value().times(Complex.of(0, -1 / Math.sqrt(Math.PI))).plus(Erf.erfc(z.re()) / 2);
  }
}

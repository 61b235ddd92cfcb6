package org.nlpml.formula;

import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;

/** A formula that can tell what its samples cannot: where it is narrow, and how noisy it is. */
public interface Inspectable extends Formula {
  /** A value with a bound on what rounding has left in it. */
  record Value(Complex value, double error) {}

  /**
   * Rising points of (from, to) that fall on every spike, thin step and jump that samples at the
   * given spacing could miss, down to 1e-13 of the interval. A fit that is right at those samples
   * and at these points has missed nothing.
   */
  default double[] probes(double from, double to, double spacing) {
    return new double[0];
  }

  /** The rising points at which it is known to pass from one smooth piece to another. */
  default double[] joints() {
    return new double[0];
  }

  /** The value by arithmetic of twice the digits. Its distance from {@link #at} is the noise. */
  default Value precisely(double x) {
    return new Value(at(x), 0);
  }

  /**
   * Whether it has a sum or a logarithm that could lose digits; if not, there is no noise to seek.
   */
  default boolean mayCancel() {
    return false;
  }

  /** The formula itself if it can tell, and else one that knows of no features and no noise. */
  static Inspectable of(Formula formula) {
    if (formula instanceof Inspectable inspectable) {
      return inspectable;
    }
    return new Inspectable() {
      @Override
      public Complex at(double x) {
        return formula.at(x);
      }

      @Override
      public Complex continued(Complex z) {
        return formula.continued(z);
      }
    };
  }
}

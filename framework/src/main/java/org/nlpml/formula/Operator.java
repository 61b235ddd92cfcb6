package org.nlpml.formula;

import org.nlpml.spi.Complex;

/** The operations on two values. Real operands use real arithmetic, infinities included. */
enum Operator {
  PLUS,
  MINUS,
  TIMES,
  OVER,
  POWER,
  MIN,
  MAX,
  MOD,
  LESS,
  AT_MOST;

  boolean compares() {
    return this == LESS || this == AT_MOST;
  }

  Complex apply(Complex a, Complex b) {
    boolean real = a.im() == 0 && b.im() == 0;
    return switch (this) {
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES -> real ? Complex.of(a.re() * b.re()) : a.times(b);
      case OVER -> real ? Complex.of(a.re() / b.re()) : a.over(b);
      case POWER -> power(a, b);
      case MIN -> a.re() <= b.re() || Double.isNaN(a.re()) ? a : b;
      case MAX -> a.re() >= b.re() || Double.isNaN(a.re()) ? a : b;
      case MOD -> a.minus(b.times(Math.floor(a.re() / b.re())));
      case LESS -> truth(a.re() < b.re(), a, b);
      case AT_MOST -> truth(a.re() <= b.re(), a, b);
    };
  }

  private static Complex truth(boolean holds, Complex a, Complex b) {
    return Complex.of(Double.isNaN(a.re()) || Double.isNaN(b.re()) ? Double.NaN : holds ? 1 : 0);
  }

  private static Complex power(Complex base, Complex exponent) {
    if (exponent.im() != 0) {
      return base.log().times(exponent).exp();
    }
    return exponent.re() == 0.5 ? Builtin.SQRT.apply(base) : base.pow(exponent.re());
  }
}

package org.nlpml.formula;

import org.nlpml.spi.Complex;

/**
 * A complex number of 32 digits, with a running bound on its error. A bound on ordinary arithmetic
 * would not do: where large terms cancel exactly, it overstates the noise by many orders.
 */
record Precise(DoubleDouble re, DoubleDouble im, double error) implements Term.Arithmetic<Precise> {
  private static final double UNIT = 2e-32;
  private static final Precise ONE = of(1);
  private static final Precise I = of(Complex.I);
  private static final Precise LN2 =
      new Precise(
          new DoubleDouble(0.6931471805599453, 2.3190468138462996e-17), DoubleDouble.ZERO, 0);
  private static final Precise QUARTER_TURN =
      new Precise(DoubleDouble.ZERO, new DoubleDouble(Math.PI / 2, 6.123233995736766e-17), 0);
  private static final Precise[] RECIPROCALS = new Precise[29];

  static {
    for (int n = 1; n < RECIPROCALS.length; n++) {
      RECIPROCALS[n] = ONE.over(of(n));
    }
  }

  static Precise of(Complex z) {
    return new Precise(new DoubleDouble(z.re(), 0), new DoubleDouble(z.im(), 0), 0);
  }

  static Precise of(double x) {
    return of(Complex.of(x));
  }

  Complex rounded() {
    return Complex.of(re.high(), im.high());
  }

  @Override
  public Precise apply(Operator operator, Precise other) {
    return switch (operator) {
      case PLUS -> plus(other);
      case MINUS -> minus(other);
      case TIMES -> times(other);
      case OVER -> over(other);
      case POWER -> power(other);
      case MOD -> minus(other.times(over(other).apply(Builtin.FLOOR)));
      case MIN -> re.high() <= other.re.high() ? this : other;
      case MAX -> re.high() >= other.re.high() ? this : other;
      case LESS, AT_MOST -> of(operator.apply(rounded(), other.rounded()));
    };
  }

  @Override
  public Precise apply(Builtin function) {
    Precise value =
        switch (function) {
          case EXP -> exp();
          case LOG -> log();
          case LOG10 -> log().over(of(10).log());
          case LOG2 -> log().over(LN2);
          case SQRT -> sqrt();
          case SIN -> times(I).apply(Builtin.SINH).times(I).negate();
          case COS -> times(I).apply(Builtin.COSH);
          case TAN -> apply(Builtin.SIN).over(apply(Builtin.COS));
          case SINH -> exp().minus(negate().exp()).times(of(0.5));
          case COSH -> exp().plus(negate().exp()).times(of(0.5));
          case TANH -> apply(Builtin.SINH).over(apply(Builtin.COSH));
          case SECH -> ONE.over(apply(Builtin.COSH));
          case ABS ->
              im.high() != 0
                  ? times(apply(Builtin.CONJ)).apply(Builtin.RE).sqrt()
                  : re.high() < 0 ? negate() : this;
          case SIGN, STEP, FLOOR, CEIL, ROUND -> of(function.apply(rounded()));
          case RE -> new Precise(re, DoubleDouble.ZERO, error);
          case IM -> new Precise(im, DoubleDouble.ZERO, error);
          case CONJ -> new Precise(re, im.negate(), error);
          case ARG -> log().apply(Builtin.IM);
          case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH, ERF, ERFC, GAMMA -> linearized(function);
        };
    if (value.error <= 1e-17 * value.size()) {
      return value;
    }
    // After an overflow, or for the sine of a tiny angle, the ordinary function does better.
    Precise ordinary = linearized(function);
    return value.error <= ordinary.error ? value : ordinary;
  }

  /** The ordinary function, corrected to first order for the digits that it cannot be given. */
  private Precise linearized(Builtin function) {
    Complex z = rounded();
    Complex value = function.apply(z);
    double step = Math.max(1e-8 * size(), 1e-300);
    Complex slope = function.apply(z.plus(step)).minus(value).over(step);
    return of(value)
        .plus(of(slope.times(Complex.of(re.low(), im.low()))))
        .withError(slope.abs() * error + 2e-16 * value.abs());
  }

  private double size() {
    return rounded().abs();
  }

  private Precise withError(double bound) {
    return new Precise(re, im, bound);
  }

  private Precise plus(Precise other) {
    return new Precise(
        re.plus(other.re), im.plus(other.im), error + other.error + UNIT * (size() + other.size()));
  }

  private Precise negate() {
    return new Precise(re.negate(), im.negate(), error);
  }

  private Precise minus(Precise other) {
    return plus(other.negate());
  }

  private Precise times(Precise other) {
    double bound = size() * (other.error + UNIT * other.size()) + other.size() * error;
    return im.high() == 0 && other.im.high() == 0
        ? new Precise(re.times(other.re), DoubleDouble.ZERO, bound)
        : new Precise(
            re.times(other.re).plus(im.times(other.im).negate()),
            re.times(other.im).plus(im.times(other.re)),
            bound);
  }

  private Precise over(Precise other) {
    Precise guess = of(rounded().over(other.rounded()));
    Precise rest = minus(guess.times(other));
    return guess
        .plus(of(rest.rounded().over(other.rounded())))
        .withError(rest.error / other.size());
  }

  private Precise sqrt() {
    Precise guess = of(rounded().sqrt());
    return size() == 0 ? withError(Math.sqrt(error)) : guess.plus(over(guess)).times(of(0.5));
  }

  /** Taylor's series, after whole powers of 2 and of i are taken out. */
  private Precise exp() {
    if (re.high() < -745) {
      return of(0);
    }
    double twos = Math.rint(re.high() / LN2.re.high());
    double quarters = Math.rint(im.high() / (Math.PI / 2));
    Precise rest = minus(LN2.times(of(twos))).minus(QUARTER_TURN.times(of(quarters)));
    Precise sum = ONE;
    for (int n = RECIPROCALS.length - 1; n > 0; n--) {
      sum = ONE.plus(sum.times(rest).times(RECIPROCALS[n]));
    }
    Complex turn = Complex.I.pow(quarters - 4 * Math.floor(quarters / 4));
    return sum.times(of(turn.times(Math.scalb(1.0, (int) twos))));
  }

  /** One Newton step from the ordinary logarithm. */
  private Precise log() {
    Precise guess = of(rounded().log());
    Precise rest = times(guess.negate().exp()).minus(ONE);
    return guess.plus(rest).minus(of(rest.rounded().square().over(2)));
  }

  private Precise power(Precise exponent) {
    double p = exponent.re.high();
    if (exponent.im.high() == 0 && p == Math.rint(p) && Math.abs(p) <= 64) {
      Precise product = ONE;
      for (int n = 0; n < Math.abs(p); n++) {
        product = product.times(this);
      }
      return p < 0 ? ONE.over(product) : product;
    }
    return size() == 0
        ? of(Operator.POWER.apply(rounded(), exponent.rounded()))
        : log().times(exponent).exp();
  }
}

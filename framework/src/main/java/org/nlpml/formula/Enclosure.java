package org.nlpml.formula;

import org.nlpml.spi.Complex;

/**
 * A rectangle of the complex plane that holds every value of a term over a cell of its variable.
 *
 * <p>A sum, a product or a wave hides nothing from samples that its operands do not hide. Only a
 * function whose argument crosses a jump or a kink, or moves by much more than the function's own
 * scale, can. Its result is {@link #WILD}, and so is all that is computed from it. Judging each
 * function by its argument finds a faint spike as surely as a tall one, which bounds on the whole
 * formula would drown in their overestimate.
 */
record Enclosure(Interval re, Interval im) {
  static final Enclosure WILD = new Enclosure(Interval.of(Double.NaN), Interval.ZERO);

  private static final Enclosure ONE = of(Complex.ONE);
  private static final Enclosure I = of(Complex.I);

  /** By how many factors of e a function may vary across a cell. */
  private static final double FOLDS = 8;

  /** Beyond this, exp has overflowed or underflowed. */
  private static final double SATURATED = 690;

  static Enclosure of(Complex z) {
    return new Enclosure(Interval.of(z.re()), Interval.of(z.im()));
  }

  static Enclosure of(Interval real) {
    return new Enclosure(real, Interval.ZERO);
  }

  boolean isWild() {
    return Double.isNaN(re.width() + im.width());
  }

  Enclosure apply(Operator operator, Enclosure other) {
    if (isWild() || other.isWild()) {
      return WILD;
    }
    return switch (operator) {
      case PLUS -> plus(other);
      case MINUS -> minus(other);
      case TIMES -> times(other);
      case OVER -> times(other.power(-1));
      case POWER ->
          other.im.isZero() && other.re.width() == 0
              ? power(other.re.low())
              : log().times(other).exp();
      case MOD -> minus(other.times(times(other.power(-1)).apply(Builtin.FLOOR)));
      case MIN, MAX, LESS, AT_MOST -> {
        Interval gap = minus(other).re;
        Complex side = Complex.of(gap.middle());
        if (gap.changesSign()) {
          yield WILD;
        }
        yield operator.compares()
            ? of(operator.apply(side, Complex.ZERO))
            : (side.re() < 0) == (operator == Operator.MIN) ? this : other;
      }
    };
  }

  Enclosure apply(Builtin function) {
    if (isWild()) {
      return WILD;
    }
    boolean real = im.isZero();
    return switch (function) {
      case EXP -> exp();
      case LOG -> log();
      case LOG10 -> log().times(1 / Math.log(10));
      case LOG2 -> log().times(1 / Math.log(2));
      case SQRT -> power(0.5);
      case SIN -> real ? of(re.sin()) : times(I).apply(Builtin.SINH).times(I).times(-1);
      case COS -> real ? of(re.cos()) : times(I).apply(Builtin.COSH);
      case TAN -> apply(Builtin.SIN).apply(Operator.OVER, apply(Builtin.COS));
      case SINH -> exp().minus(times(-1).exp()).times(0.5);
      case COSH -> exp().plus(times(-1).exp()).times(0.5);
      case SECH -> apply(Builtin.COSH).power(-1);
      case TANH -> ONE.minus(saturated(20).times(2).exp().plus(ONE).power(-1).times(2));
      case ERF, ERFC -> saturated(27).sampled(function, saturated(27).size() <= 2);
      case GAMMA ->
          saturated(172)
              .sampled(
                  function,
                  saturated(172).size() <= 1
                      && minus(of(Complex.of(Math.min(0, Math.rint(re.middle())))))
                          .isClearOfZero());
      case ASIN, ACOS, ACOSH, ATANH -> sampled(function, isClearOf(ONE));
      case ATAN, ASINH -> sampled(function, isClearOf(I));
      case ABS -> (real ? re.changesSign() : !isClearOfZero()) ? WILD : of(modulus());
      case SIGN, STEP -> re.changesSign() ? WILD : of(function.apply(Complex.of(re.middle())));
      case FLOOR, CEIL, ROUND -> {
        double shift = function == Builtin.ROUND ? 0.5 : 0;
        yield Math.floor(re.low() + shift) + 1 < re.high() + shift && re.width() > 0
            ? WILD
            : of(function.apply(Complex.of(re.middle())));
      }
      case RE -> of(re);
      case IM -> of(im);
      case CONJ -> new Enclosure(re, im.times(-1));
      case ARG -> log().apply(Builtin.IM);
    };
  }

  private Enclosure plus(Enclosure other) {
    return new Enclosure(re.plus(other.re), im.plus(other.im));
  }

  private Enclosure minus(Enclosure other) {
    return plus(other.times(-1));
  }

  private Enclosure times(double factor) {
    return new Enclosure(re.times(factor), im.times(factor));
  }

  private Enclosure times(Enclosure other) {
    return im.isZero() && other.im.isZero()
        ? of(re.times(other.re))
        : new Enclosure(
            re.times(other.re).plus(im.times(other.im).times(-1)),
            re.times(other.im).plus(im.times(other.re)));
  }

  private Enclosure exp() {
    Interval exponent = re.clamped(SATURATED);
    if (!(exponent.width() <= FOLDS)) {
      return WILD;
    }
    Interval size = exponent.map(Math::exp);
    return im.isZero() ? of(size) : new Enclosure(size.times(im.cos()), size.times(im.sin()));
  }

  private Enclosure log() {
    return isClearOfZero() ? logarithm() : WILD;
  }

  /** The logarithm, however widely it ranges; wild across its cut. */
  private Enclosure logarithm() {
    if (re.low() < 0 && (im.isZero() ? re.high() > 0 : im.low() < 0 && im.high() >= 0)) {
      return WILD;
    }
    Interval angle =
        re.map(x -> Complex.of(x, im.low()).arg())
            .hull(re.map(x -> Complex.of(x, im.high()).arg()));
    return new Enclosure(logModulus(), angle);
  }

  private Enclosure power(double p) {
    if (p != Math.rint(p)) {
      return (Math.abs(p) > 16 ? logarithm() : log()).times(p).exp();
    }
    // A low power is a product, and a high one a spike.
    boolean product = p >= 0 && p <= 16;
    if (isWild()
        || (p < 0 && !isClearOfZero())
        || (!product && logModulus().times(p).clamped(SATURATED).width() > FOLDS)) {
      return WILD;
    }
    if (im.isZero()) {
      return of((p % 2 == 0 ? re.abs() : re).map(x -> Math.pow(x, p)));
    }
    if (p == 0) {
      return ONE;
    }
    if (product) {
      return times(power(p - 1));
    }
    // A whole power has no cut, so a box in the left half-plane is turned away from it.
    boolean left = re.middle() < 0;
    return times(left ? -1 : 1).logarithm().times(p).exp().times(left && p % 2 != 0 ? -1 : 1);
  }

  private Interval modulus() {
    Interval x = re.abs();
    Interval y = im.abs();
    return im.isZero()
        ? x
        : Interval.between(Math.hypot(x.low(), y.low()), Math.hypot(x.high(), y.high()));
  }

  private Interval logModulus() {
    return modulus().map(size -> Math.log(Math.max(size, 1 / Interval.HUGE)));
  }

  /** Whether a pole or a branch point at 0 is about as far away as the box is wide. */
  private boolean isClearOfZero() {
    return logModulus().width() <= 1.5;
  }

  private boolean isClearOf(Enclosure pair) {
    return minus(pair).isClearOfZero() && plus(pair).isClearOfZero();
  }

  private double size() {
    return re.width() + im.width();
  }

  private Enclosure saturated(double limit) {
    return new Enclosure(re.clamped(limit), im);
  }

  /** The hull of a function's values at the corners and the centre, if it is gentle here. */
  private Enclosure sampled(Builtin function, boolean gentle) {
    if (!gentle) {
      return WILD;
    }
    Enclosure hull = of(function.apply(Complex.of(re.middle(), im.middle())));
    for (double x : new double[] {re.low(), re.high()}) {
      for (double y : new double[] {im.low(), im.high()}) {
        Enclosure corner = of(function.apply(Complex.of(x, y)));
        hull = new Enclosure(hull.re.hull(corner.re), hull.im.hull(corner.im));
      }
    }
    return hull;
  }
}

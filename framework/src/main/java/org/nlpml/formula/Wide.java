package org.nlpml.formula;

import org.nlpml.spi.Complex;

/** The number {@code mantissa · 2^exponent}, whose range no formula's overflow exhausts. */
record Wide(Complex mantissa, double exponent) implements Term.Arithmetic<Wide> {
  private static final double LN2 = Math.log(2);

  static Wide of(Complex value) {
    return normal(value, 0);
  }

  private static Wide normal(Complex value, double exponent) {
    double size = Math.max(Math.abs(value.re()), Math.abs(value.im()));
    if (size == 0 || !value.isFinite()) {
      return new Wide(value, 0);
    }
    int shift = Math.getExponent(size);
    return new Wide(scaled(value, -shift), exponent + shift);
  }

  private static Complex scaled(Complex value, double exponent) {
    return Complex.of(
        Math.scalb(value.re(), (int) exponent), Math.scalb(value.im(), (int) exponent));
  }

  Complex narrow() {
    return scaled(mantissa, exponent);
  }

  @Override
  public Wide apply(Operator operator, Wide other) {
    return switch (operator) {
      case TIMES -> normal(operator.apply(mantissa, other.mantissa), exponent + other.exponent);
      case OVER -> normal(operator.apply(mantissa, other.mantissa), exponent - other.exponent);
      case POWER -> power(other.narrow());
      case PLUS, MINUS, MIN, MAX, MOD, LESS, AT_MOST -> {
        double common =
            isZero()
                ? other.exponent
                : other.isZero() ? exponent : Math.max(exponent, other.exponent);
        Complex a = scaled(mantissa, exponent - common);
        Complex b = scaled(other.mantissa, other.exponent - common);
        Complex result = operator.apply(a, b);
        boolean selects = operator == Operator.MIN || operator == Operator.MAX;
        yield selects
            ? (result.equals(a) ? this : other)
            : normal(result, operator.compares() ? 0 : common);
      }
    };
  }

  @Override
  public Wide apply(Builtin function) {
    Complex z = narrow();
    if (function == Builtin.EXP) {
      return exp(z);
    }
    if (function == Builtin.SQRT) {
      return power(Complex.of(0.5));
    }
    if (function == Builtin.LOG) {
      return of(function.apply(mantissa).plus(exponent * LN2));
    }
    if (function == Builtin.ABS) {
      return normal(function.apply(mantissa), exponent);
    }
    boolean grows = function == Builtin.COSH || function == Builtin.SINH;
    if ((grows || function == Builtin.SECH) && Math.abs(z.re()) > 40) {
      Complex right = z.re() < 0 ? z.negate() : z;
      double factor = !grows ? 2 : function == Builtin.SINH && z.re() < 0 ? -0.5 : 0.5;
      return exp(grows ? right : right.negate()).apply(Operator.TIMES, of(Complex.of(factor)));
    }
    return of(function.apply(z));
  }

  private boolean isZero() {
    return mantissa.re() == 0 && mantissa.im() == 0;
  }

  private Wide power(Complex p) {
    Wide scale = exponent == 0 ? of(Complex.ONE) : exp(p.times(exponent * LN2));
    return of(Operator.POWER.apply(mantissa, p)).apply(Operator.TIMES, scale);
  }

  private static Wide exp(Complex z) {
    if (!Double.isFinite(z.re())) {
      return of(z.exp());
    }
    double twos = Math.rint(z.re() / LN2);
    double rest = Math.abs(twos) < 1e15 ? z.re() - twos * LN2 : 0;
    return normal(Complex.of(rest, z.im()).exp(), twos);
  }
}

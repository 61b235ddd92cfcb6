package org.nlpml.formula;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.nlpml.spi.Complex;

/** The functions of one argument, on their principal branches. */
enum Builtin {
  EXP,
  LOG,
  LOG10,
  LOG2,
  SQRT,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  SECH,
  ASINH,
  ACOSH,
  ATANH,
  ERF,
  ERFC,
  GAMMA,
  ABS,
  SIGN,
  STEP,
  FLOOR,
  CEIL,
  ROUND,
  RE,
  IM,
  CONJ,
  ARG;

  private static final Map<String, Builtin> BY_NAME = new TreeMap<>();

  static {
    for (Builtin function : values()) {
      BY_NAME.put(function.name().toLowerCase(Locale.ROOT), function);
    }
    BY_NAME.put("ln", LOG);
    BY_NAME.put("real", RE);
    BY_NAME.put("imag", IM);
    BY_NAME.put("heaviside", STEP);
  }

  static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  /** Whether it involves the conjugate of its argument, and so is not analytic as it stands. */
  boolean conjugates() {
    return this == ABS || this == RE || this == IM || this == CONJ || this == ARG;
  }

  /** The continuation of a function that conjugates, from those of f and of its conjugate. */
  Complex continued(Complex f, Complex conjugate) {
    boolean real = f.re() == conjugate.re() && f.im() == conjugate.im();
    return switch (this) {
      case RE -> f.plus(conjugate).over(2);
      case IM -> f.minus(conjugate).times(Complex.of(0, -0.5));
      case CONJ -> conjugate;
      case ABS -> real ? f.times(f.re() < 0 ? -1 : 1) : f.times(conjugate).sqrt();
      default ->
          real
              ? apply(Complex.of(f.re()))
              : f.log().minus(conjugate.log()).times(Complex.of(0, -0.5));
    };
  }

  Complex apply(Complex z) {
    if (z.im() == 0) {
      double value = real(z.re());
      if (!Double.isNaN(value) || !Double.isFinite(z.re())) {
        return Complex.of(value);
      }
    }
    return complex(z);
  }

  private double real(double x) {
    return switch (this) {
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case LOG2 -> log2(x);
      case SQRT -> Math.sqrt(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case SECH -> 1 / Math.cosh(x);
      case ASINH -> Math.copySign(asinh(Math.abs(x)), x);
      case ACOSH -> x < 1 ? Double.NaN : asinh(Math.sqrt(x - 1) * Math.sqrt(x + 1));
      case ATANH -> (Math.log1p(x) - Math.log1p(-x)) / 2;
      case ERF -> Double.isNaN(x) ? x : Erf.erf(x);
      case ERFC -> Double.isNaN(x) ? x : Erf.erfc(x);
      case GAMMA -> gamma(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case STEP -> (1 + Math.signum(x)) / 2;
      case FLOOR -> Math.floor(x);
      case CEIL -> Math.ceil(x);
      case ROUND -> Math.abs(x % 1) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x);
      case RE, CONJ -> x;
      case IM -> Double.isNaN(x) ? x : 0;
      case ARG -> Math.atan2(0, x + 0.0);
    };
  }

  private Complex complex(Complex z) {
    Complex iz = Complex.of(-z.im(), z.re());
    return switch (this) {
      case EXP -> z.exp();
      case LOG -> z.log();
      case LOG10 -> z.log().over(Math.log(10));
      case LOG2 -> z.log().over(Math.log(2));
      case SQRT -> z.sqrt();
      case SIN -> z.sin();
      case COS -> z.cos();
      case TAN -> overI(ComplexFunctions.tanh(iz));
      case ASIN -> overI(ComplexFunctions.asinh(iz));
      case ACOS -> Complex.of(Math.PI / 2).minus(ASIN.complex(z));
      case ATAN -> overI(ATANH.complex(iz));
      case SINH -> z.sinh();
      case COSH -> z.cosh();
      case TANH -> ComplexFunctions.tanh(z);
      case SECH -> ComplexFunctions.sech(z);
      case ASINH -> ComplexFunctions.asinh(z);
      case ACOSH -> z.plus(z.plus(1).sqrt().times(z.minus(1).sqrt())).log();
      case ATANH -> ComplexFunctions.log1p(z).minus(ComplexFunctions.log1p(z.negate())).over(2);
      case ERF -> ComplexFunctions.erf(z);
      case ERFC -> ComplexFunctions.erfc(z);
      case GAMMA -> z.im() == 0 ? Complex.of(Double.NaN) : ComplexFunctions.gamma(z);
      case ABS -> Complex.of(z.abs());
      case SIGN, STEP, FLOOR, CEIL, ROUND, RE -> Complex.of(real(z.re()));
      case IM -> Complex.of(z.im());
      case CONJ -> z.conjugate();
      case ARG -> Complex.of(z.arg());
    };
  }

  private static Complex overI(Complex z) {
    return Complex.of(z.im(), -z.re());
  }

  /** Exact at powers of two, which {@code floor(log2(n))} relies on. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return x == Math.scalb(1.0, exponent) ? exponent : Math.log(x) / Math.log(2);
  }

  private static double asinh(double x) {
    return x > 1e8 ? Math.log(x) + Math.log(2) : Math.log1p(x + x * x / (1 + Math.hypot(1, x)));
  }

  private static double gamma(double x) {
    if (!(x > -170)) {
      return x == Math.rint(x) || Double.isNaN(x) ? Double.NaN : 0;
    }
    // The library's product overflows long before the function does.
    return x > 172
        ? Double.POSITIVE_INFINITY
        : x > 140 ? Math.exp(Gamma.logGamma(x)) : Gamma.gamma(x);
  }
}

package org.nlpml.formula;

/** The unevaluated sum {@code high + low}, which holds 32 digits. */
record DoubleDouble(double high, double low) {
  static final DoubleDouble ZERO = new DoubleDouble(0, 0);

  /** Knuth's sum, whose rounding error is kept. */
  private static DoubleDouble sum(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return new DoubleDouble(sum, (a - (sum - part)) + (b - part));
  }

  DoubleDouble plus(DoubleDouble other) {
    DoubleDouble sum = sum(high, other.high);
    return sum(sum.high, sum.low + low + other.low);
  }

  DoubleDouble negate() {
    return new DoubleDouble(-high, -low);
  }

  DoubleDouble times(DoubleDouble other) {
    double product = high * other.high;
    return sum(product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
  }
}

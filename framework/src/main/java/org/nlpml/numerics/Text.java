package org.nlpml.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them. */
public final class Text {
  private Text() {}

  /** Three significant digits. */
  public static String brief(double value) {
    return digits(value, 3);
  }

  /** The given number of significant digits, without trailing zeros, in any locale. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}

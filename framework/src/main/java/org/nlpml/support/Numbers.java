package org.nlpml.support;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same under every locale and on every JDK. */
public final class Numbers {
  private Numbers() {}

  /** The fewest digits that read back as the same number; a whole number has no point. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
  }

  /** Three significant digits. */
  public static String brief(double value) {
    return rounded(value, 3);
  }

  /** Some significant digits, without trailing zeros, for people to read. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = round(value, digits);
    int exponent = exponent(rounded);
    return exponent >= -3 && exponent < Math.max(6, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** The same for a limit, which must not be overstated. */
  public static String roundedDown(double value, int digits) {
    return rounded(
        new BigDecimal(exact(value))
            .round(new MathContext(digits, RoundingMode.FLOOR))
            .doubleValue(),
        digits);
  }

  /** A column's cell: a count in full, and any other number to four digits. */
  public static String cell(double value) {
    return rounded(value, value == Math.rint(value) ? 15 : 4);
  }

  /** A finite number as in 2.84e-03, which aligns in a column. */
  public static String scientific(double value) {
    return String.format(Locale.ROOT, "%.2e", round(value, 3));
  }

  /** A finite number with two decimals. */
  public static String fixed(double value) {
    return new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** As in "1 case" and "2 cases". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static BigDecimal round(double value, int digits) {
    return new BigDecimal(exact(value)).round(new MathContext(digits)).stripTrailingZeros();
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }
}

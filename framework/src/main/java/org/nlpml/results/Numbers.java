package org.nlpml.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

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

  /** Rounded to some significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    return exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
  }
}

package org.nlpml.datafile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nlpml.spi.Complex;

/** Numbers as programs write them: real ones, and complex ones as in NumPy, MATLAB and COMSOL. */
final class Cells {
  /** With a decimal point or comma, and an exponent that may be Fortran's. */
  private static final String DIGITS = "(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eEdD][-+]?\\d++)?+";

  static final Pattern REAL = Pattern.compile("[-+]?" + DIGITS);

  private static final Pattern COMPLEX =
      Pattern.compile("\\(?(?:(" + REAL + ")(?=[-+])\\+?)?(" + REAL + ")\\*?[ij]\\)?");

  /** MATLAB sets the sign of an imaginary part apart. */
  private static final Pattern LOOSE_SIGN =
      Pattern.compile("(?<=\\d) *+([-+]) ++(?=" + DIGITS + "[ij]\\b)");

  private Cells() {}

  /** A text with plain signs and spaces, and none within a number. */
  static String tidy(String text) {
    String plain =
        text.replace('\u2212', '-')
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\u200b", "");
    return LOOSE_SIGN.matcher(plain).replaceAll("$1");
  }

  static boolean isNumber(String cell) {
    return REAL.matcher(cell).matches() || COMPLEX.matcher(cell).matches();
  }

  /** Of a cell that is a number. */
  static Complex value(String cell) {
    Matcher parts = COMPLEX.matcher(cell);
    return parts.matches()
        ? Complex.of(parts.group(1) == null ? 0 : real(parts.group(1)), real(parts.group(2)))
        : Complex.of(real(cell));
  }

  /** Adding 0 turns -0 into 0. */
  private static double real(String text) {
    return Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e')) + 0.0;
  }
}

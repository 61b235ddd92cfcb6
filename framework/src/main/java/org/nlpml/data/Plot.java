package org.nlpml.data;

import java.util.List;
import java.util.Optional;

/**
 * A kind of stored curve, and how it is drawn when it is alone.
 *
 * @param abscissa the label of x, in TeX
 * @param ordinate the label of y, in TeX
 * @param log whether y has a log scale by default
 * @param marks the columns whose values are marked by lines
 * @param field whether it is stored on an even grid in x and y, and so drawn as a map or along a
 *     cut
 */
public record Plot(
    String name, String abscissa, String ordinate, boolean log, List<Mark> marks, boolean field) {
  /** A curve. */
  public Plot(String name, String abscissa, String ordinate, boolean log, List<Mark> marks) {
    this(name, abscissa, ordinate, log, marks, false);
  }

  /** The same as a function of x and y. */
  public Plot asField() {
    return new Plot(name, abscissa, ordinate, log, marks, true);
  }

  /** The curve that is drawn over its {@link #REFERENCE}. */
  public static final String SOLUTION = "solution";

  public static final String REFERENCE = "reference";

  /** The modulus of the difference between those two. */
  public static final String ERROR = "error";

  /**
   * A line at a column's value.
   *
   * @param label in TeX
   * @param unless a column that must be 0 or empty for the line to be drawn
   */
  public record Mark(Column column, String label, boolean vertical, Optional<Column> unless) {}
}

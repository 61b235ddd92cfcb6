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
 * @param axes the names of a field's; a curve has none
 */
public record Plot(
    String name,
    String abscissa,
    String ordinate,
    boolean log,
    List<Mark> marks,
    Use use,
    List<String> axes) {
  /** How it is drawn. */
  public enum Use {
    CURVE,
    /** Stored on a grid, and drawn as a map or along a cut. */
    FIELD,
    /** A curve that also stands behind the solution, where it varies. */
    BACKDROP
  }

  /** A curve. */
  public Plot(String name, String abscissa, String ordinate, boolean log, List<Mark> marks) {
    this(name, abscissa, ordinate, log, marks, Use.CURVE, List.of());
  }

  /** The same as a field over some axes. */
  public Plot over(List<String> names) {
    return new Plot(name, abscissa, ordinate, log, marks, Use.FIELD, names);
  }

  public boolean field() {
    return use == Use.FIELD;
  }

  public boolean backdrop() {
    return use == Use.BACKDROP;
  }

  /** The curve that is drawn over its {@link #REFERENCE}. */
  public static final String SOLUTION = "solution";

  public static final String REFERENCE = "reference";

  /** The modulus of the difference between those two. */
  public static final String ERROR = "error";

  /** The medium, whose jumps maps outline. They leave blank where the stiffness is 0. */
  public static final String DENSITY = "density";

  public static final String STIFFNESS = "stiffness";

  /** A curve that maps draw: each two values in turn are the ends x + iy of a crack. */
  public static final String CRACKS = "cracks";

  /**
   * A line at a column's value.
   *
   * @param label in TeX
   * @param unless a column that must be 0 or empty for the line to be drawn
   */
  public record Mark(Column column, String label, boolean vertical, Optional<Column> unless) {}
}

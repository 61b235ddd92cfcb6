package org.nlpml.spi;

/**
 * A function from a data file, interpolated as the study asks. Beyond its points it keeps the value
 * at the nearer end. It has no continuation: {@link #continued} takes the real part of its
 * argument.
 */
public interface Tabulated extends Formula {
  /** The first column, in rising order; there are at least two. */
  double[] points();

  /** The inner points at which the value or the slope jumps. A cubic has none. */
  double[] breakpoints();

  /** Whether every imaginary part is 0. */
  boolean isReal();

  /**
   * Refuses points that do not reach over an interval, but for rounding.
   *
   * @throws IllegalArgumentException naming the file and the line
   */
  void requireCover(double from, double to);

  /**
   * The mistake at an index of {@link #points}, with its file and line, for a provider to throw.
   */
  IllegalArgumentException mistake(int index, String cause);
}

package org.nlpml.report.chart;

import java.util.List;

/**
 * A line through points. It breaks at any point that the axes cannot show.
 *
 * @param label its entry in the legend, or an empty label for none
 * @param points the points, in the order in which they are joined
 * @param style how it looks
 * @param framed whether the axes widen to take in all of it
 */
public record Trace(Label label, List<Point> points, Style style, boolean framed) {
  /**
   * A point in data coordinates.
   *
   * @param x the abscissa
   * @param y the ordinate
   */
  public record Point(double x, double y) {}

  /** Sets hold only a few traces, and a hash of all their points would cost more than it saves. */
  @Override
  public int hashCode() {
    return points.isEmpty() ? 0 : Double.hashCode(points.get(points.size() / 2).y);
  }
}

package org.nlpml.report.chart;

import java.util.function.IntToDoubleFunction;

/**
 * Values on an even grid, shown by colour on axes of equal scale.
 *
 * @param colours the colour bar's axis, with both ends given
 * @param diverging whether the middle of that range is neutral
 */
public record HeatMap(
    Extent x, Extent y, IntToDoubleFunction values, Axis colours, boolean diverging) {
  /** Two or more points in even steps. The values run through x fastest. */
  public record Extent(double first, double last, int count) {
    /** The edge of the pixels, which are centred on the points, at the end 0 or 1. */
    double edge(int end) {
      double half = (last - first) / (count - 1) / 2;
      return end == 0 ? first - half : last + half;
    }
  }
}

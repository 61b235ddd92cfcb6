package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.function.IntToDoubleFunction;

/**
 * Values on an even grid, shown by colour.
 *
 * @param colours the colour bar's axis, with both ends given
 * @param diverging whether the middle of that range is neutral
 * @param equalScales whether both axes are lengths
 */
public record HeatMap(
    Extent x,
    Extent y,
    IntToDoubleFunction values,
    Axis colours,
    boolean diverging,
    boolean equalScales,
    Geometry geometry) {
  /** What is drawn over the colours, in the coordinates of the data. */
  public record Geometry(Shape holes, Shape outlines, Shape cracks) {
    public static final Geometry NONE =
        new Geometry(new Path2D.Double(), new Path2D.Double(), new Path2D.Double());
  }

  /** Two or more points in even steps. The values run through x fastest. */
  public record Extent(double first, double last, int count) {
    /** The edge of the pixels, which are centred on the points, at the end 0 or 1. */
    double edge(int end) {
      double half = (last - first) / (count - 1) / 2;
      return end == 0 ? first - half : last + half;
    }
  }
}

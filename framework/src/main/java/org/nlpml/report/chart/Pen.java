package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** Draws lines and markers in a style. */
final class Pen {
  /** Corners and turn of each polygon: square, triangle, diamond, and so on. */
  private static final double[][] POLYGONS = {
    {4, 45}, {3, -90}, {4, 0}, {3, 90}, {5, -90}, {3, 0}, {3, 180}
  };

  private Pen() {}

  static void line(Canvas canvas, Style style, Shape path) {
    if (style.line() != Style.Line.NONE) {
      canvas.stroke(path, style.lineRgb(), style.line().width, style.line().dashes);
    }
  }

  /** Markers on a broken line are hollow. */
  static void marker(Canvas canvas, Style style, double x, double y) {
    Shape shape = shape(style.marker() % (POLYGONS.length + 1), x, y);
    boolean hollow = style.line().dashes.length > 0;
    canvas.fill(shape, hollow ? 0xFFFFFF : style.rgb());
    if (hollow) {
      canvas.stroke(shape, style.rgb(), 0.8f);
    }
  }

  private static Shape shape(int index, double x, double y) {
    if (index == 0) {
      return new Ellipse2D.Double(x - 2.3, y - 2.3, 4.6, 4.6);
    }
    double corners = POLYGONS[index - 1][0];
    double radius = corners == 3 ? 3.2 : 2.9;
    Path2D polygon = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(POLYGONS[index - 1][1] + 360 * i / corners);
      if (i == 0) {
        polygon.moveTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      } else {
        polygon.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      }
    }
    polygon.closePath();
    return polygon;
  }
}

package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Draws lines and markers in a style. */
final class Pen {
  /** Corners and turn of each polygon: square, triangle, diamond, and so on. */
  private static final double[][] POLYGONS = {
    {4, 45}, {3, -90}, {4, 0}, {3, 90}, {5, -90}, {3, 0}, {3, 180}
  };

  private Pen() {}

  static void line(Canvas canvas, Style style, List<Point2D> points) {
    if (style.line().width > 0 && points.size() > 1) {
      canvas.stroke(path(points), style.lineRgb(), style.line().width, style.line().dashes);
    }
  }

  /** Fills ground down to a floor. */
  static void backdrop(Canvas canvas, Style style, List<Point2D> points, double floor) {
    if (style.line() != Style.Line.GROUND || points.size() < 2) {
      line(canvas, style, points);
      return;
    }
    Path2D path = path(points);
    path.lineTo(points.get(points.size() - 1).getX(), floor);
    path.lineTo(points.get(0).getX(), floor);
    path.closePath();
    canvas.fill(path, style.rgb());
  }

  /** Joins points, but for those within 0.02 pt of the line without them, which cost much time. */
  private static Path2D path(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    for (int kept = 0, i = 1; i < points.size(); i++) {
      if (i + 1 == points.size() || i - kept > 32 || !straight(points.subList(kept, i + 2))) {
        path.lineTo(points.get(i).getX(), points.get(i).getY());
        kept = i;
      }
    }
    return path;
  }

  private static boolean straight(List<Point2D> points) {
    Line2D chord = new Line2D.Double(points.get(0), points.get(points.size() - 1));
    for (Point2D point : points) {
      if (chord.ptSegDist(point) > 0.02) {
        return false;
      }
    }
    return true;
  }

  /** Markers on a broken line are hollow. */
  static void marker(Canvas canvas, Style style, double x, double y) {
    Shape shape = shape(style.marker() % (POLYGONS.length + 1), x, y);
    boolean hollow = style.line().dashes.length > 0 || style.line() == Style.Line.MEASURED;
    if (style.line() != Style.Line.MEASURED) {
      canvas.fill(shape, hollow ? 0xFFFFFF : style.rgb());
    }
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

package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Spells shapes in the path languages of SVG and PDF, to a hundredth of a point. */
final class PathWriter {
  private PathWriter() {}

  static void svg(Shape shape, StringBuilder out) {
    write(shape, out, true);
  }

  static void pdf(Shape shape, StringBuilder out) {
    write(shape, out, false);
  }

  static String number(double value) {
    return number(value, new StringBuilder()).toString();
  }

  private static StringBuilder number(double value, StringBuilder out) {
    long hundredths = Math.round(Math.abs(value) * 100);
    out.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    long fraction = hundredths % 100;
    return fraction == 0 ? out : out.append(fraction < 10 ? ".0" : ".").append(fraction);
  }

  private static void write(Shape shape, StringBuilder out, boolean svg) {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(p);
      if (type == PathIterator.SEG_QUADTO) {
        // PDF has no quadratic segment, so it becomes the equal cubic.
        p[4] = p[2];
        p[5] = p[3];
        p[2] = (2 * p[0] + p[4]) / 3;
        p[3] = (2 * p[1] + p[5]) / 3;
        p[0] = (2 * p[0] + x) / 3;
        p[1] = (2 * p[1] + y) / 3;
      }
      int count = type == PathIterator.SEG_CLOSE ? 0 : type <= PathIterator.SEG_LINETO ? 2 : 6;
      if (svg) {
        out.append("MLCCZ".charAt(type));
      }
      for (int i = 0; i < count; i++) {
        number(p[i], out).append(' ');
      }
      if (!svg) {
        out.append("mlcch".charAt(type)).append('\n');
      }
      if (count > 0) {
        x = p[count - 2];
        y = p[count - 1];
      }
    }
  }
}

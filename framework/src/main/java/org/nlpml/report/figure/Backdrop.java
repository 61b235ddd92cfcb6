package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Style;
import org.nlpml.report.chart.Trace;
import org.nlpml.report.chart.Trace.Point;
import org.nlpml.support.Numbers;

/**
 * What a solution is drawn over, such as its medium: each curve that varies, on a scale of its own.
 */
final class Backdrop {
  private static final int[] COLOURS = {0xE9E2CF, 0xB5C4D6, 0xD6BBCB, 0xB7D1BC};

  private Backdrop() {}

  static List<String> names(Glossary glossary) {
    return glossary.plots().stream().filter(Plot::backdrop).map(Plot::name).toList();
  }

  /** Only what all of a panel's cases agree on, since it would mislead for the others. */
  static List<Trace> of(Glossary glossary, List<Map<String, Samples>> cases) {
    List<Trace> traces = new ArrayList<>();
    for (Plot plot : glossary.plots()) {
      List<Samples> curves =
          cases.stream().flatMap(stored -> Stream.ofNullable(stored.get(plot.name()))).toList();
      if (!plot.backdrop() || curves.isEmpty() || curves.size() < cases.size()) {
        continue;
      }
      boolean complex = Arrays.stream(curves.get(0).im()).anyMatch(im -> im != 0);
      for (Part part : List.of(Part.RE, Part.IM)) {
        List<Point> points = part.of(curves.get(0));
        DoubleSummaryStatistics range = points.stream().mapToDouble(Point::y).summaryStatistics();
        double rise = range.getMax() - range.getMin();
        if (rise > 1e-9 * Math.abs(range.getMax())
            && curves.stream().allMatch(other -> agree(points, part.of(other), rise))) {
          Label symbol = Label.tex(plot.ordinate());
          traces.add(
              new Trace(
                  Label.join(
                      " ",
                      List.of(
                          complex ? part.of(symbol) : symbol,
                          Label.plain(
                              "from "
                                  + Numbers.rounded(
                                      Math.abs(range.getMin()) < 1e-6 * rise ? 0 : range.getMin(),
                                      3)
                                  + " to "
                                  + Numbers.rounded(range.getMax(), 3)))),
                  points.stream()
                      .map(
                          point ->
                              new Point(
                                  point.x(),
                                  0.06
                                      + (0.88 - 0.1 * traces.size())
                                          * (point.y() - range.getMin())
                                          / rise))
                      .toList(),
                  new Style(
                      COLOURS[traces.size() % COLOURS.length],
                      traces.isEmpty() ? Style.Line.GROUND : Style.Line.RIDGE,
                      -1),
                  false));
        }
      }
    }
    return traces;
  }

  /** Cases are sampled at different points, so each value need only lie between its neighbours'. */
  private static boolean agree(List<Point> first, List<Point> second, double rise) {
    int i = 0;
    for (Point point : second) {
      while (i + 2 < first.size() && first.get(i + 1).x() < point.x()) {
        i++;
      }
      double before = first.get(i).y();
      double after = first.get(i + 1).y();
      if (Math.abs(point.y() - (before + after) / 2) > Math.abs(after - before) / 2 + 0.01 * rise) {
        return false;
      }
    }
    return true;
  }
}

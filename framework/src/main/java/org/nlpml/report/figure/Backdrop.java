package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Style;
import org.nlpml.report.chart.Trace;
import org.nlpml.report.chart.Trace.Point;
import org.nlpml.report.query.Symbols;
import org.nlpml.support.Numbers;

/**
 * What a solution is drawn over, such as its medium: each curve that varies, in a band of the frame
 * that has its own axis on the right.
 */
record Backdrop(List<Trace> traces, List<Panel.Level> levels) {
  private static final int[] COLOURS = {0xE9E2CF, 0xB5C4D6, 0xD6BBCB, 0xB7D1BC};

  /** The share of the frame that is left free above and below each band. */
  private static final double MARGIN = 0.06;

  static List<String> names(Glossary glossary) {
    return glossary.plots().stream().filter(Plot::backdrop).map(Plot::name).toList();
  }

  /** Only what all of a panel's cases agree on, since it would mislead for the others. */
  static Backdrop of(Glossary glossary, List<Map<String, Samples>> cases) {
    Map<Label, List<Point>> varying = new LinkedHashMap<>();
    for (Plot plot : glossary.plots()) {
      List<Samples> curves =
          cases.stream().flatMap(stored -> Stream.ofNullable(stored.get(plot.name()))).toList();
      if (!plot.backdrop() || curves.isEmpty() || curves.size() < cases.size()) {
        continue;
      }
      for (Part part : List.of(Part.RE, Part.IM)) {
        List<Point> points = part.of(curves.get(0));
        DoubleSummaryStatistics range = range(points);
        double rise = range.getMax() - range.getMin();
        if (rise > 1e-9 * Math.abs(range.getMax())
            && curves.stream().allMatch(other -> agree(points, part.of(other), rise))) {
          varying.put(part.of(Label.tex(plot.ordinate()), !Part.isComplex(curves.get(0))), points);
        }
      }
    }
    Backdrop all = new Backdrop(new ArrayList<>(), new ArrayList<>());
    varying.forEach((symbol, points) -> all.add(symbol, points, varying.size()));
    return all;
  }

  private static DoubleSummaryStatistics range(List<Point> points) {
    return points.stream().mapToDouble(Point::y).summaryStatistics();
  }

  private void add(Label symbol, List<Point> points, int bands) {
    int n = traces.size();
    double low = range(points).getMin();
    double rise = range(points).getMax() - low;
    double bottom = MARGIN + (double) n / bands;
    double height = 1.0 / bands - 2 * MARGIN;
    traces.add(
        new Trace(
            symbol.plus(" (right axis)"),
            points.stream()
                .map(point -> new Point(point.x(), bottom + height * (point.y() - low) / rise))
                .toList(),
            new Style(
                COLOURS[n % COLOURS.length], n == 0 ? Style.Line.GROUND : Style.Line.RIDGE, -1),
            false));
    // Enough digits to tell the two ends apart.
    int digits = 3 + (int) Math.max(0, Math.log10(Math.abs(low) / rise));
    for (int end = 0; end <= 1; end++) {
      double value = low + end * rise;
      levels.add(
          new Panel.Level(
              symbol
                  .plus(" = ")
                  .plus(
                      Symbols.scientific(
                          Numbers.rounded(Math.abs(value) < 1e-6 * rise ? 0 : value, digits))),
              bottom + end * height));
    }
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

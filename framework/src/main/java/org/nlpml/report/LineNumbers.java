package org.nlpml.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Trace;

/** The numbers of a figure's lines, as the rows of {@code figures/NAME.csv}. */
final class LineNumbers {
  private LineNumbers() {}

  static List<List<Object>> of(List<Panel> panels) {
    List<List<Object>> rows = new ArrayList<>(List.of(List.of("panel", "series", "x", "y")));
    Map<String, Integer> panelNames = new HashMap<>();
    for (Panel panel : panels) {
      String name =
          distinct(Label.join(", ", List.of(panel.title(), panel.y().label())), panelNames);
      Map<String, Integer> seriesNames = new HashMap<>();
      // A backdrop holds heights in the frame, and not its own values.
      for (Trace trace :
          panel.traces().stream().filter(each -> !each.style().line().isBackdrop()).toList()) {
        String series =
            distinct(trace.label().isEmpty() ? panel.y().label() : trace.label(), seriesNames);
        List<Label> words = panel.x().words();
        trace.points().stream()
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .forEach(
                point ->
                    rows.add(
                        List.of(
                            name,
                            series,
                            point.x() >= 0 && point.x() < words.size()
                                ? words.get((int) point.x()).text()
                                : point.x(),
                            point.y())));
      }
    }
    return rows;
  }

  /** Numbers a name that has been used before. */
  private static String distinct(Label label, Map<String, Integer> uses) {
    int use = uses.merge(label.text(), 1, Integer::sum);
    return label.text() + (use == 1 ? "" : " (" + use + ")");
  }
}

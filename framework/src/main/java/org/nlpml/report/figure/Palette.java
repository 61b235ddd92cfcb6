package org.nlpml.report.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Style;
import org.nlpml.report.query.Group;

/** Gives a series the same colour in every panel, unless that would take too many colours. */
final class Palette {
  private static final int MOST_SHARED = 8;

  private final Map<Label, Integer> indices = new HashMap<>();

  Palette(List<List<Group>> seriesByPanel) {
    seriesByPanel.forEach(
        panel -> panel.forEach(series -> indices.putIfAbsent(series.label(), indices.size())));
  }

  /** The index of the nth series of a panel, which picks its marker. */
  int index(List<Group> panel, int n) {
    return indices.size() <= MOST_SHARED ? indices.getOrDefault(panel.get(n).label(), n) : n;
  }

  int colour(List<Group> panel, int n) {
    return Style.colour(
        index(panel, n), indices.size() <= MOST_SHARED ? indices.size() : panel.size());
  }
}

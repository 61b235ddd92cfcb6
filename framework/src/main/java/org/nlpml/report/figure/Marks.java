package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.nlpml.data.Plot;
import org.nlpml.data.Row;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Style;
import org.nlpml.report.query.Group;

/** The lines that mark the values of some columns on a plot of curves. */
final class Marks {
  private Marks() {}

  static List<Panel.Rule> of(List<Plot.Mark> marks, List<Group> cases, Palette palette) {
    List<Panel.Rule> rules = new ArrayList<>();
    for (Plot.Mark mark : marks) {
      // A value that several cases share is marked once, in no case's colour.
      Map<Double, Integer> colours = new LinkedHashMap<>();
      for (int c = 0; c < cases.size(); c++) {
        Row row = cases.get(c).rows().get(0);
        OptionalDouble value = row.number(mark.column().name());
        if (value.isPresent()
            && mark.unless().filter(veto -> row.number(veto.name()).orElse(0) != 0).isEmpty()) {
          int colour = cases.size() == 1 ? Style.INK : palette.colour(cases, c);
          colours.merge(value.getAsDouble(), colour, (first, second) -> Style.INK);
        }
      }
      colours.forEach(
          (value, colour) ->
              rules.add(new Panel.Rule(Label.tex(mark.label()), mark.vertical(), value, colour)));
    }
    return rules;
  }
}

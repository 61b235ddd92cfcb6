package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.nlpml.data.Row;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Style;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Symbols;

/** The lines that mark k, k0 and a real k̃ on a plot of √μ. */
final class DispersionMarks {
  private DispersionMarks() {}

  static List<Panel.Rule> of(List<Group> cases, Palette palette) {
    List<Panel.Rule> rules = new ArrayList<>();
    for (String column : List.of("k", "k0", "ktilde_re")) {
      boolean root = column.equals("ktilde_re");
      Label label = root ? Label.tex("$\\tilde k$") : Symbols.STANDARD.formula(column);
      // A value that several cases share is marked once, in no case's colour.
      Map<Double, Integer> colours = new LinkedHashMap<>();
      for (int c = 0; c < cases.size(); c++) {
        Row row = cases.get(c).rows().get(0);
        OptionalDouble value = row.number(column);
        if (value.isPresent() && (!root || row.number("ktilde_im").orElse(0) == 0)) {
          int colour = cases.size() == 1 ? Style.INK : palette.colour(cases, c);
          colours.merge(value.getAsDouble(), colour, (first, second) -> Style.INK);
        }
      }
      colours.forEach((value, colour) -> rules.add(new Panel.Rule(label, root, value, colour)));
    }
    return rules;
  }
}

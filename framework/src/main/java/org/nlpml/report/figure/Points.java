package org.nlpml.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nlpml.data.Samples;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Style;
import org.nlpml.report.chart.Trace;
import org.nlpml.yaml.Node;

/** One entry of {@code points}: data that are marked over a figure's lines. */
record Points(Label label, Samples data, Optional<String> of, String note) {
  /** Reads a figure's points, whose {@code of} may name one of the quantities. */
  static List<Points> read(Node figure, List<String> quantities) {
    return figure.get("points").map(Node::oneOrMore).orElse(List.of()).stream()
        .map(node -> one(node, quantities))
        .toList();
  }

  private static Points one(Node node, List<String> quantities) {
    if (!node.isMap()) {
      throw node.error("expected {file: NAME.csv}, or lists as in {x: [1, 2], y: [3, 4]}");
    }
    node.allowOnly(List.of("file", "label", "of", "note", "x", "y", "im"));
    double[] x = numbers(node.require("x"));
    double[] y = numbers(node.require("y"));
    double[] im = node.get("im").map(Points::numbers).orElse(new double[0]);
    if (y.length != x.length || (im.length > 0 && im.length != x.length)) {
      throw node.error(
          "the lists differ in length; give one value for each of the " + x.length + " in x");
    }
    return new Points(
        Label.tex(node.get("label").map(Node::text).orElse("data")),
        new Samples(x, y, im),
        Guide.of(node, quantities),
        node.get("note").map(Node::text).orElse(""));
  }

  private static double[] numbers(Node list) {
    return list.oneOrMore().stream().mapToDouble(Node::number).toArray();
  }

  /** The marks on a panel that shows one part of some quantities. */
  static List<Trace> traces(
      List<Points> all, List<String> quantities, Part part, Set<String> notes) {
    all.stream().map(Points::note).filter(note -> !note.isEmpty()).forEach(notes::add);
    return all.stream()
        .filter(
            each ->
                each.of.map(quantities::contains).orElse(true)
                    && !(part == Part.IM && each.data.isReal()))
        .map(
            each ->
                new Trace(
                    each.label,
                    part.of(each.data),
                    new Style(Style.INK, Style.Line.MEASURED, all.indexOf(each)),
                    true))
        .toList();
  }
}

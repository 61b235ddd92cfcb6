package org.nlpml.report;

import java.util.List;
import java.util.Optional;
import org.nlpml.data.Table;
import org.nlpml.model.Model;
import org.nlpml.report.chart.Format;
import org.nlpml.report.expect.Expectation;
import org.nlpml.report.expect.Verdict;
import org.nlpml.report.figure.Figure;
import org.nlpml.report.figure.Sizes;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.report.table.ConvergenceTable;
import org.nlpml.yaml.Node;

/** The keys {@code figures}, {@code tables}, {@code labels} and {@code expect} of a study. */
public final class Presentation {
  private final Optional<List<Named<Sized>>> figures;
  private final Optional<List<Named<ConvergenceTable>>> tables;
  private final List<Expectation> expectations;
  private final Optional<Node> labels;

  private final Figure.Kind figureReader;
  private final Model<?> model;
  private final Format format;

  record Sized(Figure figure, Format format) {}

  Presentation(Node study, Table cases, Figure.Kind figureReader, Model<?> model) {
    this.figureReader = figureReader;
    this.model = model;
    format = study.get("output").map(all -> Sizes.read(all, Format.DEFAULT)).orElse(Format.DEFAULT);
    labels = study.get("labels");
    Vocabulary vocabulary = new Vocabulary(cases, labels);
    figures = study.get("figures").map(list -> readFigures(list.oneOrMore(), vocabulary));
    tables = study.get("tables").map(list -> readTables(list.oneOrMore(), vocabulary));
    expectations =
        study.get("expect").map(Node::oneOrMore).orElse(List.of()).stream()
            .map(node -> new Expectation(node, vocabulary))
            .toList();
  }

  /** Tests each expectation on the solved cases. */
  public List<Verdict> verdicts(Table solved) {
    return expectations.stream().map(expectation -> expectation.judge(solved)).toList();
  }

  List<Named<Sized>> figures(Table solved) {
    return figures.orElseGet(
        () -> readFigures(model.figures(solved), new Vocabulary(solved, labels)));
  }

  List<Named<ConvergenceTable>> tables(Table solved) {
    return tables.orElseGet(() -> readTables(model.tables(solved), new Vocabulary(solved, labels)));
  }

  private List<Named<Sized>> readFigures(List<Node> list, Vocabulary vocabulary) {
    return Named.read(
        list,
        "figure",
        node -> new Sized(figureReader.read(node, vocabulary), Sizes.read(node, format)));
  }

  private static List<Named<ConvergenceTable>> readTables(List<Node> list, Vocabulary vocabulary) {
    return Named.read(list, "table", node -> new ConvergenceTable(node, vocabulary));
  }
}

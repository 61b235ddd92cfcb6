package org.nlpml.report.figure;

import java.util.List;
import java.util.Optional;
import org.nlpml.report.chart.Axis;
import org.nlpml.report.chart.Label;
import org.nlpml.yaml.Node;

/** What a figure declares of one axis. The rest is chosen from the data. */
final class AxisSettings {
  private final Optional<Label> label;
  private final Optional<Boolean> log;
  private final double min;
  private final double max;

  /** Reads the label, scale and range of the axis "x" or "y". */
  AxisSettings(Node figure, String axis) {
    label = figure.get(axis + "label").map(node -> Label.tex(node.text()));
    log =
        figure.get(axis + "scale").map(node -> node.choice(List.of("linear", "log")).equals("log"));
    Optional<Node> range =
        figure.get(axis + "range").map(node -> node.allowOnly(List.of("min", "max")));
    min = range.flatMap(node -> node.get("min")).map(Node::number).orElse(Double.NEGATIVE_INFINITY);
    max = range.flatMap(node -> node.get("max")).map(Node::number).orElse(Double.POSITIVE_INFINITY);
    if (min >= max) {
      throw range.orElseThrow().error("min must be below max");
    }
    if (log.orElse(false) && !allowsLog()) {
      throw range.orElseThrow().error("the ends of a log axis must be positive");
    }
  }

  private boolean allowsLog() {
    return max > 0 && (min > 0 || Double.isInfinite(min));
  }

  boolean isLog(boolean byDefault) {
    return log.orElse(byDefault && allowsLog());
  }

  Axis axis(Label defaultLabel, boolean logByDefault) {
    return new Axis(label.orElse(defaultLabel), isLog(logByDefault), min, max, List.of());
  }

  Axis wordAxis(Label defaultLabel, List<Label> words) {
    return new Axis(label.orElse(defaultLabel), false, min, max, words);
  }
}

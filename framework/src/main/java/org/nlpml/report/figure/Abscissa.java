package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nlpml.data.Column;
import org.nlpml.data.Row;
import org.nlpml.report.chart.Axis;
import org.nlpml.report.chart.Label;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Key;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.Node;

/** The x of a figure of columns: a number, or a key that holds words. */
interface Abscissa {
  /** The axis for some cases, and each case's place on it. */
  record Placed(Axis axis, ToDoubleFunction<Row> position) {
    double of(Row row) {
      return position.applyAsDouble(row);
    }
  }

  static Abscissa read(Node node, Vocabulary vocabulary, Layout layout) {
    return vocabulary.isWord(node)
        ? new Words(vocabulary.key(node), layout)
        : new Numeric(
            vocabulary.quantity(node),
            vocabulary.table().glossary().has(node.text().strip(), Column.Role.STEP),
            layout);
  }

  Label label();

  List<Group> series(List<Row> rows);

  Placed place(List<Row> rows, boolean sloped);

  /** A column or a formula. */
  record Numeric(Quantity x, boolean isStep, Layout layout) implements Abscissa {
    @Override
    public Label label() {
      return x.label();
    }

    @Override
    public List<Group> series(List<Row> rows) {
      return layout.series.along(x, rows);
    }

    /** The scale is logarithmic by default where that spreads the values more evenly. */
    @Override
    public Placed place(List<Row> rows, boolean sloped) {
      double[] values =
          rows.stream().mapToDouble(x::in).filter(Double::isFinite).distinct().sorted().toArray();
      int n = values.length;
      boolean log = n > 0 && values[0] > 0;
      if (log && !sloped && !isStep) {
        double median = (values[(n - 1) / 2] + values[n / 2]) / 2;
        double geometric = Math.sqrt(values[0] * values[n - 1]);
        double arithmetic = (values[0] + values[n - 1]) / 2;
        log = values[n - 1] > 3 * values[0] && median < (geometric + arithmetic) / 2;
      }
      return new Placed(layout.x.axis(label(), log), x::in);
    }
  }

  /** Words, which stand at 0, 1, … in the order of their first cases. */
  record Words(Key x, Layout layout) implements Abscissa {
    @Override
    public Label label() {
      return x.label();
    }

    @Override
    public List<Group> series(List<Row> rows) {
      return layout.series.along(x, rows);
    }

    @Override
    public Placed place(List<Row> rows, boolean sloped) {
      Map<String, Integer> places = new HashMap<>();
      List<Label> words = new ArrayList<>();
      for (Group group : Group.split(rows, List.of(x))) {
        places.put(x.identity(group.rows().get(0)), words.size());
        words.add(x.value(group.rows()));
      }
      return new Placed(
          layout.x.wordAxis(label(), words), row -> places.getOrDefault(x.identity(row), 0));
    }
  }
}

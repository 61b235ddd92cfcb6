package org.nlpml.report.figure;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.Node;

/** One entry of {@code figures}. */
public interface Figure {
  /** A kind of figure, as what reads its keys. */
  @FunctionalInterface
  interface Kind {
    Figure read(Node node, Vocabulary vocabulary);
  }

  /** Fills the panels from solved cases, whose curves are loaded on demand. */
  Drawing draw(Table table, Function<Row, Map<String, Samples>> curves);

  /**
   * A figure, ready to be laid out.
   *
   * @param panels none if no case matches
   * @param columns how many panels stand in a row
   * @param notes what the figure leaves out
   * @param frames the panels at each moment of its animation, if it has one
   */
  record Drawing(
      List<Panel> panels, int columns, Set<String> notes, List<Supplier<List<Panel>>> frames) {
    public Drawing(List<Panel> panels, int columns, Set<String> notes) {
      this(panels, columns, notes, List.of());
    }
  }
}

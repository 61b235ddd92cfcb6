package org.nlpml.report.figure;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.report.query.Filter;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Key;
import org.nlpml.report.query.SeriesKeys;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.Node;

/** What every figure declares: its cases, how they split, its axes and its guides. */
final class Layout {
  private static final int MOST_PANELS = 24;
  private static final List<String> KEYS =
      List.of(
          "name",
          "title",
          "where",
          "series",
          "panels",
          "guides",
          "xlabel",
          "ylabel",
          "xscale",
          "yscale",
          "xrange",
          "yrange",
          "width",
          "height",
          "font_size");

  final SeriesKeys series;
  final AxisSettings x;
  final AxisSettings y;
  private final Filter where;
  private final List<Key> panels;

  Layout(Node figure, Vocabulary vocabulary, String... ownKeys) {
    figure.allowOnly(Stream.concat(Stream.of(ownKeys), KEYS.stream()).toList());
    where = Filter.where(figure, vocabulary);
    panels = figure.get("panels").map(vocabulary::keys).orElse(List.of());
    series = new SeriesKeys(figure, vocabulary);
    x = new AxisSettings(figure, "x");
    y = new AxisSettings(figure, "y");
  }

  /** The cases of each panel, failed ones included. */
  List<Group> panels(Table table, Set<String> notes) {
    List<Row> rows = where.select(table.rows());
    long failed = rows.stream().filter(row -> !row.isOk()).count();
    if (failed > 0) {
      notes.add(failed + " of its " + rows.size() + " cases failed, and cannot be shown.");
    }
    List<Group> groups = Group.split(rows, panels);
    if (groups.size() > MOST_PANELS) {
      notes.add("Only the first " + MOST_PANELS + " of " + groups.size() + " panels are drawn.");
    }
    return groups.subList(0, Math.min(groups.size(), MOST_PANELS));
  }

  /** Several quantities stand side by side; otherwise the grid is kept near a square. */
  static int columns(int quantities, int panels) {
    int across = quantities > 1 ? quantities : panels;
    return across == 4 ? 2 : Math.min(across, 3);
  }
}

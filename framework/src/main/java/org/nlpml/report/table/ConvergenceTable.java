package org.nlpml.report.table;

import java.util.ArrayList;
import java.util.List;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Label;
import org.nlpml.report.query.Filter;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.SeriesKeys;
import org.nlpml.report.query.Symbols;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** One entry of {@code tables}: errors along each series, each with its observed order. */
public final class ConvergenceTable {
  private static final Label NOTHING = Label.plain("–");

  /**
   * A table's text.
   *
   * @param heads the column heads
   * @param blocks the series
   */
  public record Cells(List<Label> heads, List<Block> blocks) {}

  /**
   * The lines of one series.
   *
   * @param label its name, which is empty if there is no other
   * @param lines a cell for each head
   */
  public record Block(Label label, List<List<Label>> lines) {}

  private final Quantity x;
  private final List<Quantity> ys;
  private final List<Quantity> others;
  private final Filter where;
  private final SeriesKeys series;

  public ConvergenceTable(Node node, Vocabulary vocabulary) {
    node.allowOnly(List.of("name", "title", "x", "y", "columns", "where", "series"));
    x =
        node.get("x")
            .map(vocabulary::quantity)
            .orElse(vocabulary.column(vocabulary.table().step()));
    others = node.get("columns").map(vocabulary::quantities).orElse(List.of());
    ys =
        node.get("y")
            .map(vocabulary::quantities)
            .orElse(
                others.isEmpty()
                    ? vocabulary.table().glossary().names(Glossary.View.HEADLINE).stream()
                        .map(vocabulary::column)
                        .toList()
                    : List.of());
    where = Filter.where(node, vocabulary);
    series = new SeriesKeys(node, vocabulary);
  }

  public Cells cells(Table table) {
    List<Label> heads = new ArrayList<>(List.of(x.label()));
    others.forEach(column -> heads.add(column.label()));
    ys.forEach(y -> heads.addAll(List.of(y.label(), Label.plain("order"))));
    return new Cells(
        heads, series.along(x, where.select(table.rows())).stream().map(this::block).toList());
  }

  private Block block(Group group) {
    List<List<Label>> lines = new ArrayList<>();
    for (int i = 0; i < group.rows().size(); i++) {
      Row row = group.rows().get(i);
      Row before = group.rows().get(Math.max(0, i - 1));
      Label missing = row.isOk() ? NOTHING : Label.plain("failed");
      List<Label> line = new ArrayList<>();
      line.add(Double.isNaN(x.in(row)) ? missing : Symbols.number(x.in(row)));
      for (Quantity column : others) {
        double value = column.in(row);
        String text = Double.isNaN(value) ? "" : Numbers.cell(value);
        line.add(text.isEmpty() ? missing : Symbols.scientific(text));
      }
      for (Quantity y : ys) {
        double value = y.in(row);
        double order = Math.log(value / y.in(before)) / Math.log(x.in(row) / x.in(before));
        line.add(Double.isNaN(value) ? missing : Symbols.scientific(Numbers.scientific(value)));
        line.add(Double.isFinite(order) ? Symbols.scientific(Numbers.fixed(order)) : NOTHING);
      }
      lines.add(line);
    }
    return new Block(group.label(), lines);
  }
}

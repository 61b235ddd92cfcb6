package org.nlpml.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/** The figures and tables that suit any model: its headline errors, and its best solution. */
public final class StandardFigures {
  private static final Place PLACE = new Place("defaults", 0, "");
  private static final int MOST_SWEEPS = 3;

  private final Table table;
  private final List<String> errors;
  private final List<Row> measured;

  public StandardFigures(Table table) {
    this.table = table;
    errors = table.glossary().names(Glossary.View.HEADLINE);
    measured = table.rows().stream().filter(row -> row.number(errors.get(0)).isPresent()).toList();
  }

  public List<Node> figures() {
    List<Node> figures = new ArrayList<>();
    if (refines()) {
      figures.add(
          entry(
              "convergence",
              "Errors as the mesh is refined",
              Map.of("x", meshColumn(), "y", errors, "guides", slopes())));
    }
    Set<String> taken = new HashSet<>();
    for (String key : sweptKeys(measured)) {
      String name = "error-against-" + key.replaceAll("[^A-Za-z0-9]", "-");
      if (name.length() <= 80 && taken.add(name.toLowerCase(Locale.ROOT))) {
        figures.add(entry(name, "Errors against " + key, Map.of("x", key, "y", errors)));
      }
    }
    best().ifPresent(row -> figures.add(plot(Plot.SOLUTION, "The solution", row)));
    best()
        .filter(measured::contains)
        .ifPresent(row -> figures.add(plot(Plot.ERROR, "The pointwise error", row)));
    return figures;
  }

  public List<Node> tables() {
    String size = Column.UNKNOWNS.name();
    Map<String, Object> keys =
        meshColumn().equals(size)
            ? Map.of("x", size)
            : Map.of("x", table.step(), "columns", size, "y", errors);
    return refines()
        ? List.of(entry("convergence", "Errors and observed orders", keys))
        : List.of();
  }

  /** The case with the least error, or else the last that was solved. */
  public Optional<Row> best() {
    return measured.stream()
        .min(Comparator.comparingDouble(row -> row.number(errors.get(0)).orElseThrow()))
        .or(() -> table.rows().stream().filter(Row::isOk).reduce((first, second) -> second));
  }

  private boolean refines() {
    return !table.meshKeys().isEmpty() && distinct(meshColumn(), measured) > 1;
  }

  private String meshColumn() {
    return table.withRows(measured).changesInASeries(table.step())
        ? table.step()
        : Column.UNKNOWNS.name();
  }

  /** For each error, a guide at the whole order that the middle of its observed rates is near. */
  private List<Object> slopes() {
    List<Object> guides = new ArrayList<>();
    for (String error : errors) {
      double[] rates =
          measured.stream()
              .flatMapToDouble(row -> row.number(Table.RATE + error).stream())
              .sorted()
              .toArray();
      double median = rates.length == 0 ? 0 : rates[rates.length / 2];
      if (meshColumn().equals(table.step())
          && median > 0.5
          && Math.abs(median - Math.rint(median)) < 0.3) {
        guides.add(Map.of("of", error, "slope", Math.round(median)));
      }
    }
    return guides;
  }

  /** The numeric keys with enough values to make a line, or failing all else the last key. */
  public List<String> sweptKeys(List<Row> rows) {
    List<String> others =
        table.variedKeys().stream()
            // A plugin may name a parameter in a way that no formula can spell.
            .filter(key -> key.matches("[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*"))
            .filter(key -> !refines() || !table.meshKeys().contains(key))
            .toList();
    List<String> numeric =
        others.stream().filter(key -> distinct(key, rows) > (refines() ? 3 : 2)).toList();
    if (numeric.isEmpty() && !refines() && rows.size() > 1 && !others.isEmpty()) {
      return List.of(others.get(others.size() - 1));
    }
    return numeric.subList(Math.max(0, numeric.size() - MOST_SWEEPS), numeric.size());
  }

  private static long distinct(String column, List<Row> rows) {
    return rows.stream().flatMapToDouble(row -> row.number(column).stream()).distinct().count();
  }

  /** The figure of one case's stored curve. */
  public Node plot(String name, String what, Row row) {
    return plot(name, what, row, Map.of("plot", name));
  }

  /** A figure of one case, with the given keys. */
  public Node plot(String name, String what, Row row, Map<String, ?> keys) {
    String settings =
        table.variedKeys().stream()
            .filter(row.varied()::containsKey)
            .map(key -> key + " = " + row.varied().get(key))
            .collect(Collectors.joining(", "));
    String title = what + (settings.isEmpty() ? "" : " for " + settings);
    return entry(name, title, keys).with("where", node(Map.of("case", row.id())));
  }

  /** A figure or a table, whose keys hold text, lists and maps. */
  public static Node entry(String name, String title, Map<String, ?> keys) {
    return node(keys).with("name", node(name)).with("title", node(title));
  }

  private static Node node(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> entries = new TreeMap<>();
      map.forEach((key, part) -> entries.put(key.toString(), node(part)));
      return Node.map(PLACE, entries);
    }
    return value instanceof List<?> list
        ? Node.list(PLACE, list.stream().map(StandardFigures::node).toList())
        : Node.scalar(PLACE, value.toString());
  }
}

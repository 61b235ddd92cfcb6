package org.nlpml.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;
import org.nlpml.yaml.Yaml;

/** The figures and tables of a study that declares none, written as it would have declared them. */
final class Defaults {
  private static final Place PLACE = new Place("defaults", 0, "");
  private static final int MOST_SWEEPS = 3;

  private final Table table;
  private final List<Row> measured;

  Defaults(Table table) {
    this.table = table;
    measured = table.rows().stream().filter(row -> row.number("l2").isPresent()).toList();
  }

  Node figures() {
    List<Node> figures = new ArrayList<>();
    if (refines()) {
      Node errors =
          entry(
              "convergence",
              "Errors as the mesh is refined",
              "x: " + meshColumn() + ", y: [l2, h1]");
      figures.add(errors.with("guides", Node.list(PLACE, slopes())));
    }
    for (String key : sweptKeys()) {
      String name = "error-against-" + key.replaceAll("[^A-Za-z0-9]", "-");
      if (name.length() > 80
          || figures.stream()
              .anyMatch(other -> other.require("name").text().equalsIgnoreCase(name))) {
        continue;
      }
      Node errors = entry(name, "Errors against " + key, "y: [l2, h1]");
      figures.add(errors.with("x", Node.scalar(PLACE, key)));
    }
    Optional<Row> best =
        measured.stream()
            .min(Comparator.comparingDouble(row -> row.number("l2").orElseThrow()))
            .or(() -> table.rows().stream().filter(Row::isOk).reduce((first, second) -> second));
    best.ifPresent(row -> figures.add(curve("solution", "The solution", row)));
    best.filter(measured::contains)
        .ifPresent(row -> figures.add(curve("error", "The pointwise error", row)));
    return Node.list(PLACE, figures);
  }

  Node tables() {
    String keys = meshColumn().equals("h") ? "columns: unknowns, y: [l2, h1]" : "x: unknowns";
    return Node.list(
        PLACE,
        refines() ? List.of(entry("convergence", "Errors and observed orders", keys)) : List.of());
  }

  private boolean refines() {
    return !table.meshKeys().isEmpty() && distinct(meshColumn()) > 1;
  }

  private String meshColumn() {
    Map<Integer, OptionalDouble> firstOfSeries = new HashMap<>();
    boolean moves =
        measured.stream()
            .anyMatch(
                row ->
                    !firstOfSeries
                        .computeIfAbsent(row.series(), s -> row.number("h"))
                        .equals(row.number("h")));
    return moves ? "h" : "unknowns";
  }

  /** For each error, a guide at the whole order that the middle of its observed rates is near. */
  private List<Node> slopes() {
    List<Node> guides = new ArrayList<>();
    for (String error : List.of("l2", "h1")) {
      double[] rates =
          measured.stream()
              .flatMapToDouble(row -> row.number(Table.RATE + error).stream())
              .sorted()
              .toArray();
      double median = rates.length == 0 ? 0 : rates[rates.length / 2];
      if (meshColumn().equals("h") && median > 0.5 && Math.abs(median - Math.rint(median)) < 0.3) {
        guides.add(Yaml.parse("{of: " + error + ", slope: " + Math.round(median) + "}", PLACE));
      }
    }
    return guides;
  }

  /** The numeric keys with enough values to make a line, or failing all else the last key. */
  private List<String> sweptKeys() {
    List<String> others =
        table.variedKeys().stream()
            // A plugin may name a parameter in a way that no formula can spell.
            .filter(key -> key.matches("[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*"))
            .filter(key -> !refines() || !table.meshKeys().contains(key))
            .toList();
    List<String> numeric =
        others.stream().filter(key -> distinct(key) > (refines() ? 3 : 2)).toList();
    if (numeric.isEmpty() && !refines() && measured.size() > 1 && !others.isEmpty()) {
      return List.of(others.get(others.size() - 1));
    }
    return numeric.subList(Math.max(0, numeric.size() - MOST_SWEEPS), numeric.size());
  }

  private long distinct(String column) {
    return measured.stream().flatMapToDouble(row -> row.number(column).stream()).distinct().count();
  }

  private Node curve(String plot, String what, Row row) {
    String settings =
        table.variedKeys().stream()
            .filter(row.varied()::containsKey)
            .map(key -> key + " = " + row.varied().get(key))
            .collect(Collectors.joining(", "));
    String title = what + (settings.isEmpty() ? "" : " of " + row.id() + " (" + settings + ")");
    return entry(plot, title, "plot: " + plot)
        .with("where", Node.map(PLACE, Map.of("case", Node.scalar(PLACE, row.id()))));
  }

  private static Node entry(String name, String title, String keys) {
    return Yaml.parse("{" + keys + "}", PLACE)
        .with("name", Node.scalar(PLACE, name))
        .with("title", Node.scalar(PLACE, title));
  }
}

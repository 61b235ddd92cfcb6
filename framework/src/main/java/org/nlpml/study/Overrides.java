package org.nlpml.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nlpml.datafile.Reading;
import org.nlpml.model.StudyKeys;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;
import org.nlpml.yaml.Yaml;

/** A study's tree with its dotted keys nested and each {@code --set} applied. */
final class Overrides {

  private static final String SWEEP = "sweep";

  private final Map<String, Node> pinned = new LinkedHashMap<>();
  private final Keys keys;
  private final List<String> allKeys;
  private Node tree;

  Overrides(StudyKeys models, Node written, List<String> assignments) {
    keys = new Keys(models);
    allKeys = Stream.concat(keys.settings.stream(), Keys.OTHERS.stream()).toList();
    tree = written;
    Map<String, Node> dotted = new LinkedHashMap<>();
    for (Map.Entry<String, Node> entry : written.entries().entrySet()) {
      String path = entry.getKey();
      keys.check(path, entry.getValue(), allKeys, written);
      if (path.contains(".")) {
        if (Keys.get(written, path).isPresent()) {
          throw entry.getValue().error("duplicate key; keep one");
        }
        dotted.put(path, entry.getValue());
        tree = tree.with(path, null);
      }
    }
    tree = keys.apply(tree, dotted);
    assignments.forEach(this::assign);
  }

  Node tree() {
    return tree;
  }

  /** The settings given on the command line, which win over those of any case. */
  Map<String, Node> pinned() {
    return pinned;
  }

  private void assign(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals <= 0) {
      throw new Place("--set", 0, "")
          .error("expected KEY=VALUE, such as k=2, but found '" + assignment + "'");
    }
    String path = assignment.substring(0, equals).strip();
    Node value = parse(assignment.substring(equals + 1).strip(), new Place("--set", 0, path));
    keys.check(path, value, allKeys, tree);
    if (path.startsWith(SWEEP + ".")) {
      sweep(path.substring(SWEEP.length() + 1), value);
    } else if (!keys.settings.contains(path.split("\\.", -1)[0])) {
      tree = keys.apply(tree, Map.of(path, value));
    } else if (Range.isRange(value)
        || (value.isList()
            && !path.equals(Keys.MEASURES)
            && !path.endsWith("." + Reading.COLUMNS)
            && !path.startsWith(Tuning.KEY + ".over."))) {
      sweep(path, value);
    } else {
      Map<String, Node> settings = new LinkedHashMap<>();
      keys.flatten(path, value, settings);
      settings.forEach(this::pin);
      tree = keys.apply(tree, settings);
    }
  }

  private static Node parse(String text, Place place) {
    if (text.isEmpty()) {
      throw place.error("the value is empty; write null to remove the key");
    }
    // A bare value is taken as it stands, so that a title may hold a colon.
    return "{[\"'".indexOf(text.charAt(0)) >= 0
        ? Yaml.parse(text, place)
        : Node.scalar(place, text.equals("null") ? "" : text);
  }

  /** A swept key keeps its column, with the one value. */
  private void pin(String path, Node value) {
    pinned.put(path, value);
    if (tree.get(SWEEP).filter(Node::isMap).flatMap(sweep -> sweep.get(path)).isPresent()) {
      tree =
          withAxis(tree, path, value.isBlank() ? value : Node.list(value.place(), List.of(value)));
    }
    dropFromCaseSweeps(path);
  }

  private void sweep(String path, Node values) {
    pinned.remove(path);
    tree = withAxis(tree, path, values);
    dropFromCaseSweeps(path);
  }

  private void dropFromCaseSweeps(String path) {
    Node cases = tree.get("cases").filter(Node::isList).orElse(null);
    if (cases != null) {
      Node none = Node.scalar(cases.place(), "");
      List<Node> entries =
          cases.items().stream().map(entry -> withAxis(entry, path, none)).toList();
      tree = tree.with("cases", Node.list(cases.place(), entries));
    }
  }

  private static Node withAxis(Node owner, String path, Node values) {
    Node sweep =
        owner
            .get(SWEEP)
            .orElse(Node.map(values.place(), Map.of()))
            .with(path, values.isBlank() ? null : values);
    return owner.with(SWEEP, sweep.entries().isEmpty() ? null : sweep);
  }
}

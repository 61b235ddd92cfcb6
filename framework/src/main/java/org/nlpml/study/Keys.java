package org.nlpml.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.formula.Spelling;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Selection;
import org.nlpml.yaml.Node;

/** The keys of a study, and reading and setting them by dotted path. */
final class Keys {
  static final String MEASURES = "measures";

  /** What holds for the whole study. The report reads the last three. */
  static final List<String> OTHERS =
      List.of(
          "title",
          "description",
          "cases",
          "sweep",
          "output",
          "figures",
          "tables",
          "labels",
          "expect");

  private final StudyKeys models;

  /** What may differ from case to case. */
  final List<String> settings;

  Keys(StudyKeys models) {
    this.models = models;
    settings =
        Stream.of(List.of("let"), models.top(), List.of(Tuning.KEY)).flatMap(List::stream).toList();
  }

  /** The path that sets the same thing as this one; empty text if there is none. */
  String rivalOf(String path) {
    return models.rivals().getOrDefault(path, "");
  }

  /** Refuses a path that does not start with an allowed key, and names the one likely meant. */
  void check(String path, Node value, List<String> allowed, Node study) {
    String head = path.split("\\.", -1)[0];
    if (allowed.contains(head) && !path.endsWith(".") && !path.contains("..")) {
      return;
    }
    if (OTHERS.contains(head) && !allowed.contains(head)) {
      throw value.error("'" + head + "' holds for the whole study and cannot vary");
    }
    boolean named = study.get("let").filter(Node::isMap).flatMap(let -> let.get(path)).isPresent();
    String meant =
        named
            ? "let." + path
            : models.groups().entrySet().stream()
                .filter(group -> group.getValue().contains(path))
                .map(group -> group.getKey() + "." + path)
                .findFirst()
                .orElse(models.names().get(path));
    throw value.error(
        "unknown key "
            + Spelling.quote(path)
            + "; "
            + (meant != null ? "did you mean '" + meant + "'?" : Spelling.hint(head, allowed)));
  }

  /** Spells a setting out by dotted path. A map that names a plugin stays whole. */
  void flatten(String path, Node value, Map<String, Node> into) {
    boolean group =
        models.groups().containsKey(path) || path.equals("let") || models.plugins().contains(path);
    if (group
        && value.isMap()
        && !value.entries().isEmpty()
        && !(models.plugins().contains(path) && value.get(Selection.TYPE).isPresent())) {
      value.entries().forEach((key, part) -> flatten(path + "." + key, part, into));
    } else if (into.put(path, value) != null) {
      throw value.error("duplicate key '" + path + "'; keep one");
    }
  }

  /** The tree with some settings made: wholes first, then their parts. */
  Node apply(Node tree, Map<String, Node> made) {
    List<String> paths = new ArrayList<>(made.keySet());
    paths.sort(Comparator.comparingInt(path -> path.split("\\.").length));
    Node result = tree;
    for (String path : paths) {
      String rival = rivalOf(path);
      Node value = Objects.requireNonNull(made.get(path));
      if (!rival.isEmpty() && !made.containsKey(rival) && !value.isBlank()) {
        result = set(result, "", rival, Node.scalar(value.place(), ""));
      }
      result = set(result, "", path, value);
    }
    return result;
  }

  /** A blank value removes the key. */
  private Node set(Node parent, String reached, String path, Node value) {
    int dot = path.indexOf('.');
    String key = dot < 0 ? path : path.substring(0, dot);
    String here = reached.isEmpty() ? key : reached + "." + key;
    if (reached.equals(MEASURES) && dot > 0) {
      return setInMeasure(parent, key, path.substring(dot + 1), value);
    }
    if (parent.isList()
        && dot > 0
        && key.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(key) <= parent.items().size()) {
      List<Node> items = new ArrayList<>(parent.items());
      int index = Integer.parseInt(key) - 1;
      items.set(index, set(items.get(index), here, path.substring(dot + 1), value));
      return Node.list(parent.place(), items);
    }
    Node map = parent;
    if (parent.isBlank()) {
      map = Node.map(parent.place(), Map.of());
    } else if (parent.isScalar()
        && (models.plugins().contains(reached) || reached.startsWith("measures."))) {
      map = Node.map(parent.place(), Map.of(Selection.TYPE, parent));
    } else if (!parent.isMap()) {
      throw value.error("'" + reached + "' has no key " + Spelling.quote(key));
    }
    if (dot < 0) {
      return map.with(key, value.isBlank() ? null : value);
    }
    Node child = map.get(key).orElse(Node.scalar(value.place().withKey(here), ""));
    return map.with(key, set(child, here, path.substring(dot + 1), value));
  }

  private Node setInMeasure(Node measures, String name, String parameter, Node value) {
    List<Node> items = new ArrayList<>(measures.oneOrMore());
    List<String> names = items.stream().map(Keys::pluginName).toList();
    int index = names.indexOf(name);
    if (index < 0) {
      throw value.error(
          "no measure "
              + Spelling.quote(name)
              + " is listed in measures; "
              + Spelling.hint(name, names));
    }
    items.set(index, set(items.get(index), "measures." + name, parameter, value));
    return Node.list(measures.place(), items);
  }

  static Optional<Node> get(Node tree, String path) {
    Optional<Node> node = Optional.of(tree);
    for (String key : path.split("\\.", -1)) {
      node =
          node.flatMap(
              parent ->
                  parent.isMap()
                      ? parent.get(key)
                      : key.matches("\\d{1,6}")
                          ? parent.oneOrMore().stream()
                              .skip(Math.max(0, Integer.parseInt(key) - 1))
                              .findFirst()
                          : parent.oneOrMore().stream()
                              .filter(item -> pluginName(item).equals(key))
                              .findFirst());
    }
    return node;
  }

  private static String pluginName(Node plugin) {
    Node name = plugin.isMap() ? plugin.get(Selection.TYPE).orElse(plugin) : plugin;
    return name.toString().strip().toLowerCase(Locale.ROOT);
  }
}

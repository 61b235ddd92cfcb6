package org.nlpml.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nlpml.formula.Spelling;
import org.nlpml.plugin.Selection;
import org.nlpml.yaml.Node;

/** The keys of a study, and reading and setting them by dotted path. */
final class Keys {
  static final String MESH = "discretization.h";

  /** What may differ from case to case. */
  static final List<String> SETTINGS =
      List.of(
          "let",
          "kernel",
          "k",
          "delta",
          "l",
          "source",
          "pml",
          "discretization",
          "reference",
          "measures");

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

  static final List<String> LAYER =
      List.of("profile", "d", "sigma0", "decay", "stretch", "continuation");

  private static final List<String> PLUGINS = List.of("kernel", "discretization", "pml.profile");

  private Keys() {}

  /** Refuses a path that does not start with an allowed key, and names the one likely meant. */
  static void check(String path, Node value, List<String> allowed, Node study) {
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
            : path.equals("h") ? MESH : LAYER.contains(path) ? "pml." + path : null;
    throw value.error(
        "unknown key "
            + Spelling.quote(path)
            + "; "
            + (meant != null ? "did you mean '" + meant + "'?" : Spelling.hint(head, allowed)));
  }

  /** Spells a setting out by dotted path. A map that names a plugin stays whole. */
  static void flatten(String path, Node value, Map<String, Node> into) {
    boolean group = path.equals("pml") || path.equals("let") || PLUGINS.contains(path);
    if (group
        && value.isMap()
        && !value.entries().isEmpty()
        && !(PLUGINS.contains(path) && value.get(Selection.TYPE).isPresent())) {
      value.entries().forEach((key, part) -> flatten(path + "." + key, part, into));
    } else if (into.put(path, value) != null) {
      throw value.error("duplicate key '" + path + "'; keep one");
    }
  }

  /** The tree with some settings made: wholes first, then their parts. */
  static Node apply(Node tree, Map<String, Node> settings) {
    List<String> paths = new ArrayList<>(settings.keySet());
    paths.sort(Comparator.comparingInt(path -> path.split("\\.").length));
    Node result = tree;
    for (String path : paths) {
      // Either gives the layer's strength, so a new one replaces the inherited other.
      String rival =
          path.equals("pml.sigma0") ? "pml.decay" : path.equals("pml.decay") ? "pml.sigma0" : "";
      Node value = Objects.requireNonNull(settings.get(path));
      if (!rival.isEmpty() && !settings.containsKey(rival) && !value.isBlank()) {
        result = set(result, "", rival, Node.scalar(value.place(), ""));
      }
      result = set(result, "", path, value);
    }
    return result;
  }

  /** A blank value removes the key. */
  private static Node set(Node parent, String reached, String path, Node value) {
    int dot = path.indexOf('.');
    String key = dot < 0 ? path : path.substring(0, dot);
    String here = reached.isEmpty() ? key : reached + "." + key;
    if (reached.equals("measures") && dot > 0) {
      return setInMeasure(parent, key, path.substring(dot + 1), value);
    }
    Node map = parent;
    if (parent.isBlank()) {
      map = Node.map(parent.place(), Map.of());
    } else if (parent.isScalar()
        && (PLUGINS.contains(reached) || reached.startsWith("measures."))) {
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

  private static Node setInMeasure(Node measures, String name, String parameter, Node value) {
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

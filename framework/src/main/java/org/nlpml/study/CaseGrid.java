package org.nlpml.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.nlpml.datafile.DataFiles;
import org.nlpml.model.StudyKeys;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/** The cases of a study: each entry of {@code cases} crossed with its sweeps. */
final class CaseGrid {
  static final int MAX_CASES = 100_000;

  private record Entry(Map<String, Node> settings, Map<String, List<Node>> axes, int size) {}

  private final Keys keys;
  private final StudyKeys models;
  private final Node base;
  private final Map<String, Node> pinned;
  private final TreeMap<Integer, Entry> entriesByStart = new TreeMap<>();
  private final Map<String, Node> varied = new LinkedHashMap<>();
  private int size;

  /** Lays the cases out; {@code pinned} holds the settings that win over every case's own. */
  CaseGrid(StudyKeys models, Node base, Map<String, Node> pinned) {
    keys = new Keys(models);
    this.models = models;
    this.base = base;
    this.pinned = pinned;
    Map<String, Node> shared = sweepOf(base);
    List<Node> cases =
        base.get("cases").map(CaseGrid::casesOf).orElse(List.of(Node.map(base.place(), Map.of())));
    Map<String, Node> swept = new LinkedHashMap<>();
    for (Node entry : cases) {
      Map<String, Node> settings = new LinkedHashMap<>();
      entry
          .with("sweep", null)
          .entries()
          .forEach(
              (path, value) -> {
                keys.check(path, value, keys.settings, base);
                keys.flatten(path, value, settings);
              });
      settings.forEach(varied::putIfAbsent);
      Map<String, Node> sweep = new LinkedHashMap<>(shared);
      sweep.putAll(sweepOf(entry));
      add(settings, sweep, swept);
    }
    swept.forEach(varied::putIfAbsent);
  }

  private static List<Node> casesOf(Node cases) {
    if (cases.isBlank() || cases.items().isEmpty()) {
      throw cases.error("the list of cases is empty; give at least one, or remove the key");
    }
    return cases.items();
  }

  private Map<String, Node> sweepOf(Node owner) {
    Node sweep = owner.get("sweep").orElse(null);
    if (sweep == null) {
      return Map.of();
    }
    if (sweep.isBlank() || sweep.entries().isEmpty()) {
      throw sweep.error("the sweep is empty; give a key and its values, or remove it");
    }
    sweep.entries().forEach((path, values) -> keys.check(path, values, keys.settings, base));
    return sweep.entries();
  }

  private void add(Map<String, Node> settings, Map<String, Node> sweep, Map<String, Node> swept) {
    Map<String, List<Node>> axes = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(settings.keySet());
    long count = 1;
    for (Map.Entry<String, Node> axis : sweep.entrySet()) {
      String path = axis.getKey();
      List<Node> values =
          values(path, axis.getValue(), node -> fixed(node, settings, sweep.keySet()));
      count *= values.size();
      if (size + count > MAX_CASES) {
        throw tooMany(axis.getValue());
      }
      Map<String, Node> reached = new LinkedHashMap<>();
      for (Node value :
          values instanceof Range ? List.of(axis.getValue().require("from")) : values) {
        Map<String, Node> parts = new LinkedHashMap<>();
        keys.flatten(path, value, parts);
        parts.forEach(reached::putIfAbsent);
      }
      for (String key : reached.keySet()) {
        if (!taken.add(key)) {
          throw axis.getValue()
              .error(
                  "'"
                      + key
                      + "' is swept here and also set in cases or another sweep key; keep one");
        }
      }
      reached.forEach(swept::putIfAbsent);
      axes.put(path, values);
    }
    entriesByStart.put(size, new Entry(settings, axes, (int) count));
    size += (int) count;
  }

  private static List<Node> values(String path, Node given, ToDoubleFunction<Node> fixed) {
    if (Range.isRange(given)) {
      return Range.of(given, fixed);
    }
    if (given.isMap() && given.get("type").isEmpty()) {
      throw given.error(
          "expected a list or a range; sweep a key inside "
              + path
              + " by its dotted path, such as "
              + "discretization.h");
    }
    if (given.oneOrMore().isEmpty()) {
      throw given.error("the sweep is empty; give at least one value");
    }
    return given.oneOrMore();
  }

  /** Evaluates what fixes a range's length, which therefore cannot itself be swept. */
  private double fixed(Node formula, Map<String, Node> settings, Set<String> swept) {
    Set<String> used = formula.expression().names();
    if (used.isEmpty()) {
      return formula.number();
    }
    Scope scope = scope(keys.apply(keys.apply(base, settings), pinned));
    double value = scope.number(formula);
    for (String input : scope.inputsOf(used, false)) {
      if (swept.contains(input) || swept.contains(input.split("\\.", -1)[0])) {
        throw formula.error(
            "a range's length cannot depend on "
                + input
                + ", which is swept; give each entry of cases its own sweep");
      }
    }
    return value;
  }

  /** The names of a tree, for numbers that are needed before its case is read. */
  Scope scope(Node tree) {
    // A name of another model's may be free in this study's, whose own cases will tell.
    Map<String, String> names = new HashMap<>(models.names());
    names.keySet().removeAll(Scope.let(tree).keySet());
    return new Scope(
        tree,
        new StudyKeys(
            models.top(),
            models.groups(),
            models.plugins(),
            models.rivals(),
            names,
            models.limits()),
        new DataFiles(Path::of));
  }

  Keys keys() {
    return keys;
  }

  boolean isPinned(String path) {
    return pinned.containsKey(path) && !pinned.get(path).isBlank();
  }

  static InputException tooMany(Node where) {
    return where.error("more cases than the limit of " + MAX_CASES + "; split the study");
  }

  int size() {
    return size;
  }

  /** Each top-level key that any case sets, with one of its values. */
  Map<String, Node> given() {
    Map<String, Node> given = new LinkedHashMap<>(base.entries());
    varied.forEach((path, value) -> given.putIfAbsent(path.split("\\.", -1)[0], value));
    return given;
  }

  /** Each varied key, with a place where it is set. */
  Map<String, Node> varied() {
    return varied;
  }

  /** The study's settings as they are in one case. */
  Node tree(int index) {
    return keys.apply(base, settings(index));
  }

  /** What one case sets, by dotted path. The last sweep key varies fastest. */
  Map<String, Node> settings(int index) {
    Map.Entry<Integer, Entry> found = Objects.requireNonNull(entriesByStart.floorEntry(index));
    Entry entry = found.getValue();
    Map<String, Node> settings = new LinkedHashMap<>(entry.settings());
    int stride = entry.size();
    for (Map.Entry<String, List<Node>> axis : entry.axes().entrySet()) {
      List<Node> values = axis.getValue();
      stride /= values.size();
      keys.flatten(
          axis.getKey(), values.get((index - found.getKey()) / stride % values.size()), settings);
    }
    pinned.keySet().forEach(path -> settings.remove(keys.rivalOf(path)));
    settings.putAll(pinned);
    return settings;
  }
}

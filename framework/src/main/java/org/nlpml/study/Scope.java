package org.nlpml.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.nlpml.datafile.DataFile;
import org.nlpml.datafile.DataFiles;
import org.nlpml.formula.Expression;
import org.nlpml.formula.Spelling;
import org.nlpml.formula.Surface;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Names;
import org.nlpml.settings.Configured;
import org.nlpml.yaml.Node;

/** The names that formulas may use in one case, each evaluated when it is first needed. */
final class Scope implements Names {
  private static final int MAX_NAMES = 200;

  private final Node tree;
  private final DataFiles files;

  /** The settings that formulas know by a short name. */
  private final Map<String, String> paths;

  private final List<String> steps;
  private final Set<String> known;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Double> values = new HashMap<>();
  private final Map<String, Set<String>> uses = new HashMap<>();
  private final List<String> underway = new ArrayList<>();

  /** The names in the formulas of settings that have no name themselves, such as the source. */
  private final Set<String> usedBySettings = new HashSet<>();

  Scope(Node tree, StudyKeys keys, DataFiles files) {
    this.files = files;
    this.tree = tree;
    paths = keys.names();
    steps = keys.steps();
    known = new LinkedHashSet<>(new TreeSet<>(paths.keySet()));
    for (Map.Entry<String, Node> entry : let(tree).entrySet()) {
      String name = entry.getKey();
      if (paths.containsKey(name)) {
        throw entry
            .getValue()
            .error(
                "'"
                    + name
                    + "' already means the setting "
                    + paths.get(name)
                    + "; choose another name");
      }
      if (Expression.CONSTANTS.contains(name) || name.equals("x")) {
        throw entry
            .getValue()
            .error("'" + name + "' has its own meaning in formulas; choose another name");
      }
      if (!isName(name)) {
        throw entry
            .getValue()
            .error("a name is a letter followed by letters, digits or underscores");
      }
      known.add(name);
      if (known.size() > MAX_NAMES + paths.size()) {
        throw entry.getValue().error("more names than the limit of " + MAX_NAMES);
      }
    }
  }

  static Map<String, Node> let(Node tree) {
    return tree.get("let").filter(let -> !let.isBlank()).map(Node::entries).orElse(Map.of());
  }

  private static boolean isName(String name) {
    return !name.isEmpty()
        && Character.isLetter(name.charAt(0))
        && name.chars()
            .allMatch(
                c ->
                    c != 'π'
                        && c != 'δ'
                        && (Character.isLetter(c) || c == '_' || (c >= '0' && c <= '9')));
  }

  String pathOf(String name) {
    return paths.getOrDefault(name, "let." + name);
  }

  @Override
  public Map<String, Double> usedBy(Node formula, String variable) {
    return usedBy(formula, variable.isEmpty() ? List.of() : List.of(variable));
  }

  /** The function of some coordinates that a node's formula gives. */
  Configured<Surface> surface(Node formula, List<String> axes) {
    Map<String, Double> used = new TreeMap<>(usedBy(formula, axes));
    Set<String> names = new HashSet<>(used.keySet());
    names.addAll(axes);
    Expression expression = formula.expression(names, axes.get(0));
    return new Configured<>(
        expression.toString(),
        expression.canonical() + Names.exactly(used),
        Surface.of(expression, axes, name -> Objects.requireNonNull(used.get(name))));
  }

  private Map<String, Double> usedBy(Node formula, List<String> variables) {
    Set<String> allowed = variables.isEmpty() ? known : new LinkedHashSet<>(known);
    for (String name : variables) {
      if (!allowed.add(name)
          && !paths.containsKey(name)
          && formula.expression().names().contains(name)) {
        throw formula.error(
            "'" + name + "' is this formula's variable and also a name in let; rename it in let");
      }
    }
    String variable = String.join(" and ", variables);
    Map<String, Double> used = new HashMap<>();
    Expression expression = formula.expression(allowed, variable);
    warnings.addAll(expression.cautions());
    for (String name : expression.names()) {
      if (!variables.contains(name)) {
        used.put(name, value(name, formula));
        if (isScaledTwice(formula.place().key(), expression, variable, name)
            && isDelta(name, formula)) {
          warnings.add(
              "the kernel's "
                  + Spelling.quote(expression.toString())
                  + " takes "
                  + name
                  + " for a length, but "
                  + (variable.isEmpty() ? "its horizon" : variable)
                  + " is in units of delta already, so it is scaled twice; write 1 for "
                  + name);
        }
      }
    }
    if (underway.isEmpty()
        && steps.stream()
            .noneMatch(step -> Keys.get(tree, pathOf(step)).equals(Optional.of(formula)))) {
      usedBySettings.addAll(used.keySet());
    }
    return used;
  }

  @Override
  public DataFile data(Node name) {
    return files.named(name);
  }

  @Override
  public void doubt(List<String> cautions) {
    warnings.addAll(cautions);
  }

  /** A kernel such as {@code exp(-r/delta)}, or its horizon given as {@code 3*delta}. */
  private static boolean isScaledTwice(
      String key, Expression formula, String variable, String length) {
    if (!key.matches("(.*\\.)?kernel\\b.*")) {
      return false;
    }
    return variable.isEmpty()
        ? key.endsWith(".horizon")
            && formula.evaluate(name -> name.equals(length) ? 2 : 1).re()
                > formula.evaluate(name -> 1).re()
        : formula.divides(variable, length);
  }

  /** Whether a name is delta, or one in let that is set to it or sets it. */
  private boolean isDelta(String name, Node user) {
    return name.equals("delta")
        || (paths.containsKey("delta")
            && !paths.containsKey(name)
            && value(name, user) == value("delta", user)
            && (inputsOf(List.of(name), false).contains("delta")
                || inputsOf(List.of("delta"), false).contains(pathOf(name))));
  }

  /** The number at a path, by way of its short name if it has one. */
  double setting(String path, Node formula) {
    for (Map.Entry<String, String> name : paths.entrySet()) {
      if (name.getValue().equals(path)) {
        return value(name.getKey(), formula);
      }
    }
    return number(formula);
  }

  /** What is doubtful in the formulas that have been read. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The value of a name; a mistake that has no place of its own is put at the user's. */
  double value(String name, Node user) {
    Double value = values.get(name);
    if (value != null) {
      return value;
    }
    String path = pathOf(name);
    Node formula =
        Keys.get(tree, path)
            .orElseThrow(
                () ->
                    user.error(
                        "'"
                            + name
                            + "' is used, but "
                            + path
                            + " is not set; set it, since a formula cannot use a value that is"
                            + " chosen automatically"));
    if (underway.contains(name)) {
      List<String> cycle = underway.subList(underway.indexOf(name), underway.size());
      throw user.error("the formulas are circular: " + String.join(" -> ", cycle) + " -> " + name);
    }
    underway.add(name);
    double number = number(formula);
    underway.remove(underway.size() - 1);
    uses.put(name, formula.expression().names());
    values.put(name, number);
    return number;
  }

  /**
   * The paths of these names and of all that their values came from, perhaps not looking behind the
   * steps.
   */
  Set<String> inputsOf(Collection<String> names, boolean butSteps) {
    Set<String> inputs = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(names);
    while (!open.isEmpty()) {
      String name = open.pop();
      if (!(butSteps && steps.contains(name)) && inputs.add(pathOf(name))) {
        open.addAll(uses.getOrDefault(name, Set.of()));
      }
    }
    return inputs;
  }

  /** The paths that reach any setting but the mesh, other than by way of the mesh. */
  Set<String> inputsOfProblem() {
    Set<String> names = new HashSet<>(usedBySettings);
    names.addAll(paths.keySet());
    return inputsOf(names, true);
  }

  /** The paths of the names that some formula has used. */
  Set<String> used() {
    Set<String> names = new HashSet<>(usedBySettings);
    uses.values().forEach(names::addAll);
    return inputsOf(names, false);
  }
}

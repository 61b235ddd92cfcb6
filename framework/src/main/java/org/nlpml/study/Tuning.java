package org.nlpml.study;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.formula.Spelling;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/** The key {@code minimize} of one case, which stands for a family of trials. */
public final class Tuning {
  static final String KEY = "minimize";

  /** The columns that a search adds. */
  public static final String TRIALS = KEY + ".trials";

  public static final String LEAST = KEY + ".least";

  private static final int MOST_KEYS = 6;

  /** Off the round numbers, where a case is more likely to be singular. */
  private static final double[] SAMPLED_SHARES = {0.4859, 0, 1};

  private final Keys keys;
  private final Node tree;
  private final Function<Node, Case<?>> resolver;
  private final Node objective;
  private final Map<String, Node> bounds;
  private final List<SearchRange> spans = new ArrayList<>();
  private final OptionalInt scan;
  private final List<Case<?>> samples = new ArrayList<>();

  /** Empty if the case minimizes over nothing, or only over what the command line has pinned. */
  static Optional<Tuning> of(CaseGrid grid, int index, Function<Node, Case<?>> resolver) {
    Node tree = grid.tree(index);
    Node given = tree.get(KEY).filter(node -> !node.isBlank()).orElse(null);
    if (given == null) {
      return Optional.empty();
    }
    Node over = given.allowOnly(List.of("of", "over", "scan")).require("over");
    Map<String, Node> bounds = new LinkedHashMap<>();
    over.entries().forEach((path, value) -> flatten(path, value, bounds));
    if (bounds.isEmpty() || bounds.size() > MOST_KEYS) {
      throw over.error(
          "give from 1 to " + MOST_KEYS + " keys with their bounds, as in {pml.sigma0: [0.1, 20]}");
    }
    Keys keys = grid.keys();
    Set<String> made = grid.settings(index).keySet();
    bounds.keySet().removeIf(path -> grid.isPinned(path) || grid.isPinned(keys.rivalOf(path)));
    bounds.forEach(
        (path, value) -> {
          keys.check(
              path, value, keys.settings.stream().filter(key -> !key.equals(KEY)).toList(), tree);
          for (String other : List.of(path, keys.rivalOf(path))) {
            if (made.contains(other)) {
              throw value.error(
                  "'"
                      + path
                      + "' is minimized here, and '"
                      + other
                      + "' is set in cases or sweep; keep one,"
                      + " or give that case 'minimize: null'");
            }
          }
        });
    return bounds.isEmpty()
        ? Optional.empty()
        : Optional.of(new Tuning(grid, tree, given, bounds, resolver));
  }

  private static void flatten(String path, Node value, Map<String, Node> into) {
    if (value.isMap() && !Range.isRange(value)) {
      value.entries().forEach((key, part) -> flatten(path + "." + key, part, into));
    } else if (!value.isList() || value.items().size() != 2) {
      throw value.error("expected a lower and an upper bound, as in [0.1, 20]");
    } else {
      into.put(path, value);
    }
  }

  private Tuning(
      CaseGrid grid,
      Node tree,
      Node given,
      Map<String, Node> bounds,
      Function<Node, Case<?>> resolver) {
    keys = grid.keys();
    this.tree = tree;
    this.bounds = bounds;
    this.resolver = resolver;
    objective = given.require("of");
    scan = given.get("scan").map(node -> OptionalInt.of(scanOf(node))).orElse(OptionalInt.empty());
    Scope scope = grid.scope(tree);
    bounds.forEach((path, pair) -> spans.add(span(path, pair, scope)));
    // A bound is read first, since only a case that has been read tells which keys are whole.
    Set<String> whole = new HashSet<>();
    DoubleStream.of(0, 1)
        .forEach(share -> readable(share).ifPresent(read -> whole.addAll(read.values().whole)));
    spans.replaceAll(
        span ->
            new SearchRange(span.path(), span.lower(), span.upper(), whole.contains(span.path())));
    Arrays.stream(SAMPLED_SHARES).forEach(share -> readable(share).ifPresent(samples::add));
    if (samples.isEmpty()) {
      samples.add(at(point(SAMPLED_SHARES[0])));
    }
    bounds.forEach(this::requireNumber);
  }

  private static int scanOf(Node node) {
    double count = node.number();
    if (count != Math.rint(count) || count < 3 || count > 10_000) {
      throw node.error("must be a whole number of trials from 3 to 10000");
    }
    return (int) count;
  }

  private SearchRange span(String path, Node pair, Scope scope) {
    for (Node bound : pair.items()) {
      for (String name : bound.expression().names()) {
        if (bounds.containsKey(scope.pathOf(name))) {
          throw bound.error("a bound cannot use '" + name + "', which is minimized");
        }
      }
    }
    double lower = scope.number(pair.items().get(0));
    double upper = scope.number(pair.items().get(1));
    for (Node bound : pair.items()) {
      if (!Collections.disjoint(
          scope.inputsOf(bound.expression().names(), false), bounds.keySet())) {
        throw bound.error("a bound cannot depend on a key that is minimized");
      }
    }
    if (!(lower < upper)) {
      throw pair.error(
          "the lower bound "
              + Numbers.exact(lower)
              + " must be below the upper, "
              + Numbers.exact(upper));
    }
    return new SearchRange(path, lower, upper, false);
  }

  /**
   * A bound that its own key refuses is a mistake; values that do not go together are a bad trial.
   */
  private Optional<Case<?>> readable(double share) {
    try {
      return Optional.of(at(point(share)));
    } catch (InputException e) {
      if (share == Math.rint(share)
          && bounds.values().stream().anyMatch(pair -> pair.place().equals(e.place()))) {
        throw e.place()
            .error("the " + (share == 0 ? "lower" : "upper") + " bound is refused: " + e.reason());
      }
      return Optional.empty();
    }
  }

  private void requireNumber(String path, Node pair) {
    Values values = sample().values();
    if (!values.numbers.containsKey(path)) {
      throw pair.error(
          Spelling.quote(path)
              + " is not a number of this case; name one in let, and minimize over that");
    }
    Set<String> named = objective.expression().names();
    if (path.startsWith("let.")
        && !values.scope.used().contains(path)
        && !named.contains(path)
        && !named.contains(path.substring(4))) {
      throw pair.error(Spelling.quote(path) + " changes nothing, since no formula uses it");
    }
  }

  private double[] point(double share) {
    return spans.stream().mapToDouble(span -> span.at(share)).toArray();
  }

  /**
   * The trial with a value for each span. Throws an {@link InputException} if it cannot be read.
   */
  public Case<?> at(double[] values) {
    Map<String, Node> made = new LinkedHashMap<>();
    bounds.forEach(
        (path, pair) ->
            made.put(path, Node.scalar(pair.place(), Numbers.exact(values[made.size()]))));
    return resolver.apply(keys.apply(tree, made));
  }

  public List<SearchRange> spans() {
    return List.copyOf(spans);
  }

  /** The quantity to make least. */
  public Node objective() {
    return objective;
  }

  /** How many trials the study wants in the coarse scan. */
  public OptionalInt scan() {
    return scan;
  }

  /** A few trials that can be read, from the middle and the bounds. */
  public List<Case<?>> samples() {
    return List.copyOf(samples);
  }

  Case<?> sample() {
    return samples.get(0);
  }

  /** Throws the first sample's mistake if every sample has one. */
  void validate() {
    List<InputException> mistakes = new ArrayList<>();
    for (Case<?> sample : samples) {
      try {
        sample.validate();
        return;
      } catch (InputException e) {
        mistakes.add(e);
      }
    }
    throw mistakes.get(0);
  }

  /**
   * The numeric settings that only the search decides: the keys, and all that follows from them.
   */
  Set<String> found() {
    Set<String> found = new LinkedHashSet<>(bounds.keySet());
    Values values = sample().values();
    new TreeMap<>(values.numbers)
        .forEach(
            (path, value) -> {
              Set<String> names =
                  Keys.get(tree, path)
                      .filter(Node::isScalar)
                      .map(node -> node.expression().names())
                      .orElse(Set.of());
              if (!Collections.disjoint(values.scope.inputsOf(names, false), bounds.keySet())
                  || samples.stream()
                      .anyMatch(other -> !value.equals(other.values().numbers.get(path)))) {
                found.add(path);
              }
            });
    return found;
  }

  /** The case before its search. */
  Row row(UnaryOperator<String> idOfKey, List<String> varied) {
    Row trial = sample().row(id -> id, varied, bounds.keySet());
    // The digest of one trial cannot tell how the settings depend on the keys, but their text can.
    Map<String, String> written = new TreeMap<>();
    keys.settings.forEach(
        key -> tree.get(key).ifPresent(node -> written.put(key, node.toString())));
    String identity =
        trial.key()
            + written
            + spans.stream()
                .map(
                    span ->
                        span.path()
                            + Numbers.exact(span.lower())
                            + " "
                            + Numbers.exact(span.upper()))
                .toList();
    String key =
        Hashing.sha256().hashString(identity, StandardCharsets.UTF_8).toString().substring(0, 32);
    Map<String, Double> numbers = new HashMap<>(trial.numbers());
    numbers.keySet().removeAll(found());
    Map<String, String> labels = new HashMap<>(trial.labels());
    labels.put(KEY + ".of", objective.text().strip());
    labels.put(Table.MINIMIZED, String.join(" ", bounds.keySet()));
    Map<String, String> typed = new HashMap<>(trial.varied());
    typed.keySet().removeAll(bounds.keySet());
    return new Row(
        idOfKey.apply(key), key, Row.Status.PENDING, 0, typed, numbers, labels, trial.messages());
  }

  /** A trial's own row, which is named by the case's values and its own. */
  public Row row(Row tuned, Case<?> trial) {
    Row own = trial.row(key -> tuned.id(), List.copyOf(bounds.keySet()), Set.of());
    Map<String, String> typed = new HashMap<>(tuned.varied());
    typed.putAll(own.varied());
    return new Row(
        own.id(), own.key(), own.status(), 0, typed, own.numbers(), own.labels(), List.of());
  }
}

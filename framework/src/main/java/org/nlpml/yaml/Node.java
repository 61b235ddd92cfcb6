package org.nlpml.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nlpml.formula.Expression;
import org.nlpml.formula.FormulaException;
import org.nlpml.formula.Spelling;

/**
 * An immutable scalar, list or map. Scalars are text, quoted or not, until an accessor gives them a
 * type. Every accessor throws an {@link InputException} at this node's place if the type is wrong.
 */
public final class Node {
  private final Place place;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> entries;

  // A sweep evaluates one node many times. The race is benign, since expressions are immutable.
  private @Nullable Expression parsed;

  private Node(
      Place place,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> entries) {
    this.place = place;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  /** A scalar; empty text stands for a key with no value. */
  public static Node scalar(Place place, String text) {
    return new Node(place, text, null, null);
  }

  public static Node list(Place place, List<Node> items) {
    return new Node(place, null, List.copyOf(items), null);
  }

  public static Node map(Place place, Map<String, Node> entries) {
    return new Node(place, null, null, Collections.unmodifiableMap(new LinkedHashMap<>(entries)));
  }

  public Place place() {
    return place;
  }

  /** The mistake made here. The cause should name the remedy. */
  public InputException error(String cause) {
    return place.error(cause);
  }

  public boolean isScalar() {
    return text != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isMap() {
    return entries != null;
  }

  /** Whether no value was written, or {@code null}. */
  public boolean isBlank() {
    return text != null && text.isEmpty();
  }

  public String text() {
    if (text == null) {
      throw expected("a single value");
    }
    return text;
  }

  /** One of some lower-case words, typed in any case. */
  public String choice(Collection<String> words) {
    String word = text().strip().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw error("unknown value " + Spelling.quote(text()) + "; " + Spelling.hint(word, words));
    }
    return word;
  }

  /** True or false, also spelt yes, no, on or off. */
  public boolean flag() {
    return List.of("true", "yes", "on")
        .contains(choice(List.of("true", "false", "yes", "no", "on", "off")));
  }

  /** A formula, whatever its names. */
  public Expression expression() {
    Expression expression = parsed;
    if (expression == null) {
      if (text == null || isBlank()) {
        throw expected("a number or a formula");
      }
      try {
        expression = Expression.parse(text);
      } catch (FormulaException e) {
        throw error(String.valueOf(e.getMessage()));
      }
      parsed = expression;
    }
    return expression;
  }

  /** A formula that uses only the known names. */
  public Expression expression(Collection<String> known) {
    return expression(known, "");
  }

  /** A formula that uses only the known names and its variable. */
  public Expression expression(Collection<String> known, String variable) {
    try {
      return expression().among(known, variable);
    } catch (FormulaException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** A finite real number, written as a formula without names. */
  public double number() {
    return number(List.of(), name -> 0);
  }

  /** A finite real number, written as a formula in the known names. */
  public double number(Collection<String> known, ToDoubleFunction<String> values) {
    try {
      return expression(known).real(values);
    } catch (FormulaException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** The items of a list. */
  public List<Node> items() {
    if (items == null) {
      throw expected("a list, such as [a, b]");
    }
    return items;
  }

  /** The items of a list, none for a blank, or else this node alone. */
  public List<Node> oneOrMore() {
    return items != null ? items : isBlank() ? List.of() : List.of(this);
  }

  /** The entries of a map, in the order written. */
  public Map<String, Node> entries() {
    if (entries == null) {
      throw expected("keys with values, such as {key: value}");
    }
    return entries;
  }

  public Optional<Node> get(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Node require(String key) {
    return get(key).orElseThrow(() -> error("the key '" + key + "' is missing"));
  }

  /** Refuses any other key of this map, naming the nearest allowed one. */
  public Node allowOnly(Collection<String> keys) {
    for (Map.Entry<String, Node> entry : entries().entrySet()) {
      String key = entry.getKey();
      if (!keys.contains(key)) {
        throw entry
            .getValue()
            .error("unknown key " + Spelling.quote(key) + "; " + Spelling.hint(key, keys));
      }
    }
    return this;
  }

  /** This map with one key set, or removed if the value is null. */
  public Node with(String key, @Nullable Node value) {
    Map<String, Node> changed = new LinkedHashMap<>(entries());
    if (value == null) {
      changed.remove(key);
    } else {
      changed.put(key, value);
    }
    return new Node(place, null, null, Collections.unmodifiableMap(changed));
  }

  private InputException expected(String wanted) {
    String found =
        text == null
            ? (isList() ? "a list" : "a map")
            : isBlank() ? "no value" : Spelling.quote(text);
    boolean glued = text != null && text.matches("(?s)[\\w.]+[:=].*");
    return error(
        "expected "
            + wanted
            + ", but found "
            + found
            + (glued ? "; write a colon and a space after a key" : ""));
  }

  /** The node on one line, for people to read. */
  @Override
  public String toString() {
    if (entries == null) {
      return text != null ? text : items().toString();
    }
    List<String> parts = new ArrayList<>();
    entries.forEach((key, value) -> parts.add(key + ": " + value));
    return "{" + String.join(", ", parts) + "}";
  }
}

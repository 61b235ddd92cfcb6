package org.nlpml.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A key that a study may set on a plugin. It is required unless it has a default or is optional.
 */
public final class Parameter {
  /** What a value must be. */
  public enum Type {
    NUMBER,
    INTEGER,
    CHOICE,
    FORMULA,
    TABLE
  }

  private record Range(double lower, boolean lowerOpen, double upper, boolean upperOpen) {
    static final Range ALL =
        new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);
  }

  private final String name;
  private final String meaning;
  private final Type type;
  private final List<String> words;
  private final Range range;
  private final @Nullable String defaultValue;
  private final boolean required;

  private Parameter(
      String name,
      String meaning,
      Type type,
      List<String> words,
      Range range,
      @Nullable String defaultValue,
      boolean required) {
    this.name = name;
    this.meaning = meaning;
    this.type = type;
    this.words = words;
    this.range = range;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** A finite real number. */
  public static Parameter number(String name, String meaning) {
    return new Parameter(name, meaning, Type.NUMBER, List.of(), Range.ALL, null, true);
  }

  /** A whole number. */
  public static Parameter integer(String name, String meaning) {
    return new Parameter(name, meaning, Type.INTEGER, List.of(), Range.ALL, null, true);
  }

  /** One of some lower-case words. */
  public static Parameter choice(String name, String meaning, String... choices) {
    return new Parameter(name, meaning, Type.CHOICE, List.of(choices), Range.ALL, null, true);
  }

  /** A formula in one variable. */
  public static Parameter formula(String name, String meaning, String variable) {
    return new Parameter(name, meaning, Type.FORMULA, List.of(variable), Range.ALL, null, true);
  }

  /**
   * A data file, named relative to the study; see {@link Arguments#table}. It is interpolated by a
   * cubic, unless the plugin declares {@link #interpolation} too. A study may add the keys {@code
   * columns} and {@code missing}.
   */
  public static Parameter table(String name, String meaning) {
    return new Parameter(name, meaning, Type.TABLE, List.of(), Range.ALL, null, true);
  }

  /** The key {@code interpolation}, which applies to each {@link #table} of the plugin. */
  public static Parameter interpolation() {
    return choice(
            "interpolation", "what lies between the rows", "cubic", "linear", "steps", "monotone")
        .withDefault("cubic");
  }

  /** Gives the value that holds when the study is silent, as a study would write it. */
  public Parameter withDefault(String value) {
    return new Parameter(name, meaning, type, words, range, value, false);
  }

  /** Lets the study leave it out; see {@link Arguments#has}. */
  public Parameter optional() {
    return new Parameter(name, meaning, type, words, range, defaultValue, false);
  }

  public Parameter above(double bound) {
    return within(new Range(bound, true, range.upper, range.upperOpen));
  }

  public Parameter atLeast(double bound) {
    return within(new Range(bound, false, range.upper, range.upperOpen));
  }

  public Parameter below(double bound) {
    return within(new Range(range.lower, range.lowerOpen, bound, true));
  }

  public Parameter atMost(double bound) {
    return within(new Range(range.lower, range.lowerOpen, bound, false));
  }

  private Parameter within(Range bounds) {
    return new Parameter(name, meaning, type, words, bounds, defaultValue, required);
  }

  public String name() {
    return name;
  }

  public String meaning() {
    return meaning;
  }

  public Type type() {
    return type;
  }

  public boolean isRequired() {
    return required;
  }

  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** The words allowed for a choice; empty for other types. */
  public List<String> choices() {
    return type == Type.CHOICE ? words : List.of();
  }

  /** The variable of a formula; empty for other types. */
  public Optional<String> variable() {
    return type == Type.FORMULA ? Optional.of(words.get(0)) : Optional.empty();
  }

  /** Whether a number is in range. */
  public boolean allows(double value) {
    return (range.lowerOpen ? value > range.lower : value >= range.lower)
        && (range.upperOpen ? value < range.upper : value <= range.upper);
  }

  /** The range in words, such as "above 0 and at most 1"; empty if any number will do. */
  public String range() {
    List<String> bounds = new ArrayList<>();
    if (Double.isFinite(range.lower)) {
      bounds.add((range.lowerOpen ? "above " : "at least ") + plain(range.lower));
    }
    if (Double.isFinite(range.upper)) {
      bounds.add((range.upperOpen ? "below " : "at most ") + plain(range.upper));
    }
    return String.join(" and ", bounds);
  }

  private static String plain(double bound) {
    return Double.toString(bound).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}

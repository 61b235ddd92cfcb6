package org.nlpml.data;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One case. A value that does not apply is absent, and every number is finite. The maps have no
 * order; {@link Table} has it.
 *
 * @param id safe as a file name
 * @param key names the stored case: a digest of its settings
 * @param series shared by the cases that differ only in their mesh
 * @param varied each varied key that this case sets, as typed ({@code 4*pi/5}), for labels
 * @param numbers the numeric settings by dotted path ({@code k}, {@code let.ratio}, {@code
 *     discretization.h}) and, once solved, the outcome's columns and the rates
 * @param labels the other settings by dotted path ({@code kernel} is the plugin's name) and, once
 *     solved, the outcome's words
 * @param messages the warnings, or why it failed
 */
public record Row(
    String id,
    String key,
    Status status,
    int series,
    Map<String, String> varied,
    Map<String, Double> numbers,
    Map<String, String> labels,
    List<String> messages) {

  /** The label that holds the remarks that ask nothing of the user. */
  public static final String NOTES = "notes";

  /** What parts the messages, or the notes, in one cell. */
  public static final String SEPARATOR = " | ";

  /** How far a case has come. Stored rows are never pending. */
  public enum Status {
    PENDING,
    OK,
    FAILED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Row {
    varied = Map.copyOf(varied);
    numbers = Map.copyOf(numbers);
    labels = Map.copyOf(labels);
    messages = List.copyOf(messages);
  }

  public boolean isOk() {
    return status == Status.OK;
  }

  /** A numeric column or setting; a name from {@code let} may go without its prefix. */
  public OptionalDouble number(String name) {
    Double value = numbers.containsKey(name) ? numbers.get(name) : numbers.get("let." + name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public Optional<String> label(String name) {
    return Optional.ofNullable(labels.get(name));
  }

  /** What a message says apart from its numbers, so that a sweep need not repeat it. */
  public static String kindOf(String message) {
    return message.replaceAll("-?\\d[\\d.]*(?:[eE][-+]?\\d+)?", "0");
  }

  /** The messages as one cell. */
  public String message() {
    return String.join(SEPARATOR, messages);
  }

  /** This case with what a solve or a plan added to its settings. */
  public Row with(Status reached, Readings readings) {
    Readings all = readings.copy();
    all.numbers().putAll(numbers);
    all.labels().putAll(labels);
    if (!all.notes().isEmpty()) {
      all.labels().put(NOTES, String.join(SEPARATOR, all.notes()).intern());
    }
    if (reached == Status.OK) {
      all.warnings().addAll(0, messages);
    }
    return new Row(id, key, reached, series, varied, all.numbers(), all.labels(), all.warnings());
  }

  /** The case as its reader knows it: by the values that vary, or else by its id. */
  public String name() {
    return varied.isEmpty()
        ? id
        : new TreeMap<>(varied)
            .entrySet().stream().map(Object::toString).collect(Collectors.joining(", ", "[", "]"));
  }
}

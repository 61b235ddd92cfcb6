package org.nlpml.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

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
    return String.join(" | ", messages);
  }

  /** This case with what a solve or a plan added to its settings. */
  public Row with(
      Status reached,
      Map<String, Double> moreNumbers,
      Map<String, String> moreLabels,
      List<String> said) {
    Map<String, Double> allNumbers = new HashMap<>(moreNumbers);
    allNumbers.putAll(numbers);
    Map<String, String> allLabels = new HashMap<>(moreLabels);
    allLabels.putAll(labels);
    return new Row(id, key, reached, series, varied, allNumbers, allLabels, said);
  }
}

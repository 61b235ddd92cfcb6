package org.nlpml.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known of a case, filled in as it is planned and solved. What does not apply is absent.
 *
 * @param warnings what puts the result at risk, each with its remedy; or why the case failed
 * @param notes remarks that ask nothing of the user
 * @param curves sized for plots
 */
public record Readings(
    Map<String, Double> numbers,
    Map<String, String> labels,
    List<String> warnings,
    List<String> notes,
    Map<String, Samples> curves) {
  public Readings() {
    this(Map.of(), Map.of(), List.of(), List.of(), Map.of());
  }

  /** Copies, so that the new readings can grow on their own. */
  public Readings {
    numbers = new LinkedHashMap<>(numbers);
    labels = new LinkedHashMap<>(labels);
    warnings = new ArrayList<>(warnings);
    notes = new ArrayList<>(notes);
    curves = new LinkedHashMap<>(curves);
  }

  public Readings copy() {
    return new Readings(numbers, labels, warnings, notes, curves);
  }

  /** The columns known so far, of a case that went no further. */
  public Readings failed(String why) {
    return new Readings(numbers, labels, List.of(why), List.of(), Map.of());
  }

  public void put(Column column, double value) {
    numbers.put(column.name(), value);
  }

  public void put(Column column, String word) {
    labels.put(column.name(), word);
  }

  public boolean isFinite() {
    return numbers.values().stream().allMatch(Double::isFinite)
        && curves.values().stream().allMatch(Samples::isFinite);
  }
}

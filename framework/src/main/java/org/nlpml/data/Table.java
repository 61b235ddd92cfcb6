package org.nlpml.data;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The cases of a study, in declared order. Before the solve the rows are pending and hold only
 * their settings, but every name is already listed.
 *
 * @param name the study file's name without its extension
 * @param description empty if there is none
 * @param variedKeys the dotted paths set in {@code cases}, then those in {@code sweep}
 * @param meshKeys the varied keys that change the mesh within a series; empty if none does
 * @param numberColumns what a solve may report: the standard columns, the measures', and {@code
 *     rate_l2} and so on if there are mesh keys
 * @param labelColumns the words that a solve may report
 * @param curveNames the curves that a solve may store
 */
public record Table(
    String name,
    String title,
    String description,
    Glossary glossary,
    List<String> variedKeys,
    List<String> meshKeys,
    List<String> numberColumns,
    List<String> labelColumns,
    List<String> curveNames,
    List<Row> rows) {

  /** What the name of an error's observed rate starts with. */
  public static final String RATE = "rate_";

  /** The label that lists the keys over which a case is minimized, parted by spaces. */
  public static final String MINIMIZED = "minimize.over";

  /** The keys whose values a search finds, other than those that are varied too. */
  public List<String> minimizedKeys() {
    return rows.stream()
        .flatMap(row -> row.label(MINIMIZED).stream())
        .distinct()
        .flatMap(keys -> Stream.of(keys.split(" ")))
        .distinct()
        .filter(key -> !variedKeys.contains(key))
        .toList();
  }

  /** The columns that measures add. */
  public List<String> measureColumns() {
    return numberColumns.stream()
        .filter(
            column ->
                glossary.column(column).isEmpty()
                    && !column.startsWith(RATE)
                    && !column.contains("."))
        .toList();
  }

  /** Every name that {@link Row#number} may answer to. */
  public Set<String> numberNames() {
    Set<String> settings = new TreeSet<>(numberColumns);
    rows.forEach(row -> settings.addAll(row.numbers().keySet()));
    Set<String> names = new LinkedHashSet<>(numberColumns);
    for (String setting : settings) {
      names.add(setting);
      names.add(setting.startsWith("let.") ? setting.substring("let.".length()) : setting);
    }
    return names;
  }

  /** Every name that {@link Row#label} may answer to. */
  public Set<String> labelNames() {
    Set<String> names = new TreeSet<>(labelColumns);
    rows.forEach(row -> names.addAll(row.labels().keySet()));
    return names;
  }

  public Table withRows(List<Row> others) {
    return new Table(
        name,
        title,
        description,
        glossary,
        variedKeys,
        meshKeys,
        numberColumns,
        labelColumns,
        curveNames,
        List.copyOf(others));
  }

  /** The first of the model's steps that changes within some series; else its first. */
  public String step() {
    List<String> steps = glossary.names(Column.Role.STEP);
    return steps.stream()
        .filter(this::changesInASeries)
        .findFirst()
        .orElse(steps.isEmpty() ? Column.H.name() : steps.get(0));
  }

  public boolean changesInASeries(String column) {
    Map<Integer, OptionalDouble> first = new HashMap<>();
    return rows.stream()
        .filter(Row::isOk)
        .anyMatch(
            row ->
                !first
                    .computeIfAbsent(row.series(), series -> row.number(column))
                    .equals(row.number(column)));
  }
}

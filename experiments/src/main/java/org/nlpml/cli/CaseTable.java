package org.nlpml.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.StudyKeys;
import org.nlpml.support.Numbers;

/** Cases in aligned columns, and their messages. A column with nothing in it is left out. */
final class CaseTable {
  /** Past this many different messages, the rest are only counted. */
  private static final int MAX_MESSAGES = 20;

  private record Shown(String heading, Function<Row, String> cell) {}

  private final Table table;
  private final List<Shown> columns = new ArrayList<>();

  /** Starts with the varied keys. */
  CaseTable(Table table) {
    this.table = table;
    table
        .variedKeys()
        .forEach(
            key ->
                columns.add(
                    new Shown(
                        key.equals(StudyKeys.METHOD + table.step()) ? table.step() : key,
                        row -> varied(row, key))));
  }

  /** As typed, unless that is a long run of digits or a formula that hides the value. */
  private static String varied(Row row, String key) {
    String typed = row.varied().getOrDefault(key, "");
    OptionalDouble value = row.number(key);
    boolean plain =
        (!typed.isEmpty() || row.label(Table.MINIMIZED).isEmpty())
            && typed.length() <= 10
            && typed.replace("pi", "").chars().noneMatch(c -> Character.isLetter(c) && c != 'e');
    return value.isPresent() && !plain ? Numbers.rounded(value.getAsDouble(), 6) : typed;
  }

  CaseTable with(String heading, Function<Row, String> cell) {
    columns.add(new Shown(heading, cell));
    return this;
  }

  CaseTable withLabel(String name) {
    return with(name, row -> row.label(name).orElse(""));
  }

  CaseTable withNumber(String name, DoubleFunction<String> format) {
    return withNumber(name, name, format);
  }

  CaseTable withNumber(String heading, String name, DoubleFunction<String> format) {
    return with(
        heading,
        row -> row.number(name).isPresent() ? format.apply(row.number(name).getAsDouble()) : "");
  }

  /** Prints at most so many rows, with a gap between one convergence series and the next. */
  void print(Terminal terminal, int maxRows) {
    List<Row> rows = table.rows().subList(0, Math.min(maxRows, table.rows().size()));
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (Shown column : columns) {
      List<String> cells = new ArrayList<>(rows.stream().map(column.cell()).toList());
      if (!cells.stream().allMatch(String::isEmpty)) {
        cells.add(0, column.heading());
        int width = cells.stream().mapToInt(String::length).max().orElseThrow();
        for (int i = 0; i < cells.size(); i++) {
          lines.get(i).append(" ".repeat(2 + width - cells.get(i).length())).append(cells.get(i));
        }
      }
    }
    terminal.print(lines.get(0).toString().stripTrailing());
    for (int i = 0; i < rows.size(); i++) {
      if (i > 1
          && rows.get(i).series() != rows.get(i - 1).series()
          && rows.get(i - 1).series() == rows.get(i - 2).series()) {
        terminal.print("");
      }
      terminal.print(lines.get(i + 1).toString().stripTrailing());
    }
    if (rows.size() < table.rows().size()) {
      terminal.print("  ... and " + (table.rows().size() - rows.size()) + " more in results.csv");
    }
  }

  /** Gives each kind of message once, failures first, as the first case that has it words it. */
  void printMessages(Consumer<String> lines) {
    printMessages(table.rows(), lines);
  }

  void printFailures(Consumer<String> lines) {
    printMessages(table.rows().stream().filter(row -> !row.isOk()).toList(), lines);
  }

  private void printMessages(List<Row> told, Consumer<String> lines) {
    Map<String, List<Row>> cases = new LinkedHashMap<>();
    Map<String, String> examples = new LinkedHashMap<>();
    for (Row row : told.stream().sorted(Comparator.comparing(Row::isOk)).toList()) {
      for (String message : row.messages()) {
        cases.computeIfAbsent(Row.kindOf(message), unused -> new ArrayList<>()).add(row);
        examples.merge(Row.kindOf(message), message, (first, next) -> first);
      }
    }
    cases.entrySet().stream()
        .limit(MAX_MESSAGES)
        .forEach(
            entry -> {
              List<Row> rows = entry.getValue();
              String message = examples.get(entry.getKey());
              boolean same = rows.stream().allMatch(row -> row.messages().contains(message));
              lines.accept(
                  (rows.get(0).isOk() ? "warning: " : "failed: ")
                      + (same
                          ? which(rows) + message
                          : which(rows.subList(0, 1))
                              + message
                              + " (likewise "
                              + Numbers.count(rows.size() - 1, "other case")
                              + ")"));
            });
    if (cases.size() > MAX_MESSAGES) {
      lines.accept(
          "... and "
              + (cases.size() - MAX_MESSAGES)
              + " more messages; a run puts them all in results.csv");
    }
  }

  private String which(List<Row> rows) {
    if (rows.size() == table.rows().size()) {
      return rows.size() == 1 ? "" : "every case: ";
    }
    Row first = rows.get(0);
    return table.variedKeys().stream()
            .filter(first.varied()::containsKey)
            .map(key -> key + "=" + varied(first, key))
            .collect(Collectors.joining(", "))
        + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "")
        + ": ";
  }
}

package org.nlpml.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Markup;
import org.nlpml.support.Numbers;

/**
 * The failures, warnings, notes and rows of a report, cut to a size that a browser shows at once.
 */
final class CaseSections {
  private static final int MOST_ROWS = 500;
  private static final int MOST_MESSAGES = 50;
  private static final int WIDEST_HEAD = 12;

  private CaseSections() {}

  static Map<String, ?> of(Table table) {
    List<Row> rows = table.rows().subList(0, Math.min(table.rows().size(), MOST_ROWS));
    List<String> minimized = table.minimizedKeys();
    Stream<String> own =
        table.glossary().names(Glossary.View.PAGE).stream()
            .flatMap(name -> Stream.of(name, Table.RATE + name));
    List<String> filled =
        Stream.of(
                minimized.stream(),
                own,
                table.measureColumns().stream(),
                Stream.of(Column.SECONDS.name()))
            .flatMap(names -> names)
            .distinct()
            .filter(
                name ->
                    !table.variedKeys().contains("pml." + name)
                        && !minimized.contains("pml." + name))
            .filter(name -> rows.stream().anyMatch(row -> row.number(name).isPresent()))
            .toList();
    // What every row would repeat is said once, which keeps the table narrow.
    List<String> columns =
        filled.stream()
            .filter(
                name ->
                    rows.size() == 1
                        || rows.stream().map(row -> row.number(name)).distinct().count() > 1)
            .toList();
    String shared =
        filled.stream()
            .filter(name -> !columns.contains(name))
            .map(name -> name + " = " + cell(table, name, rows.get(0).number(name)))
            .collect(Collectors.joining(", "));
    List<?> sections =
        List.of(
            section("Failed cases", table, row -> row.isOk() ? List.of() : row.messages()),
            section("Warnings", table, row -> row.isOk() ? row.messages() : List.of()),
            section("Notes", table, CaseSections::notes));
    String cut = table.rows().size() > MOST_ROWS ? MOST_ROWS + " of " + table.rows().size() : "";
    List<?> lines = rows.stream().map(row -> line(row, table, columns)).toList();
    List<String> keys = breakable(table.variedKeys());
    return Map.of(
        "sections",
        sections,
        "cut",
        cut,
        "shared",
        shared,
        "keys",
        keys,
        "columns",
        breakable(columns),
        "rows",
        lines);
  }

  /** As HTML in which a long name may wrap between its words. */
  private static List<String> breakable(List<String> names) {
    return names.stream()
        .map(
            name ->
                name.length() > WIDEST_HEAD
                    ? Markup.escape(name).replaceAll("[._]", "$0<wbr>")
                    : Markup.escape(name))
        .toList();
  }

  private static List<String> notes(Row row) {
    return row.label(Row.NOTES)
        .map(all -> List.of(all.split(Pattern.quote(Row.SEPARATOR))))
        .orElse(List.of());
  }

  /** Remarks that differ only in their numbers are shown once. */
  private static Map<String, ?> section(
      String heading, Table table, Function<Row, List<String>> of) {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      for (String remark : of.apply(row)) {
        List<String> alike = kinds.computeIfAbsent(Row.kindOf(remark), kind -> new ArrayList<>());
        alike.add(alike.isEmpty() ? row.name() + ": " + remark : remark);
      }
    }
    List<?> shown = kinds.values().stream().limit(MOST_MESSAGES).map(CaseSections::kind).toList();
    int more = kinds.size() - shown.size();
    return Map.of("heading", heading, "kinds", shown, "more", more > 0 ? more : "");
  }

  private static Map<String, ?> kind(List<String> alike) {
    String others = alike.size() > 1 ? Numbers.count(alike.size() - 1, "other case") : "";
    return Map.of("example", alike.get(0), "others", others);
  }

  private static Map<String, ?> line(Row row, Table table, List<String> columns) {
    String status = row.isOk() && !row.messages().isEmpty() ? "warned" : row.status().word();
    List<?> words =
        table.variedKeys().stream()
            .map(
                k ->
                    row.varied()
                        .getOrDefault(
                            k,
                            cell(
                                table,
                                k,
                                row.label(Table.MINIMIZED).isPresent()
                                    ? row.number(k)
                                    : OptionalDouble.empty())))
            .toList();
    List<?> cells = columns.stream().map(name -> cell(table, name, row.number(name))).toList();
    return Map.of("row", row, "status", status, "words", words, "cells", cells);
  }

  private static String cell(Table table, String column, OptionalDouble cell) {
    if (cell.isEmpty()) {
      return "";
    }
    double value = cell.getAsDouble();
    if (column.startsWith(Table.RATE)) {
      return Numbers.fixed(value);
    }
    return table.glossary().has(column, Column.Role.ERROR)
        ? Numbers.scientific(value)
        : Numbers.cell(value);
  }
}

package org.nlpml.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.support.Numbers;

/**
 * Writes {@code results.csv}, solutions and figures' numbers: RFC 4180 quoting, UTF-8, Unix line
 * ends.
 */
public final class CsvFiles {
  static final String RESULTS = "results.csv";

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** Where a spreadsheet would start a formula, even one that splits at semicolons. */
  private static final Pattern FORMULA = Pattern.compile("((?:^|;)[ \"]*)([=+@-])");

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private static final int CHUNK = 1 << 15;

  private CsvFiles() {}

  static void writeResults(Table table, OutputStream stream) throws IOException {
    Set<String> columns = new LinkedHashSet<>(List.of("case", "status"));
    columns.addAll(table.variedKeys());
    columns.addAll(table.minimizedKeys());
    columns.addAll(table.glossary().names(Glossary.View.LEADING));
    table.numberColumns().stream()
        .filter(name -> name.startsWith(Table.RATE))
        .forEach(columns::add);
    columns.addAll(List.of(Column.SECONDS.name(), "message"));
    columns.addAll(table.labelColumns());
    columns.addAll(table.numberColumns());
    columns.add(Row.NOTES);
    table.glossary().names(Glossary.View.OCCASIONAL).stream()
        .filter(name -> table.rows().stream().allMatch(row -> cell(row, name).isEmpty()))
        .forEach(columns::remove);
    CSVPrinter out = printer(stream);
    out.printRecord(columns.stream().map(CsvFiles::text).toList());
    for (Row row : table.rows()) {
      out.printRecord(columns.stream().map(column -> cell(row, column)).toList());
    }
    out.flush();
  }

  private static CSVPrinter printer(OutputStream stream) throws IOException {
    return FORMAT.print(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }

  /** Writes rows whose cells are doubles or text. */
  public static void write(List<List<Object>> rows, OutputStream stream) throws IOException {
    CSVPrinter out = printer(stream);
    for (List<Object> row : rows) {
      out.printRecord(
          row.stream()
              .map(
                  cell ->
                      cell instanceof Double number ? Numbers.exact(number) : text(cell.toString()))
              .toList());
    }
    out.flush();
  }

  private static String cell(Row row, String column) {
    Double number = row.numbers().get(column);
    return switch (column) {
      case "case" -> row.id();
      case "status" -> row.status().word();
      case "message" -> text(row.message());
      default ->
          number != null
              ? Numbers.exact(number)
              : text(row.varied().getOrDefault(column, row.label(column).orElse("")));
    };
  }

  /** One line, which a spreadsheet shows and does not run. */
  private static String text(String raw) {
    return raw.isEmpty()
        ? raw
        : FORMULA.matcher(CONTROL.matcher(raw.strip()).replaceAll(" ")).replaceAll("$1'$2");
  }

  static void writeSolution(Samples nodal, OutputStream stream) throws IOException {
    // Numbers need no quotes, and a CSV printer's care would cost more than the digits do.
    StringBuilder text = new StringBuilder(String.join(",", nodal.axes()) + ",re,im\n");
    for (int i = 0; i < nodal.re().length; i++) {
      for (int axis = 0; axis < nodal.axes().size(); axis++) {
        text.append(Numbers.exact(nodal.coordinate(axis, i))).append(',');
      }
      text.append(Numbers.exact(nodal.re()[i]))
          .append(',')
          .append(Numbers.exact(nodal.get(i).im()))
          .append('\n');
      if (text.length() > CHUNK) {
        stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
      }
    }
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}

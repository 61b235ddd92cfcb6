package org.nlpml.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.support.Numbers;

/** Writes {@code results.csv} and the solutions: RFC 4180 quoting, UTF-8, Unix line ends. */
final class CsvFiles {
  static final String RESULTS = "results.csv";

  private static final List<String> LEADING =
      List.of("unknowns", "ktilde_re", "ktilde_im", "l2", "h1", "max", "paper_l2", "paper_h1");

  private CsvFiles() {}

  static void writeResults(Table table, OutputStream stream) throws IOException {
    Set<String> columns = new LinkedHashSet<>(List.of("case", "status"));
    columns.addAll(table.variedKeys());
    columns.addAll(LEADING);
    table.numberColumns().stream()
        .filter(name -> name.startsWith(Table.RATE))
        .forEach(columns::add);
    columns.addAll(List.of("seconds", "message"));
    columns.addAll(table.labelColumns());
    columns.addAll(table.numberColumns());
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write(columns.stream().map(CsvFiles::text).collect(Collectors.joining(",", "", "\n")));
    for (Row row : table.rows()) {
      out.write(
          columns.stream()
              .map(column -> cell(row, column))
              .collect(Collectors.joining(",", "", "\n")));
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

  /** One line, which a spreadsheet shows and does not run, even where it splits at semicolons. */
  private static String text(String raw) {
    if (raw.isEmpty()) {
      return raw;
    }
    StringBuilder cell = new StringBuilder();
    boolean atStart = true;
    boolean quoted = false;
    for (char c : raw.strip().toCharArray()) {
      if (atStart && "=+-@".indexOf(c) >= 0) {
        cell.append('\'');
      }
      char shown = Character.isISOControl(c) ? ' ' : c;
      cell.append(shown == '"' ? "\"\"" : String.valueOf(shown));
      quoted |= c == '"' || c == ',' || c == ';';
      atStart = c == ';' || (atStart && (shown == ' ' || c == '"'));
    }
    return quoted ? "\"" + cell + "\"" : cell.toString();
  }

  static void writeSolution(Samples nodal, OutputStream out) throws IOException {
    StringBuilder lines = new StringBuilder("x,re,im\n");
    for (int i = 0; i < nodal.x().length; i++) {
      lines.append(Numbers.exact(nodal.x()[i])).append(',');
      lines.append(Numbers.exact(nodal.re()[i])).append(',');
      lines.append(Numbers.exact(nodal.im()[i])).append('\n');
      if (lines.length() > 1 << 14) {
        out.write(lines.toString().getBytes(StandardCharsets.ISO_8859_1));
        lines.setLength(0);
      }
    }
    out.write(lines.toString().getBytes(StandardCharsets.ISO_8859_1));
  }
}

package org.nlpml.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.support.Numbers;

/** The failures, warnings and rows of a report, cut to a size that a browser shows at once. */
final class CaseSections {
  private static final int MOST_ROWS = 500;
  private static final int MOST_MESSAGES = 50;

  private final Html html;
  private final Table table;

  CaseSections(Html html, Table table) {
    this.html = html;
    this.table = table;
  }

  void write() {
    messages("Failed cases", false);
    messages("Warnings", true);
    rows();
  }

  /** Messages that differ only in their numbers are shown once. */
  private void messages(String heading, boolean ok) {
    Map<String, String> examples = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Row row : table.rows()) {
      for (String message : row.isOk() == ok ? row.messages() : List.<String>of()) {
        String kind = Row.kindOf(message);
        examples.putIfAbsent(kind, row.name() + ": " + message);
        counts.merge(kind, 1, Integer::sum);
      }
    }
    if (examples.isEmpty()) {
      return;
    }
    html.element("h2", heading).open("ul");
    for (Map.Entry<String, String> example :
        examples.entrySet().stream().limit(MOST_MESSAGES).toList()) {
      int others = counts.getOrDefault(example.getKey(), 1) - 1;
      html.open("li").text(example.getValue());
      if (others > 0) {
        html.element(
            "span", " Likewise " + Numbers.count(others, "other case") + ".", "class", "files");
      }
      html.close("li").newline();
    }
    if (examples.size() > MOST_MESSAGES) {
      html.element("li", "results.csv has " + (examples.size() - MOST_MESSAGES) + " more kinds.");
    }
    html.close("ul");
  }

  private void rows() {
    List<Row> rows = table.rows().subList(0, Math.min(table.rows().size(), MOST_ROWS));
    Stream<String> own =
        table.glossary().names(Glossary.View.PAGE).stream()
            .flatMap(name -> Stream.of(name, Table.RATE + name));
    List<String> columns =
        Stream.of(own, table.measureColumns().stream(), Stream.of(Column.SECONDS.name()))
            .flatMap(names -> names)
            .filter(name -> !table.variedKeys().contains("pml." + name))
            .filter(name -> rows.stream().anyMatch(row -> row.number(name).isPresent()))
            .toList();
    html.element("h2", "Cases").open("p");
    if (rows.size() < table.rows().size()) {
      html.text("These are the first " + rows.size() + " of " + table.rows().size() + ". ");
    }
    html.element("a", "results.csv", "href", "results.csv")
        .text(" has every case, column and digit.")
        .close("p");
    html.open("div", "class", "scroll").open("table").open("thead").open("tr");
    Stream.of(List.of("case", "status"), table.variedKeys())
        .flatMap(List::stream)
        .forEach(name -> html.element("th", name, "class", "words"));
    columns.forEach(name -> html.element("th", name));
    html.close("tr", "thead").newline();
    for (Row row : rows) {
      html.open("tr", "class", row.isOk() ? "holds" : "fails")
          .element("td", row.id(), "class", "words");
      String status = row.isOk() && !row.messages().isEmpty() ? "warned" : row.status().word();
      html.element("td", status, "class", "words", "title", row.message());
      table
          .variedKeys()
          .forEach(key -> html.element("td", row.varied().getOrDefault(key, ""), "class", "words"));
      columns.forEach(name -> html.element("td", cell(name, row.number(name))));
      html.close("tr").newline();
    }
    html.close("table", "div").newline();
  }

  private String cell(String column, OptionalDouble cell) {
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

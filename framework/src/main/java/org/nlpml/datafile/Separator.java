package org.nlpml.datafile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts the cells of a line. */
enum Separator {
  SEMICOLON(';'),
  BAR('|'),
  TAB('\t'),
  COMMA(','),
  SPACE(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\d),(?!\\d)|,\\s|\\s,");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /**
   * That of a line of numbers. A comma between digits is a decimal one if anything else parts them.
   */
  static Separator of(String line) {
    String bare = QUOTED.matcher(line).replaceAll("q").strip();
    for (Separator separator : List.of(SEMICOLON, BAR)) {
      if (bare.indexOf(separator.mark) >= 0) {
        return separator;
      }
    }
    if (LOOSE_COMMA.matcher(bare).find()) {
      return COMMA;
    }
    return bare.indexOf(' ') >= 0 ? SPACE : bare.indexOf('\t') >= 0 ? TAB : COMMA;
  }

  /** The cells without their quotes and padding, up to the last that is not empty. */
  List<String> cells(String line) {
    // Tabs that align columns come in runs, as spaces do.
    String text =
        this == SPACE
            ? line.strip().replaceAll("\\s+", " ")
            : this == TAB ? line.strip().replaceAll("\t+", "\t") : line;
    List<String> cells = new ArrayList<>();
    for (String cell :
        text.indexOf('"') < 0 ? List.of(text.split("\\" + mark, -1)) : unquoted(text)) {
      cells.add(cell.strip());
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private List<String> unquoted(String line) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(mark).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException strayQuote) {
      return List.of(line);
    }
  }
}

package org.nlpml.datafile;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.formula.Spelling;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Place;

/**
 * Finds the rows of numbers in a text, below any title and header. What could be read in two ways
 * is refused, since either reading would give a plausible result.
 */
final class RowReader {
  static final int MAX_ROWS = 100_000;

  /** A number that may as well be a whole one with its thousands marked. */
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*");

  /** What a title starts with, unlike a number that has gone wrong. */
  private static final Pattern WORDS =
      Pattern.compile("(?!(?i)infinity|null|none)(\\p{L}{4}|.*\\p{L} \\p{Alnum}).*");

  private record Line(int number, List<String> cells) {
    Line only(List<Integer> columns) {
      return new Line(
          number, columns.stream().map(j -> j < cells.size() ? cells.get(j) : "").toList());
    }

    Line between(int from, int to) {
      return new Line(
          number, cells.subList(Math.min(from, cells.size()), Math.min(to, cells.size())));
    }
  }

  private final String file;
  private final String[] text;
  private final Reading reading;
  private final Separator separator;
  private final List<Line> lines = new ArrayList<>();

  /** Titles, comments and headers, the lowest first. */
  private final List<Header> above = new ArrayList<>();

  private List<String> names = List.of();

  RowReader(String file, String content, Reading reading) {
    this.file = file;
    this.reading = reading;
    text = Cells.tidy(content).split("\n", -1);
    separator = separator();
  }

  /** That of the last line of mere numbers, or else the one that finds numbers in most lines. */
  private Separator separator() {
    for (int i = text.length - 1; i >= 0; i--) {
      if (isNumbers(Separator.of(text[i]).cells(text[i]))) {
        return Separator.of(text[i]);
      }
    }
    ToLongFunction<Separator> rows =
        mark ->
            Stream.of(text)
                .filter(line -> !Header.isComment(line) && numbers(mark.cells(line)) >= 2)
                .count();
    Separator best = Collections.max(List.of(Separator.values()), Comparator.comparingLong(rows));
    if (rows.applyAsLong(best) == 0) {
      throw noRows();
    }
    return best;
  }

  private InputException noRows() {
    int first =
        IntStream.range(0, text.length)
            .filter(i -> text[i].matches("\\W*\\d.*"))
            .findFirst()
            .orElse(0);
    return mistake(
        first + 1,
        reading.columns().isEmpty()
            ? "no line holds a point and its value as its first two numbers; save them as text,"
                + " parted by commas, semicolons, tabs or spaces, or choose them by columns"
            : "no line has numbers in the chosen columns, which count from 1; correct columns");
  }

  Rows read() {
    if (reading.columns().isEmpty()) {
      readPlain();
    } else {
      readChosen();
    }
    lines.removeIf(line -> line.cells.stream().anyMatch(reading::isMissing));
    if (lines.size() < 2) {
      throw mistake(
          lines.isEmpty() ? 0 : lines.get(0).number,
          "too few rows have numbers; give at least two");
    }
    checkMarks();
    double[][] columns = new double[3][lines.size()];
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      for (int j = 0; j < line.cells.size(); j++) {
        Complex value = number(line, j);
        columns[j][i] = value.re();
        columns[2][i] += j == 1 ? value.im() : 0;
      }
    }
    return new Rows(file, lines.stream().mapToInt(Line::number).toArray(), columns);
  }

  /** What is doubtful in the columns that were read, for a file of this name. */
  List<Advice> doubts(String name) {
    boolean third =
        reading.columns().isEmpty()
            && lines.get(0).cells.size() == 3
            && lines.stream().anyMatch(line -> number(line, 2).abs() > 0);
    return Header.doubts(name, names, third);
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(Cells::isNumber).count();
  }

  private static boolean isNumbers(List<String> cells) {
    return numbers(cells) >= 2
        && cells.stream().allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell));
  }

  private static int leadingNumbers(List<String> cells) {
    return (int) cells.stream().takeWhile(Cells::isNumber).count();
  }

  /** Takes each line from the first row on, and keeps those above it. */
  private void collect(Predicate<Line> startsRows) {
    for (int i = 0; i < text.length; i++) {
      boolean comment = Header.isComment(text[i]);
      if (EMPTY.matcher(text[i]).matches() || (comment && !lines.isEmpty())) {
        continue;
      }
      Line line = new Line(i + 1, separator.cells(text[i]));
      if (!lines.isEmpty() || (!comment && startsRows.test(line))) {
        lines.add(line);
      } else if (!comment
          && reading.columns().isEmpty()
          && isNumbers(Separator.of(text[i]).cells(text[i]))) {
        throw mistake(
            i + 1,
            "these numbers are parted in another way than the last row's; use one separator");
      } else {
        above.add(0, new Header(i + 1, text[i], separator));
      }
      if (lines.size() > MAX_ROWS) {
        throw mistake(i + 1, "more rows than the limit of " + MAX_ROWS + "; thin the data");
      }
    }
    if (lines.isEmpty()) {
      throw noRows();
    }
    // A first row with a flaw must not pass for a header.
    while (!above.isEmpty() && isFlawedRow(above.get(0))) {
      Header row = above.remove(0);
      lines.add(0, new Line(row.line(), separator.cells(row.text())));
    }
  }

  private boolean isFlawedRow(Header line) {
    List<String> cells = separator.cells(line.text());
    return cells.size() == lines.get(0).cells.size()
        && numbers(cells) > 0
        && !Header.isComment(line.text())
        && !WORDS.matcher(cells.get(0)).matches();
  }

  /** The point, the value and perhaps its imaginary part, between a margin and any remarks. */
  private void readPlain() {
    collect(line -> isNumbers(line.cells) || isRemarkedRow(line));
    int margin = 0;
    while (isMargin(margin)) {
      margin++;
    }
    int end = margin + 2;
    while (hasNumber(end)) {
      end++;
    }
    int from = margin;
    int to = end;
    int cells = lines.stream().mapToInt(line -> line.cells.size()).max().orElseThrow();
    // Only words may be left out, and a gap may hide a column of numbers.
    int kept =
        lines.stream()
                .anyMatch(
                    line ->
                        line.cells.size() > to
                            && line.cells.get(to).isEmpty()
                            && numbers(line.between(to, cells).cells) > 0)
            ? cells
            : to;
    lines.replaceAll(line -> line.between(from, kept));
    checkWidths();
    names = Header.names(file, above, from, to, cells);
    checkWholeNumbers();
  }

  /** Between spaces, one line of numbers and words is more likely a title. */
  private boolean isRemarkedRow(Line line) {
    Predicate<List<String>> remarked = cells -> leadingNumbers(cells) >= 2 && !isNumbers(cells);
    return remarked.test(line.cells)
        && !isHeaderNext(line)
        && (separator != Separator.SPACE
            || !above.isEmpty()
            || Stream.of(text).skip(line.number).map(separator::cells).anyMatch(remarked));
  }

  private boolean isHeaderNext(Line line) {
    return Stream.of(text)
        .skip(line.number)
        .filter(row -> !EMPTY.matcher(row).matches())
        .limit(1)
        .anyMatch(row -> numbers(separator.cells(row)) == 0);
  }

  private boolean hasNumber(int column) {
    return lines.stream()
        .anyMatch(
            line ->
                line.cells.size() > column
                    && Cells.isNumber(line.cells.get(column))
                    && Cells.isNumber(line.cells.get(column - 1)));
  }

  /** A spreadsheet's empty first columns, and the unnamed row numbers of pandas and R. */
  private boolean isMargin(int column) {
    List<String> header = above.isEmpty() ? List.of() : separator.cells(above.get(0).text());
    boolean unnamed = header.size() > column + 2 && header.get(column).isEmpty();
    return lines.stream().allMatch(line -> line.cells.size() > column + 2)
        && (lines.stream().allMatch(line -> line.cells.get(column).isEmpty())
            || (unnamed
                && lines.stream().allMatch(line -> line.cells.get(column).matches("\\d+"))));
  }

  private void checkWidths() {
    int width = lines.get(0).cells.size();
    String commas =
        separator == Separator.COMMA ? ". With decimal commas, part the columns by semicolons" : "";
    for (Line line : lines) {
      if (line.cells.size() > 3 || line.cells.size() != width) {
        throw misshapen(
            line,
            lines.get(0),
            "each row is a point, its value and perhaps the imaginary part, or else choose those by"
                + " columns: [1, 2]"
                + commas);
      }
    }
  }

  private InputException misshapen(Line line, Line other, String remedy) {
    int cells = line.cells.size();
    return mistake(
        line.number,
        Spelling.quote(text[line.number - 1].strip())
            + " has "
            + Numbers.count(cells, "column")
            + (cells != other.cells.size()
                ? ", and line " + other.number + " has " + other.cells.size()
                : "")
            + "; "
            + remedy);
  }

  private void checkWholeNumbers() {
    Pattern whole = Pattern.compile("[-+]?\\d+,[-+]?\\d+,\\d+");
    if (names.size() != 3
        && lines.stream().allMatch(line -> whole.matcher(text[line.number - 1].strip()).matches())
        && !lines.stream().allMatch(line -> line.cells.get(2).equals("0"))) {
      throw mistake(
          lines.get(0).number,
          Spelling.quote(text[lines.get(0).number - 1].strip())
              + " is ambiguous: three columns, or two with a decimal comma; add the header x,re,im"
              + " or use semicolons");
    }
  }

  /** The columns that the study names, whatever the others hold. */
  private void readChosen() {
    List<String> last =
        Lists.reverse(List.of(text)).stream()
            .filter(line -> !Header.isComment(line))
            .map(separator::cells)
            .filter(cells -> numbers(cells) >= 2)
            .findFirst()
            .orElseThrow(this::noRows);
    int widest =
        Stream.of(text)
            .map(separator::cells)
            .filter(cells -> numbers(cells) >= 2)
            .mapToInt(List::size)
            .max()
            .orElseThrow();
    List<Integer> chosen =
        Header.find(file, text, separator, reading.columns(), leadingNumbers(last), widest);
    // A title may have numbers in those places too, but a header then follows it.
    collect(
        line ->
            isNumbers(line.only(chosen).cells) && (isNumbers(line.cells) || !isHeaderNext(line)));
    // Between spaces or tabs an empty cell does not show, and the later ones move left.
    Line fullest =
        Collections.max(lines, Comparator.comparingInt(line -> leadingNumbers(line.cells)));
    for (Line line :
        separator == Separator.SPACE || separator == Separator.TAB ? lines : List.<Line>of()) {
      if (line.cells.size() < leadingNumbers(fullest.cells)) {
        throw misshapen(line, fullest, "fill the empty cell, or part the columns by commas");
      }
    }
    lines.replaceAll(line -> line.only(chosen));
    names = reading.columns();
  }

  /**
   * A file has one decimal mark. One that is unusual with its separator must show that it is one.
   */
  private void checkMarks() {
    char mark = 0;
    Line first = lines.get(0);
    String example = "";
    boolean shown = false;
    for (Line line : lines) {
      for (String cell : line.cells) {
        int at = Math.max(cell.indexOf('.'), cell.indexOf(','));
        if (at < 0 || !Cells.REAL.matcher(cell).matches()) {
          continue;
        }
        if (mark == 0) {
          mark = cell.charAt(at);
          first = line;
          example = cell;
        } else if (cell.charAt(at) != mark) {
          throw mistake(
              line.number,
              Spelling.quote(cell)
                  + " and "
                  + Spelling.quote(example)
                  + " on line "
                  + first.number
                  + " differ in their decimal mark; use one, and no mark for thousands");
        }
        shown = shown || !GROUPED.matcher(cell).matches();
      }
    }
    if (!shown && mark == (separator == Separator.SEMICOLON ? '.' : ',')) {
      throw mistake(
          first.number,
          Spelling.quote(example)
              + " is ambiguous: its mark may be for decimals or for thousands;"
              + " write it as "
              + example
              + "0 or as "
              + example.replaceAll("[.,]", ""));
    }
  }

  private Complex number(Line line, int column) {
    String cell = line.cells.get(column);
    if (!Cells.isNumber(cell)) {
      throw mistake(
          line.number,
          (cell.isEmpty() ? "a cell is empty" : Spelling.quote(cell) + " is not a number")
              + "; write a plain one such as -1.5e3, "
              + (cell.isEmpty()
                  ? "or remove the row"
                  : "remove the row, or name the mark by missing"));
    }
    Complex value = Cells.value(cell);
    if (!(value.abs() <= 1e100)) {
      throw mistake(
          line.number, Spelling.quote(cell) + " is too large; scale the data to below 1e100");
    }
    if (value.im() != 0 && (column != 1 || line.cells.size() > 2)) {
      throw mistake(
          line.number,
          Spelling.quote(cell)
              + " is complex, which only the value may be, with no third column; choose the two by"
              + " columns");
    }
    return value;
  }

  private InputException mistake(int line, String cause) {
    return new Place(file, line, "").error(cause);
  }
}

package org.nlpml.datafile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nlpml.formula.Spelling;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Place;

/**
 * Finds the rows of numbers in a text, below any title and header. What could be read in two ways
 * is refused, since either reading would give a plausible result.
 */
final class RowReader {
  static final int MAX_ROWS = 100_000;

  /** With a decimal point or comma, and an exponent that may be Fortran's. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d+)?");

  /** A number that may as well be a whole one with its thousands marked. */
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*");

  /** A spreadsheet's #N/A or #DIV/0! is none. */
  private static final Pattern COMMENT = Pattern.compile("\\s*(#(?!N/A|[A-Z/0]+[!?])|%|//).*");

  /** What a title starts with, unlike a number that has gone wrong. */
  private static final Pattern WORDS =
      Pattern.compile("(?!(?i)infinity|null|none)(\\p{L}{4}|.*\\p{L} \\p{Alnum}).*");

  private static final Pattern IMAGINARY = Pattern.compile("(?i).*(im|loss).*|[ij]");

  /** What the first column is called, perhaps with a unit. */
  private static final Pattern POINT =
      Pattern.compile("(?i)\\W*([xrt]|distance|position|radius|depth)\\s*([(\\[/].*)?");

  private record Line(int number, List<String> cells) {}

  private final String file;
  private final String[] text;
  private final Separator separator;
  private final List<Line> lines = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();

  /** The names of the columns; none if the line above the numbers does not look like them. */
  private Line header = new Line(0, List.of());

  /** The line above that, which has the names if the header has their units. */
  private Line upper = header;

  RowReader(String file, String content) {
    this.file = file;
    text =
        content
            .replace('\u2212', '-')
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\u200b", "")
            .split("\n", -1);
    int last = text.length - 1;
    while (last >= 0 && !isNumbers(Separator.of(text[last]).cells(text[last]))) {
      last--;
    }
    if (last < 0) {
      int first =
          IntStream.range(0, text.length)
              .filter(i -> text[i].matches("\\W*\\d.*"))
              .findFirst()
              .orElse(0);
      throw mistake(
          first + 1,
          "no line holds two or three numbers and nothing else; save the point and its value as"
              + " text, parted by commas, semicolons, tabs or spaces");
    }
    separator = Separator.of(text[last]);
  }

  /** What is doubtful in the rows that were read. */
  List<String> cautions() {
    return List.copyOf(cautions);
  }

  Rows read() {
    collect();
    dropMargin();
    if (lines.size() < 2) {
      throw mistake(lines.get(0).number, "this is the only row of numbers; give at least two");
    }
    checkWidths();
    checkHeader();
    checkMarks();
    double[][] columns = new double[3][lines.size()];
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      for (int j = 0; j < line.cells.size(); j++) {
        columns[j][i] = number(line, line.cells.get(j));
      }
    }
    return new Rows(file, lines.stream().mapToInt(Line::number).toArray(), columns);
  }

  private static boolean isNumbers(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.size() >= 2 && filled.stream().allMatch(NUMBER.asMatchPredicate());
  }

  private void collect() {
    for (int i = 0; i < text.length; i++) {
      boolean comment = COMMENT.matcher(text[i]).matches();
      if (EMPTY.matcher(text[i]).matches() || (comment && !lines.isEmpty())) {
        continue;
      }
      Line line = new Line(i + 1, separator.cells(text[i]));
      if (!lines.isEmpty() || (!comment && isNumbers(line.cells))) {
        lines.add(line);
      } else if (!comment && isNumbers(Separator.of(text[i]).cells(text[i]))) {
        throw mistake(
            i + 1,
            "these numbers are parted in another way than the last row's; use one separator");
      } else {
        upper = header;
        header = line;
      }
      if (lines.size() > MAX_ROWS) {
        throw mistake(i + 1, "more rows than the limit of " + MAX_ROWS + "; thin the data");
      }
    }
    // A first row with a flaw must not pass for a header.
    if (header.cells.size() == lines.get(0).cells.size()
        && header.cells.stream().anyMatch(NUMBER.asMatchPredicate())
        && !COMMENT.matcher(text[header.number - 1]).matches()
        && !WORDS.matcher(header.cells.get(0)).matches()) {
      lines.add(0, header);
      header = upper;
    }
  }

  /** A spreadsheet's empty first columns, and the unnamed row numbers of pandas and R. */
  private void dropMargin() {
    while (lines.stream().allMatch(line -> line.cells.size() > 2)
        && (lines.stream().allMatch(line -> line.cells.get(0).isEmpty())
            || (header.cells.size() > 2
                && header.cells.get(0).isEmpty()
                && lines.stream().allMatch(line -> line.cells.get(0).matches("\\d+"))))) {
      lines.replaceAll(RowReader::withoutFirst);
      header = withoutFirst(header);
      upper = withoutFirst(upper);
    }
  }

  private static Line withoutFirst(Line line) {
    return new Line(line.number, line.cells.stream().skip(1).toList());
  }

  private void checkWidths() {
    int width = lines.get(0).cells.size();
    String commas =
        separator == Separator.COMMA ? ". With decimal commas, part the columns by semicolons" : "";
    for (Line line : lines) {
      int cells = line.cells.size();
      if (cells > 3 || cells != width) {
        throw mistake(
            line.number,
            Spelling.quote(text[line.number - 1].strip())
                + " has "
                + Numbers.count(cells, "column")
                + (cells != width ? ", and line " + lines.get(0).number + " has " + width : "")
                + "; each row is a point, its value and perhaps the imaginary part"
                + commas);
      }
    }
    Pattern whole = Pattern.compile("[-+]?\\d+,[-+]?\\d+,\\d+");
    if (header.cells.size() != 3
        && lines.stream().allMatch(line -> whole.matcher(text[line.number - 1].strip()).matches())
        && !lines.stream().allMatch(line -> line.cells.get(2).equals("0"))) {
      throw mistake(
          lines.get(0).number,
          Spelling.quote(text[lines.get(0).number - 1].strip())
              + " is ambiguous: three columns, or two with a decimal comma; add the header x,re,im"
              + " or use semicolons");
    }
  }

  private void checkHeader() {
    int width = lines.get(0).cells.size();
    Line named = upper.cells.size() == width && upper.cells.contains("x") ? upper : header;
    List<String> names = named.cells;
    if (names.size() != width) {
      if (width == 3 && names.size() == 2 && names.get(0).matches("(?i)\\W*[xrt]\\b.*")) {
        throw mistake(
            named.number,
            "the header names 2 columns, but the rows have 3; name the third im if it is the"
                + " imaginary part, and else remove row numbers or decimal commas");
      }
      return;
    }
    // With three columns, r may be the real part.
    boolean swapped =
        width == 2
            && POINT.matcher(names.get(1)).matches()
            && !POINT.matcher(names.get(0)).matches();
    if (swapped || names.lastIndexOf("x") > 0 || names.get(1).matches("(?i)im(ag\\w*)?")) {
      throw mistake(
          named.number,
          "the columns are "
              + Spelling.quote(String.join(", ", names))
              + "; put them in the order point, value, imaginary part, or call the first x");
    }
    if (width == 3 && !IMAGINARY.matcher(names.get(2)).matches()) {
      cautions.add(
          "the third column of "
              + file
              + ", "
              + Spelling.quote(names.get(2))
              + ", is taken for the imaginary part; name it im if it is, and else remove it");
    }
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
        if (at < 0 || !NUMBER.matcher(cell).matches()) {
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

  private double number(Line line, String cell) {
    if (!NUMBER.matcher(cell).matches()) {
      throw mistake(
          line.number,
          (cell.isEmpty() ? "a cell is empty" : Spelling.quote(cell) + " is not a number")
              + "; write a plain one such as -1.5e3, or remove the row");
    }
    double value = Double.parseDouble(cell.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    if (Math.abs(value) > 1e100) {
      throw mistake(
          line.number, Spelling.quote(cell) + " is too large; scale the data to below 1e100");
    }
    // Adding 0 turns -0 into 0.
    return value + 0.0;
  }

  private InputException mistake(int line, String cause) {
    return new Place(file, line, "").error(cause);
  }
}

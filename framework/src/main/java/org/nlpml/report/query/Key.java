package org.nlpml.report.query;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Row;
import org.nlpml.report.chart.Label;
import org.nlpml.support.Numbers;

/** What tells cases apart into series or panels. */
public final class Key {

  private final String name;
  private final Optional<Quantity> formula;
  private final boolean asTyped;
  private final Symbols symbols;

  Key(String name, Optional<Quantity> formula, boolean asTyped, Symbols symbols) {
    this.symbols = symbols;
    this.name = name;
    this.formula = formula;
    this.asTyped = asTyped;
  }

  public String name() {
    return name;
  }

  public Label label() {
    return symbols.formula(name);
  }

  /** Text that two cases share exactly when this key does not tell them apart. */
  public String identity(Row row) {
    if (asTyped) {
      return row.varied().getOrDefault(name, "");
    }
    double number = number(row);
    return Double.isNaN(number) ? word(row).orElse("") : Numbers.rounded(number, 10);
  }

  private double number(Row row) {
    return formula.isPresent() ? formula.get().in(row) : row.number(name).orElse(Double.NaN);
  }

  private Optional<String> word(Row row) {
    return name.equals(Vocabulary.CASE) ? Optional.of(row.id()) : row.label(untyped());
  }

  private String untyped() {
    return name.endsWith(Vocabulary.TYPE) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The ways in which a filter may spell a case's value. */
  List<String> spellings(Row row) {
    return Stream.concat(word(row).stream(), Stream.ofNullable(row.varied().get(name))).toList();
  }

  /** The value that some cases share, such as "4π/5"; empty if they have none. */
  public Label value(List<Row> rows) {
    Row first = rows.get(0);
    double number = number(first);
    if (rows.stream().allMatch(row -> Filter.same(number(row), number))) {
      return Symbols.number(number);
    }
    String typed = first.varied().getOrDefault(name, word(first).orElse(""));
    return Double.isNaN(number) && !symbols.has(name, Column.Role.FORMULA)
        ? Label.plain(typed)
        : symbols.formula(typed);
  }

  /** The key with the value that some cases share, such as "k = 4π/5". */
  Label describe(List<Row> rows) {
    Label value = value(rows);
    if (value.isEmpty()
        || name.equals(Vocabulary.CASE)
        || symbols.has(untyped(), Column.Role.NAME)
        || symbols.has(untyped(), Column.Role.PLUGIN)) {
      return value;
    }
    boolean numeric = !Double.isNaN(number(rows.get(0))) || symbols.has(name, Column.Role.FORMULA);
    return label().plus(numeric ? " = " : ": ").plus(value);
  }
}

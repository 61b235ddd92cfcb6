package org.nlpml.report.query;

import java.util.Optional;
import org.nlpml.data.Row;
import org.nlpml.formula.Expression;
import org.nlpml.formula.FormulaException;
import org.nlpml.report.chart.Label;

/**
 * A number that each case may have.
 *
 * @param formula a column, or a formula of columns
 */
public record Quantity(Expression formula, Symbols symbols) {

  /** The value, or NaN if a cell is empty or the formula has no finite real value. */
  public double in(Row row) {
    if (emptyCell(row).isPresent()) {
      return Double.NaN;
    }
    try {
      return formula.real(name -> row.number(name).orElseThrow());
    } catch (FormulaException e) {
      return Double.NaN;
    }
  }

  /** Why {@link #in} gave NaN. */
  public String whyMissing(Row row) {
    if (!row.isOk()) {
      return row.name() + " failed";
    }
    return emptyCell(row)
            .map(name -> name + " is empty")
            .orElse(formula + " is not a finite real number")
        + " in "
        + row.name();
  }

  private Optional<String> emptyCell(Row row) {
    for (String name : formula.names()) {
      if (row.number(name).isEmpty()) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** What an axis or a column head calls it. */
  public Label label() {
    return symbols.title(toString());
  }

  @Override
  public String toString() {
    return formula.toString();
  }
}

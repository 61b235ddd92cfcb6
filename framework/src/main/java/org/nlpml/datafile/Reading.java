package org.nlpml.datafile;

import java.util.List;
import java.util.Set;
import org.nlpml.yaml.Node;

/**
 * How a study asks for a data file to be read.
 *
 * @param columns the point, the value and perhaps its imaginary part, each by its header or its
 *     number from 1; empty for the first ones
 * @param missing what marks a row to be skipped; empty if nothing does
 */
public record Reading(Interpolation interpolation, List<String> columns, String missing) {
  public static final String COLUMNS = "columns";
  public static final String MISSING = "missing";

  /** From the map that names the file. */
  public static Reading in(Node owner, Interpolation usual) {
    List<String> columns = owner.get(COLUMNS).map(Reading::columns).orElse(List.of());
    return new Reading(
        Interpolation.in(owner, usual),
        columns,
        owner.get(MISSING).map(mark -> Cells.tidy(mark.text()).strip()).orElse(""));
  }

  private static List<String> columns(Node given) {
    List<String> columns = given.oneOrMore().stream().map(column -> column.text().strip()).toList();
    if (columns.size() < 2
        || columns.size() > 3
        || Set.copyOf(columns).size() < columns.size()
        || columns.stream().anyMatch(column -> column.matches("0*|-\\d+"))) {
      throw given.error(
          "give two or three different columns, by header or by number from 1, as in [depth, rho]"
              + " or [1, 3]: the point, the value and perhaps its imaginary part");
    }
    return columns;
  }

  boolean isMissing(String cell) {
    return !missing.isEmpty()
        && (cell.equalsIgnoreCase(missing)
            || (Cells.isNumber(missing)
                && Cells.isNumber(cell)
                && Cells.value(cell).equals(Cells.value(missing))));
  }
}

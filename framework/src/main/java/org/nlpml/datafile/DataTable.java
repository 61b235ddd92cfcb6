package org.nlpml.datafile;

import java.util.List;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Tabulated;
import org.nlpml.support.Memo;

/** A data file as a function, by one {@link Reading}. */
public final class DataTable {
  private final Interpolant interpolant;
  private final Configured<Tabulated> function;
  private final List<Advice> ofColumns;
  private final Memo<List<Double>, List<String>> cautions = new Memo<>(16);

  DataTable(String name, RowReader reader, Interpolation how) {
    Rows rows = reader.read();
    interpolant = new Interpolant(rows, how);
    function = new Configured<>(name, how + " " + rows.digest(), interpolant);
    ofColumns = reader.doubts(name);
  }

  /** Its identity follows the numbers, and neither the file's name nor how it was saved. */
  public Configured<Tabulated> function() {
    return function;
  }

  /**
   * What may have been meant otherwise, or puts a result at risk.
   *
   * @param cover the interval that is used; none for all of the table
   * @throws InputException if the rows do not cover it
   */
  public List<String> cautions(double... cover) {
    boolean whole = cover.length == 0;
    double from = whole ? Double.NEGATIVE_INFINITY : cover[0];
    double to = whole ? Double.POSITIVE_INFINITY : cover[1];
    if (!whole) {
      interpolant.requireCover(from, to);
    }
    return cautions.get(
        List.of(from, to),
        () ->
            Stream.concat(
                    ofColumns.stream(), interpolant.doubts(function.name(), from, to).stream())
                .map(Advice::toString)
                .toList());
  }
}

package org.nlpml.study;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nlpml.data.Table;
import org.nlpml.plugin.Selection;
import org.nlpml.solve.Columns;
import org.nlpml.spi.Measure;

/** The columns and curves that a study's measures add, none of which may be ambiguous. */
final class MeasureNames {
  private static final List<String> FIXED = List.of("case", "status", "message");

  private final Set<String> columns = new LinkedHashSet<>();
  private final Set<String> curves = new LinkedHashSet<>();

  void observe(List<Selection<Measure>> measures) {
    Set<String> takenColumns = new HashSet<>();
    Set<String> takenCurves = new HashSet<>();
    for (Selection<Measure> selection : measures) {
      List<String> ownColumns;
      List<String> ownCurves;
      try {
        Measure measure = selection.create().plugin();
        ownColumns = List.copyOf(measure.columns());
        ownCurves = List.copyOf(measure.curves());
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError broken) {
        // The same fault comes back when the case is validated or solved, and is reported there.
        continue;
      }
      for (String name : ownColumns) {
        boolean standard =
            FIXED.contains(name)
                || Keys.SETTINGS.contains(name)
                || Columns.NUMBERS.contains(name)
                || Columns.LABELS.contains(name)
                || Columns.ERRORS.stream().anyMatch(error -> name.equals(Table.RATE + error));
        claim(selection, "column", name, !standard && takenColumns.add(name));
      }
      for (String name : ownCurves) {
        claim(selection, "curve", name, !Columns.CURVES.contains(name) && takenCurves.add(name));
      }
      columns.addAll(ownColumns);
      curves.addAll(ownCurves);
    }
  }

  private static void claim(Selection<Measure> measure, String what, String name, boolean free) {
    if (!free) {
      throw measure
          .place()
          .error(
              measure.plugin()
                  + " gives the "
                  + what
                  + " '"
                  + name
                  + "', which is taken; list each measure once, with names of its own");
    }
  }

  Set<String> columns() {
    return columns;
  }

  Set<String> curves() {
    return curves;
  }
}

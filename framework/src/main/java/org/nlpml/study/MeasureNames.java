package org.nlpml.study;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Table;
import org.nlpml.model.Model;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Measure;

/** The columns and curves that a study's measures add, none of which may be ambiguous. */
final class MeasureNames {

  private final Set<String> columns = new LinkedHashSet<>();
  private final Set<String> curves = new LinkedHashSet<>();

  private final Set<String> standard = new HashSet<>(List.of("case", "status", "message", "let"));
  private final Glossary glossary;

  MeasureNames(Model<?> model) {
    glossary = model.glossary();
    standard.addAll(model.keys().top());
    glossary.columns().forEach(column -> standard.add(column.name()));
    glossary.names(Column.Role.ERROR).forEach(error -> standard.add(Table.RATE + error));
  }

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
      } catch (Throwable broken) {
        var unused = PluginFault.blamable(broken);
        // The same fault comes back when the case is validated or solved, and is reported there.
        continue;
      }
      for (String name : ownColumns) {
        claim(selection, "column", name, !standard.contains(name) && takenColumns.add(name));
      }
      for (String name : ownCurves) {
        claim(selection, "curve", name, glossary.plot(name).isEmpty() && takenCurves.add(name));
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

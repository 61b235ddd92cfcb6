package org.nlpml.plugin;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.nlpml.datafile.DataFile;
import org.nlpml.datafile.DataFiles;
import org.nlpml.datafile.DataTable;
import org.nlpml.datafile.Reading;
import org.nlpml.formula.Expression;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Tabulated;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/** The named values that a plugin's arguments may use. */
@FunctionalInterface
public interface Names {
  /** No names at all. */
  Names NONE = of(Map.of());

  /**
   * The value of each free name of a node's formula, other than its variable.
   *
   * @throws org.nlpml.yaml.InputException if one is unknown or has no value
   */
  Map<String, Double> usedBy(Node formula, String variable);

  /** The finite real number that a node's formula gives. */
  default double number(Node formula) {
    Map<String, Double> values = usedBy(formula, "");
    return formula.number(values.keySet(), name -> Objects.requireNonNull(values.get(name)));
  }

  /** The function that a node's formula gives. */
  default Configured<Formula> function(Node formula, String variable) {
    Map<String, Double> values = new TreeMap<>(usedBy(formula, variable));
    Expression expression = formula.expression(values.keySet(), variable);
    return new Configured<>(
        expression.toString(),
        expression.canonical() + exactly(values),
        expression.bind(variable, name -> Objects.requireNonNull(values.get(name))));
  }

  /** The data file that a node names; outside a study, relative to the working directory. */
  default DataFile data(Node name) {
    return new DataFiles(Path::of).named(name);
  }

  /** Hears of what is doubtful in the data that a case uses. */
  default void doubt(List<String> cautions) {}

  /**
   * The function that a file gives, read as the keys beside its name ask.
   *
   * @param cover the interval that it must cover and is used on; none for all of it
   */
  default Configured<Tabulated> table(Node name, Reading how, double... cover) {
    DataFile file = data(name);
    try {
      DataTable table = file.read(how);
      doubt(table.cautions(cover));
      return table.function();
    } catch (InputException mistake) {
      throw name.error(String.valueOf(mistake.getMessage()));
    }
  }

  /** Fixed names. */
  static Names of(Map<String, Double> values) {
    return (formula, variable) -> {
      Set<String> known = new TreeSet<>(values.keySet());
      if (!variable.isEmpty()) {
        known.add(variable);
      }
      Map<String, Double> used = new HashMap<>(values);
      used.keySet().retainAll(formula.expression(known, variable).names());
      used.remove(variable);
      return used;
    };
  }

  /** Decimal digits differ between JDKs, and identities must not. */
  static String exactly(Map<String, Double> values) {
    StringBuilder text = new StringBuilder();
    values.forEach(
        (name, value) ->
            text.append(';')
                .append(name)
                .append('=')
                .append(Long.toHexString(Double.doubleToLongBits(value))));
    return text.toString();
  }
}

package org.nlpml.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.formula.Spelling;
import org.nlpml.model.Model;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Installed;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/** One pass over every case, which finds each mistake before any solve and lays out the table. */
final class ValidationPass {
  private final Map<String, Installed<?>> pluginsUsed = new LinkedHashMap<>();
  private final Set<String> namesUsed = new HashSet<>();
  private final Set<String> found = new LinkedHashSet<>();
  private final MeshKeys meshKeys = new MeshKeys();
  private final MeasureNames measures;
  private final Glossary glossary;
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> varied;
  private final List<Row> rows = new ArrayList<>();

  ValidationPass(
      CaseGrid grid, Model<?> model, Function<Node, Case<?>> reader, Supervisor supervisor) {
    glossary = model.glossary();
    measures = new MeasureNames(model);
    varied = variedKeys(grid, model.keys().steps());
    for (int index = 0; index < grid.size(); index++) {
      Node tree = grid.tree(index);
      try {
        Optional<Tuning> tuning = Tuning.of(grid, index, reader);
        Case<?> resolved = tuning.isPresent() ? tuning.get().sample() : reader.apply(tree);
        Row row =
            tuning.isPresent()
                ? tuning.get().row(this::newId, varied)
                : resolved.row(this::newId, varied, Set.of());
        tuning.ifPresent(search -> found.addAll(search.found()));
        rows.add(row);
        meshKeys.observe(resolved.values(), resolved.tree(), model.keys());
        namesUsed.addAll(resolved.values().scope.used());
        resolved
            .pluginsUsed()
            .forEach(plugin -> pluginsUsed.putIfAbsent(plugin.toString(), plugin));
        supervisor.check(
            row,
            resolved,
            () -> {
              measures.observe(resolved.values().measures);
              tuning.ifPresentOrElse(Tuning::validate, resolved::validate);
            });
      } catch (InputException e) {
        throw index == 0 ? e : inCase(e, tree);
      } catch (UnsolvableException broken) {
        // A plugin that breaks fails its case when that is run; the study is still valid.
      }
    }
  }

  /** An id follows the settings, so that a case keeps its solution file when the sweep grows. */
  private String newId(String key) {
    String id = "case-" + key.substring(0, 8);
    int copy = ids.merge(id, 1, Integer::sum);
    return copy == 1 ? id : id + "-" + copy;
  }

  /** A mesh size that varies inside whole discretizations gets a column of its own. */
  private static List<String> variedKeys(CaseGrid grid, List<String> steps) {
    List<String> keys = new ArrayList<>(grid.varied().keySet());
    for (String step : keys.contains("discretization") ? steps : List.<String>of()) {
      String path = StudyKeys.METHOD + step;
      Stream<Node> given =
          IntStream.range(0, grid.size())
              .mapToObj(grid::tree)
              .flatMap(tree -> Keys.get(tree, path).stream());
      if (!keys.contains(path) && given.map(Node::toString).distinct().limit(2).count() > 1) {
        keys.add(keys.indexOf("discretization") + 1, path);
      }
    }
    // How each case is tuned makes a poor label, and is needed only if nothing else tells them
    // apart.
    List<String> others = keys.stream().filter(key -> !key.equals(Tuning.KEY)).toList();
    boolean enough =
        others.size() == keys.size()
            || IntStream.range(0, grid.size())
                    .mapToObj(grid::tree)
                    .map(
                        tree -> others.stream().map(key -> Keys.get(tree, key)).toList().toString())
                    .distinct()
                    .count()
                == grid.size();
    return enough ? others : List.copyOf(keys);
  }

  private InputException inCase(InputException mistake, Node tree) {
    List<String> settings = new ArrayList<>();
    varied.forEach(
        path -> Keys.get(tree, path).ifPresent(value -> settings.add(path + " = " + value)));
    return mistake
        .place()
        .error(mistake.reason() + " (in the case with " + String.join(", ", settings) + ")");
  }

  /** Refuses a name that is set in passing but neither declared nor used: it is a slip. */
  void requireMeaning(Map<String, Node> settings, Set<String> declared) {
    settings.forEach(
        (path, value) -> {
          if (path.startsWith("let.") && !declared.contains(path) && !namesUsed.contains(path)) {
            throw value.error(
                Spelling.quote(path)
                    + " names nothing: it is not in let, and no formula uses it"
                    + (declared.isEmpty() ? "" : "; " + Spelling.hint(path, declared)));
          }
        });
  }

  List<Installed<?>> pluginsUsed() {
    return List.copyOf(pluginsUsed.values());
  }

  Table table(String name, String title, String description) {
    List<String> mesh = meshKeys.among(varied, rows);
    Map<Map<String, String>, Integer> series = new HashMap<>();
    rows.replaceAll(
        row -> {
          int number =
              series.computeIfAbsent(MeshKeys.seriesOf(row, mesh), unused -> series.size());
          return new Row(
              row.id(),
              row.key(),
              row.status(),
              number,
              row.varied(),
              row.numbers(),
              row.labels(),
              row.messages());
        });
    List<String> columns =
        new ArrayList<>(glossary.names(Column.Role.NUMBER, Column.Role.STEP, Column.Role.ERROR));
    columns.addAll(measures.columns());
    if (!found.isEmpty()) {
      columns.addAll(found.stream().filter(path -> !columns.contains(path)).toList());
      columns.addAll(List.of(Tuning.LEAST, Tuning.TRIALS));
    }
    if (!mesh.isEmpty()) {
      glossary.names(Column.Role.ERROR).forEach(error -> columns.add(Table.RATE + error));
    }
    List<String> curves =
        Stream.concat(glossary.plots().stream().map(Plot::name), measures.curves().stream())
            .toList();
    return new Table(
        name,
        title,
        description,
        glossary,
        varied,
        mesh,
        List.copyOf(columns),
        glossary.names(Column.Role.NAME, Column.Role.WORD),
        curves,
        List.copyOf(rows));
  }
}

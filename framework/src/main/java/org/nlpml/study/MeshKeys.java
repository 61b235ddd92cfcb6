package org.nlpml.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nlpml.data.Row;
import org.nlpml.model.StudyKeys;
import org.nlpml.yaml.Node;

/** Finds the varied keys that refine the mesh, and so which cases form a convergence series. */
final class MeshKeys {
  private final Set<String> paths = new HashSet<>();
  private final Set<String> ofMesh = new HashSet<>();
  private final Set<String> ofProblem = new HashSet<>();
  private final Set<String> ofWaveOrDomain = new HashSet<>();

  /** Learns what the settings of one case came from. */
  void observe(Values values, Node tree, StudyKeys keys) {
    Scope scope = values.scope;
    for (String step : keys.steps()) {
      String path = scope.pathOf(step);
      if (values.numbers.containsKey(path) && Keys.get(tree, path).isPresent()) {
        paths.add(path);
        scope.value(step, tree);
        ofMesh.addAll(scope.inputsOf(List.of(step), false));
      }
    }
    ofProblem.addAll(scope.inputsOfProblem());
    ofWaveOrDomain.addAll(
        scope.inputsOf(
            keys.names().keySet().stream().filter(name -> !keys.limits().contains(name)).toList(),
            true));
  }

  /**
   * The keys that reach the problem only through h. Failing those, the fastest key that moves h and
   * δ together, as in a study of the local limit.
   */
  List<String> among(List<String> varied, List<Row> rows) {
    List<String> candidates =
        varied.stream()
            .filter(key -> ofMesh.contains(key) && !ofWaveOrDomain.contains(key))
            .toList();
    List<String> pure = candidates.stream().filter(key -> !ofProblem.contains(key)).toList();
    if (refines(pure, rows)) {
      return pure;
    }
    List<String> widened = new ArrayList<>(pure);
    candidates.stream()
        .filter(ofProblem::contains)
        .reduce((first, second) -> second)
        .ifPresent(widened::add);
    return refines(widened, rows) ? List.copyOf(widened) : List.of();
  }

  private boolean refines(List<String> keys, List<Row> rows) {
    Map<List<Object>, Double> first = new HashMap<>();
    for (Row row : keys.isEmpty() ? List.<Row>of() : rows) {
      for (String path : paths) {
        Double step = row.numbers().get(path);
        if (step != null
            && !step.equals(
                first.computeIfAbsent(List.of(path, seriesOf(row, keys)), unused -> step))) {
          return true;
        }
      }
    }
    return false;
  }

  /** What the cases of a series have in common. */
  static Map<String, String> seriesOf(Row row, List<String> meshKeys) {
    Map<String, String> others = new HashMap<>(row.varied());
    meshKeys.forEach(others::remove);
    return Map.copyOf(others);
  }
}

package org.nlpml.report.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.yaml.Node;

/** Splits cases into series, by the declared keys or else by every varied key that x leaves. */
public final class SeriesKeys {
  private final Vocabulary vocabulary;
  private final Optional<List<Key>> declared;

  /** Reads the {@code series} key of a figure, a table or an expectation. */
  public SeriesKeys(Node owner, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    declared = owner.get("series").map(vocabulary::keys);
  }

  /** The series along which x runs. */
  public List<Group> along(Quantity x, List<Row> rows) {
    return Group.split(rows, declared.orElseGet(() -> leftBy(x, rows)));
  }

  /** The series along which a key that holds words runs. */
  public List<Group> along(Key x, List<Row> rows) {
    return Group.split(rows, declared.orElseGet(() -> others(List.of(x), rows)));
  }

  /** One series for each case. */
  public List<Group> eachCase(List<Row> rows) {
    List<Key> keys = declared.orElseGet(() -> varying(rows));
    return rows.stream().map(row -> Group.split(List.of(row), keys).get(0)).toList();
  }

  /** Finds the key that moves x: one that x names, else the mesh, else the fastest that does. */
  private List<Key> leftBy(Quantity x, List<Row> rows) {
    List<Key> varying = varying(rows);
    List<String> named =
        x.formula().names().stream().flatMap(name -> vocabulary.variedKey(name).stream()).toList();
    List<String> mesh = vocabulary.table().meshKeys();
    List<List<Key>> candidates = new ArrayList<>();
    varying.forEach(key -> candidates.add(0, List.of(key)));
    candidates.add(0, varying.stream().filter(key -> mesh.contains(key.name())).toList());
    varying.stream()
        .filter(key -> named.contains(key.name()))
        .forEach(key -> candidates.add(0, List.of(key)));
    for (List<Key> running : candidates) {
      List<Key> others = others(running, rows);
      if (Group.partition(rows, others).stream().anyMatch(part -> moves(x, part))) {
        return others;
      }
    }
    return List.of();
  }

  private static boolean moves(Quantity x, List<Row> rows) {
    double[] values = rows.stream().mapToDouble(x::in).filter(Double::isFinite).toArray();
    return Arrays.stream(values).anyMatch(value -> !Filter.same(value, values[0]));
  }

  /** The varied keys but for the running ones and those that move in step with them. */
  private List<Key> others(List<Key> running, List<Row> rows) {
    int steps = Group.partition(rows, running).size();
    List<Key> others = new ArrayList<>();
    for (Key key : varying(rows)) {
      List<Key> both = Stream.concat(running.stream(), Stream.of(key)).toList();
      boolean inStep =
          Group.partition(rows, List.of(key)).size() == steps
              && Group.partition(rows, both).size() == steps;
      if (!inStep && running.stream().noneMatch(each -> each.name().equals(key.name()))) {
        others.add(key);
      }
    }
    return others;
  }

  private List<Key> varying(List<Row> rows) {
    return vocabulary.table().variedKeys().stream()
        .filter(
            name ->
                rows.stream().map(row -> row.varied().get(name)).distinct().limit(2).count() > 1)
        .map(vocabulary::key)
        .toList();
  }
}

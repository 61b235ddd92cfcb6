package org.nlpml.report.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nlpml.data.Row;
import org.nlpml.report.chart.Label;

/**
 * The cases of one series or panel, in declared order.
 *
 * @param label the values that set them apart; empty if there is no other group
 * @param rows at least one case
 */
public record Group(Label label, List<Row> rows) {
  /** Splits cases by keys, keeping the order of first appearance. */
  public static List<Group> split(List<Row> rows, List<Key> keys) {
    return partition(rows, keys).stream()
        .map(
            part ->
                new Group(
                    Label.join(", ", keys.stream().map(key -> key.describe(part)).toList()), part))
        .toList();
  }

  static Collection<List<Row>> partition(List<Row> rows, List<Key> keys) {
    Map<List<String>, List<Row>> parts = new LinkedHashMap<>();
    for (Row row : rows) {
      List<String> identity = keys.stream().map(key -> key.identity(row)).toList();
      parts.computeIfAbsent(identity, unused -> new ArrayList<>()).add(row);
    }
    return parts.values();
  }
}

package org.nlpml.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.solve.CaseOutcome;

/**
 * What is kept of a case.
 *
 * @param messages the warnings, or why it failed
 * @param nodal the solution at every node, unless the study turned solutions off
 */
public record StoredCase(
    boolean ok,
    Map<String, Double> numbers,
    Map<String, String> labels,
    List<String> messages,
    Map<String, Samples> curves,
    Optional<Samples> nodal) {

  public static StoredCase of(CaseOutcome outcome, boolean withNodes) {
    return new StoredCase(
        true,
        outcome.numbers(),
        outcome.labels(),
        outcome.warnings(),
        outcome.curves(),
        withNodes ? Optional.of(outcome.nodal()) : Optional.empty());
  }

  public static StoredCase failure(
      String why, Map<String, Double> numbers, Map<String, String> labels) {
    return new StoredCase(false, numbers, labels, List.of(why), Map.of(), Optional.empty());
  }

  /** The row of a case's settings, completed. */
  public Row complete(Row pending) {
    return pending.with(ok ? Row.Status.OK : Row.Status.FAILED, numbers, labels, messages);
  }
}

package org.nlpml;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.data.Row;

/** One case of a study: a row of {@code results.csv}. */
public final class CaseResult {
  private final Row row;

  CaseResult(Row row) {
    this.row = row;
  }

  /** The name of the case in {@code results.csv} and {@code solutions/}. */
  public String id() {
    return row.id();
  }

  /** Whether it was solved. */
  public boolean isOk() {
    return row.isOk();
  }

  /**
   * A numeric column, such as {@code l2}, or a setting by its dotted path; empty if the case has no
   * such number.
   */
  public OptionalDouble number(String name) {
    return row.number(name);
  }

  /** A column or a setting that holds a word, such as {@code regime} or {@code kernel}. */
  public Optional<String> label(String name) {
    return row.label(name);
  }

  /** The warnings, or why it failed. */
  public List<String> messages() {
    return row.messages();
  }

  @Override
  public String toString() {
    return row.id() + " " + row.status().word();
  }
}

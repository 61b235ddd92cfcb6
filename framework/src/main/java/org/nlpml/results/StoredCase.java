package org.nlpml.results;

import java.util.Optional;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;

/**
 * What is kept of a case.
 *
 * @param nodal the solution at every node, unless the study turned solutions off
 */
public record StoredCase(boolean ok, Readings readings, Optional<Samples> nodal) {
  public static StoredCase failure(String why, Readings known) {
    return new StoredCase(false, known.failed(why), Optional.empty());
  }

  /** The row of a case's settings, completed. */
  public Row complete(Row pending) {
    return pending.with(ok ? Row.Status.OK : Row.Status.FAILED, readings);
  }
}

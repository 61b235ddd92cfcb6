package org.nlpml.run;

import java.nio.file.Path;
import java.util.Optional;
import org.nlpml.results.Results;
import org.nlpml.results.Row;

/**
 * A study that has been run.
 *
 * @param reused how many of its cases were stored already
 * @param report the page, if one was drawn
 */
public record Finished(Results results, int reused, Optional<Path> report) {
  /** Whether every case was solved. */
  public boolean passed() {
    return results.table().rows().stream().allMatch(Row::isOk);
  }
}

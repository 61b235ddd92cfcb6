package org.nlpml.run;

import java.util.List;
import java.util.Optional;
import org.nlpml.data.Row;
import org.nlpml.report.Report;
import org.nlpml.report.expect.Verdict;
import org.nlpml.results.Results;

/**
 * A study that has been run.
 *
 * @param reused how many of its cases were stored already
 * @param report empty if none was asked for
 */
public record Finished(
    Results results, int reused, List<Verdict> verdicts, Optional<Report> report) {
  /** Whether every case was solved and every expectation holds. */
  public boolean passed() {
    return results.table().rows().stream().allMatch(Row::isOk)
        && verdicts.stream().allMatch(Verdict::passed);
  }
}

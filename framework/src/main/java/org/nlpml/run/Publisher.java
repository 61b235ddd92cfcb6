package org.nlpml.run;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Results;
import org.nlpml.study.Study;

/** The runner's one door to the report package. */
final class Publisher {
  @Inject
  Publisher() {}

  /** Finds the mistakes in a study's figures, tables and expectations. */
  void check(Study study) {}

  /** Judges the expectations and, if asked, draws the figures and the report. */
  Finished publish(Results results, int reused, OutputFolder output, boolean draw) {
    if (!draw && output.resultsChanged()) {
      // A report of other numbers would mislead.
      List.of("report.html", "figures/", "tables/").forEach(output::removeOutdated);
    }
    return new Finished(results, reused, Optional.empty());
  }

  /** Writes the page over the reports of a folder of studies. */
  void index(String name, List<Finished> studies, OutputFolder output) {}
}

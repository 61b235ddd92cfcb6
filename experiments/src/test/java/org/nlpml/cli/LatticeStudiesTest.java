package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nlpml.cli.InProcess.nlpml;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lattice from the command line. */
class LatticeStudiesTest {
  @Test
  @Tag("long")
  void everyShippedStudyPasses(@TempDir Path folder) {
    assertThat(nlpml(0, "run", "studies/lattice", "--out", folder))
        .contains("8 of 8 studies passed");
  }
}

package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result folder that 1.0.0 wrote, with a report, a measure and a failed case. */
class ReleasedFolderTest {
  private static final List<String> DRAWN =
      List.of("report.html", "figures/solutions.svg", "figures/errors.png", "tables/orders.tex");

  @TempDir Path root;
  private Path folder;
  private ResultsCsv then;

  @BeforeEach
  void unpack() throws IOException {
    folder = Released.unzip(Released.FILES.resolve("folder.zip"), root).resolve("folder");
    then = ResultsCsv.read(folder.resolve("results.csv"));
  }

  @Test
  void isReportedFromWhatItStores() throws IOException {
    for (String path : DRAWN) {
      Files.delete(folder.resolve(path));
    }
    nlpml(1, "report", folder);
    assertIsWhole();
  }

  @Test
  void isRunAgainAndThenReused() throws IOException {
    Object[] run = {"run", root.resolve("study.yaml"), "--out", folder};
    assertThat(nlpml(1, run)).contains("3 cases: 2 ok", "1 failed");
    assertIsWhole();
    assertThat(nlpml(1, run)).contains("2 reused");
  }

  private void assertIsWhole() throws IOException {
    then.assertKeptBy(ResultsCsv.read(folder.resolve("results.csv")), 0);
    DRAWN.forEach(path -> assertThat(folder.resolve(path)).isNotEmptyFile());
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("A folder of release 1.0.0", "The error is small", "cutoff", "decay_ratio");
    assertThat(folder.resolve("tables/orders.tex")).content().contains("2.85", "6.95", "2.04");
    assertThat(Files.readAllLines(folder.resolve("solutions/case-745afbd9.csv")))
        .startsWith("x,re,im")
        .hasSize(42);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.getFileName().toString().contains(".edited-"));
    }
  }
}

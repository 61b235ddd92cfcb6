package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coarse subset of the paper's studies: their own files, less the dearest wavenumbers. */
class PaperStudiesTest {
  private static final Path PAPER = Path.of("studies/paper");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();

  private int nlpml(Object... arguments) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(out),
        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }

  private static String coarse(Path study) throws IOException {
    return Files.readString(study)
        .replace("k: [2*pi/5, 4*pi/5, 8*pi/5]", "k: [8*pi/5]")
        .replaceAll("(?m)^  - .*k: (16|64)\\*pi/5.*\n", "");
  }

  @Tag("long")
  @Test
  void everyClaimHoldsAndEveryFigureIsDrawn() throws IOException {
    Path studies = Files.createDirectory(folder.resolve("paper"));
    try (Stream<Path> files = Files.list(PAPER)) {
      for (Path study : files.toList()) {
        assertThat(Files.readString(study)).contains("expect:", "figures:");
        Files.writeString(studies.resolve(study.getFileName()), coarse(study));
      }
    }

    assertThat(nlpml("run", studies, "--out", folder.resolve("out"))).as("%s", out).isZero();
    assertThat(out.toString()).contains("14 of 14 studies passed").doesNotContain("FAILED");
    assertThat(folder.resolve("out/index.html")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4-example-3-evanescent | order: 1, tolerance | order: 2, tolerance
          2-example-1            | min: 0.5            | max: 0.5
          7-source               | l2, max: 1e-5       | l2, min: 0.5
          """)
  void aWrongClaimFails(String name, String claim, String wrong) throws IOException {
    String text = coarse(PAPER.resolve(name + ".yaml"));
    assertThat(text).contains(claim);
    Path study = Files.writeString(folder.resolve("wrong.yaml"), text.replace(claim, wrong));
    assertThat(nlpml("run", study, "--no-report", "--out", folder.resolve("out")))
        .as("%s", out)
        .isEqualTo(1);
    assertThat(out.toString()).containsOnlyOnce("FAILED");
  }

  @Test
  void theStudiesOfThePaperAndOfLayersAreValid() {
    assertThat(nlpml("check", PAPER)).as("%s", out).isZero();
    assertThat(nlpml("check", "studies/layers")).as("%s", out).isZero();
  }

  @Tag("long")
  @Test
  void everyClaimAboutLayersHolds() {
    assertThat(nlpml("run", "studies/layers", "--out", folder)).as("%s", out).isZero();
    assertThat(out.toString()).contains("4 of 4 studies passed").doesNotContain("FAILED");
  }
}

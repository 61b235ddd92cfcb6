package org.nlpml.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs pdflatex or Poppler. A test is skipped without them, unless NLPML_REQUIRE_TEX is set. */
public final class Tools {
  private Tools() {}

  /** Returns what the command printed, which must have succeeded. */
  public static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      assumeTrue(System.getenv("NLPML_REQUIRE_TEX") != null, "no " + command[0] + " on the PATH");
      throw e;
    }
    process.getOutputStream().close();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s", said).isZero();
    return said;
  }
}

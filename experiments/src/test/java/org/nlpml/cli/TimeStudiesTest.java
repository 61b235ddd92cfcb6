package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Time from the command line. */
class TimeStudiesTest {
  @TempDir Path folder;

  private String run(String study) throws IOException {
    return nlpml(
        0,
        "run",
        Files.writeString(folder.resolve("s.yaml"), study),
        "--out",
        folder.resolve("out"));
  }

  @Test
  void aSignalFromAFileIsDrawnWrittenAndResumed() throws IOException {
    Files.writeString(folder.resolve("g.csv"), "0,0\n1,1\n");
    // In the local limit a uniform source times t gives t³/6 until its ends are felt.
    String study =
        "{kernel: gaussian, delta: 1e-6, l: 4, source: exp(-(x/2.5)^20), probes: [0], time: {end:"
            + " 0.5, frames: 6, signal: {file: g.csv}}, discretization: fourier, reference: none}";
    assertThat(run(study)).doesNotContain("warning", "reused");
    List<String> trace = Files.readAllLines(folder.resolve("out/figures/probes.csv"));
    String last = trace.get(trace.size() - 1);
    assertThat(Double.parseDouble(last.substring(last.lastIndexOf(',') + 1)))
        .isCloseTo(0.125 / 6, within(1e-7));
    assertThat(folder.resolve("out/solutions")).isDirectoryContaining("glob:**.h5");
    assertThat(run(study)).contains("reused");
  }

  /** The step of the models in time must not take a name from the others. */
  @Test
  void aStudyOfOneFrequencyMayStillNameDt() throws IOException {
    assertThat(
            run(
                "{kernel: gaussian, delta: 0.1, l: 2, source: exp(-9*x^2), reference: none,"
                    + " discretization: fourier, let: {dt: 1}, sweep: {k: {from: 1, to: 2, step:"
                    + " dt}}, output: {solutions: false}}"))
        .contains("2 ok");
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"time", "space/5-pulse.yaml"})
  void theStudiesMeetTheirExpectations(String studies) {
    assertThat(nlpml(0, "run", "studies/" + studies, "--out", folder, "--no-report"))
        .contains("passed")
        .doesNotContain("warning");
  }
}

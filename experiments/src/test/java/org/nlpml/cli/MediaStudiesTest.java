package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The studies of media, with their long spectra cut down to the wavenumbers that their claims name.
 */
class MediaStudiesTest {
  @TempDir Path folder;

  private String run(String study, String... settings) {
    return InProcess.nlpml(
        0,
        Stream.concat(
                Stream.of("run", "studies/" + study + ".yaml", "--out", folder),
                Stream.of(settings).map(setting -> "--set=" + setting))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1-slab | k=[1, 5, 6]",
        "2-bragg-mirror | k=[2*pi, 2.2*pi]",
        "3-horizon-ramp | let.w=[1/16, 2]",
        "4-bond-means | medium.bond=harmonic",
        "5-tunnelling | delta=0.35",
        "6-lossy | let.eta=[0.1, 1]",
        "7-local-limit | delta=[0.1/64, 0.1/256]"
      })
  void itsClaimsHoldWithNoWarning(String study, String setting) {
    assertThat(run("media/" + study, setting))
        .contains("passed")
        .doesNotContain("FAILED", "warning");
  }

  @Test
  void byDefaultASweepDrawsItsSpectrumAndASolutionOverItsMedium() throws IOException {
    assertThat(Path.of("../docs/media.md"))
        .content(StandardCharsets.UTF_8)
        .contains(Files.readString(Path.of("studies/stack.yaml")));
    run("stack", "figures=null", "delta=0.03", "k=[3, 4, 5]");
    assertThat(folder.resolve("figures/spectrum.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("reflectance", "transmittance");
    assertThat(folder.resolve("figures/solution.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(" = 4<", "(right axis)");
  }
}

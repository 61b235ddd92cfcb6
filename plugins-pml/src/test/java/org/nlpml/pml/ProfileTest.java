package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.Nlpml;
import org.nlpml.conformance.Check;
import org.nlpml.conformance.Conformance;
import org.nlpml.data.Readings;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;

/** Unbounded and tabulated profiles, and a real stretch with a shape of its own. */
class ProfileTest {
  /** Its Green's function is the reference. */
  private static final Case PULSE =
      Case.of("kernel: exponential; k: 2; delta: 0.2; l: 2; source: exp(-(3*x)^2)");

  private static Layer layer(Case problem) {
    LineSettings settings = problem.settings();
    return new Problems().problem(settings, Resolution.of(settings.discretization())).layer();
  }

  @ParameterizedTest
  @ValueSource(strings = {"inverse", "inverse power=2", "formula shape=-log(1-t)"})
  void anUnboundedLayerOfATenthOfAWavelengthNeedsNoTuning(String profile) {
    Readings readings = PULSE.with("d: 0.28; profile: " + profile).solve().readings();
    assertThat(readings.numbers().get("l2")).isLessThan(1e-8);
    assertThat(readings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"inverse", "formula shape=t/(1-t)"})
  void anUnboundedProfileIsNotScaledAndIsFollowedPastTheLastNode(String profile) {
    Layer layer =
        layer(PULSE.with("d: 1; sigma0: 5; stretch: 4; method: ac h=0.01; profile: " + profile));
    for (double t : new double[] {0.1, 0.5, 0.999}) {
      assertThat(
              layer.omega(-2 - t).minus(1).over(Complex.of(4, 5).times(t / (1 - t))).minus(1).abs())
          .isLessThan(1e-11);
      assertThat(layer.stretched(2 + t).im()).isCloseTo(-5 * (t + Math.log(1 - t)), within(1e-11));
    }
  }

  /** κ + σ/(α - iΩ) with κ = 1, Ω = 2, σ = 20 t² and α = 1 - t. */
  @Test
  void twoShapesAreTheComplexFrequencyShift() {
    double peak =
        IntStream.range(0, 1_000_000)
            .mapToDouble(i -> i / 1e6)
            .map(t -> 20 * t * t * (1 - t) / ((1 - t) * (1 - t) + 4))
            .max()
            .orElseThrow();
    Case shifted =
        PULSE.with(
            "d: 2; sigma0: 10; stretch: "
                + peak
                + "; profile: formula shape=t^2/((1-t)^2+4); stretch_profile: formula"
                + " shape=t^2*(1-t)/((1-t)^2+4)");
    for (double t : new double[] {0.05, 0.5, 0.93}) {
      Complex omega = Complex.of(20 * t * t).over(Complex.of(1 - t, -2)).plus(1);
      assertThat(layer(shifted).omega(2 + 2 * t).minus(omega).abs()).isLessThan(1e-10);
    }
    assertThat(shifted.number("l2")).isLessThan(1e-8);
  }

  @Test
  void theChosenStretchKeepsTheSteepestPointInsideTheSector() {
    Case late = PULSE.with("kernel: gaussian; d: 3; profile: linear; stretch_profile: quadratic");
    Layer layer = layer(late);
    double steepest =
        Arrays.stream(Grids.uniform(2, 5, 999)).map(x -> layer.omega(x).arg()).max().orElseThrow();
    assertThat(steepest).isCloseTo(0.75 * Math.PI / 4, within(2e-3));
    assertThat(late.number("l2")).isLessThan(1e-8);
    assertThatThrownBy(() -> late.with("stretch_profile: formula shape=max(0,t-0.8)").plan())
        .hasMessageContaining("pml.stretch_profile is 0");
  }

  @Test
  void aTableOfACubicIsThatPolynomial(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("p.csv"), "t,p\n0,0\n0.25,1\n0.5,8\n0.75,27\n1,64");
    String profile = "{type: table, file: '" + file + "'}";
    String study =
        "{kernel: exponential, k: 2, delta: 0.1, l: 2, source: exp(-9*x^2), discretization: {type:"
            + " ac, h: 0.05}, pml: {d: 2, sigma0: 3}}";
    try (Nlpml nlpml = Nlpml.open()) {
      Case.assertClose(
          nlpml.solve(study, "pml.profile=" + profile).solution(),
          nlpml.solve(study, "pml.profile=polynomial").solution(),
          1e-12);
      Conformance.profile(profile).forEach(Check::verify);
      Files.writeString(file, "t,p\n0,0\n0.5,-1\n1,64");
      assertThatThrownBy(() -> nlpml.solve(study, "pml.profile=" + profile))
          .hasMessageContainingAll("p.csv:3", "nonnegative");
    }
  }
}

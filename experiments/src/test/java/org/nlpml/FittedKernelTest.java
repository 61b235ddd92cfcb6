package org.nlpml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.conformance.Check;
import org.nlpml.conformance.Conformance;

/** Kernels from dispersion curves that are known in closed form. */
class FittedKernelTest {
  private static final Nlpml NLPML = Nlpml.open();

  @TempDir Path folder;

  private String kernel(double last, DoubleUnaryOperator k) throws IOException {
    String rows =
        IntStream.rangeClosed(0, 32)
            .mapToDouble(i -> last * i / 32)
            .mapToObj(z -> z + "," + k.applyAsDouble(z))
            .collect(Collectors.joining("\n"));
    return "kernel: {type: fitted, file: '"
        + Files.writeString(folder.resolve("curve.csv"), "xi,k\n" + rows)
        + "'}";
  }

  private static CaseResult solve(String kernel, String keys) {
    return NLPML
        .solve(
            "{delta: 0.2, l: 1, reference: none, discretization: fourier, "
                + kernel
                + ", "
                + keys
                + "}")
        .result();
  }

  /** A chain of masses has k = 2 sin(ξ/2), which flattens as no positive weights can. */
  @Test
  void aChainIsFittedAndAWaveBeyondItIsWarnedOf() throws IOException {
    String chain = kernel(Math.PI, z -> 2 * Math.sin(z / 2));
    CaseResult within = solve(chain, "k: 7, source: exp(-36*x^2)");
    double misfit = within.number("kernel_misfit").orElseThrow();
    assertThat(within.messages()).isEmpty();
    assertThat(misfit).isLessThan(2e-3);
    assertThat(2 * Math.sin(0.1 * within.number("ktilde_re").orElseThrow()))
        .isCloseTo(1.4, within(1.4 * misfit));
    for (String beyond :
        List.of("k: 11, source: exp(-36*x^2)", "time: {end: 0.1, displacement: exp(-90*x^2)}")) {
      assertThat(solve(chain, beyond).messages())
          .singleElement()
          .asString()
          .contains("fitted from ξδ = 0 to 3.14");
    }
  }

  /** The Gaussian kernel's curve, 1.5 times as fast, is that kernel with the stiffness 2.25. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "incident: left, k: 4, discretization.type: galerkin | t_re",
        "dimensions: 2, k: 4, source: exp(-25*(x^2+y^2)) | peak",
        "dimensions: 3, k: 4, source: exp(-25*(x^2+y^2+z^2)), discretization.tolerance: 1e-4 |"
            + " peak",
        "time: {end: 0.7, displacement: exp(-25*x^2)} | energy",
        "dimensions: 2, time: {end: 0.7, frames: 2, displacement: exp(-25*(x^2+y^2))} | energy"
      })
  void itKeepsItsScaleInEveryModel(String row) throws IOException {
    String[] parts = row.split(" \\| ", -1);
    String keys =
        parts[0].replace("incident: left,", "incident: left, medium.density: 1+(abs(x)<0.5),");
    CaseResult fitted = solve(kernel(5, z -> 3 * Math.sqrt(-Math.expm1(-z * z / 4))), keys);
    assertThat(fitted.messages()).isEmpty();
    assertThat(fitted.number(parts[1]).orElseThrow())
        .isCloseTo(
            solve("kernel: gaussian, medium.stiffness: 2.25", keys).number(parts[1]).orElseThrow(),
            withinPercentage(0.1));
  }

  @Test
  @Tag("long")
  void aFittedKernelConforms() throws IOException {
    Conformance.kernel(kernel(Math.PI, z -> 2 * Math.sin(z / 2)).replace("kernel: ", ""))
        .forEach(Check::verify);
  }

  @Test
  @Tag("long")
  void itsScaleMultipliesAStiffnessThatVaries() throws IOException {
    String keys =
        "dimensions: 2, k: 4, source: exp(-25*(x^2+y^2)), discretization.type: ac,"
            + " discretization.h: 0.1, medium.stiffness: (1+exp(-30*(x^2+y^2)))";
    assertThat(
            solve(kernel(5, z -> 3 * Math.sqrt(-Math.expm1(-z * z / 4))), keys)
                .number("peak")
                .orElseThrow())
        .isCloseTo(
            solve("kernel: gaussian", keys + "*2.25").number("peak").orElseThrow(),
            withinPercentage(0.1));
  }

  /** A curve in SI units has a speed of thousands, which every method and reference must follow. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "k: 12000, source: exp(-25*x^2)",
            "k: 12000, incident: left, medium.density: 1+(abs(x)<0.5)",
        "time: {end: 4e-4, displacement: exp(-25*x^2)}",
            "dimensions: 2, time: {end: 2e-4, frames: 3, displacement: exp(-25*(x^2+y^2))}"
      })
  void itsLocalLimitHasTheSpeedOfItsLongWaves(String keys) throws IOException {
    String fast = kernel(5, z -> 10_000 * Math.sqrt(-Math.expm1(-z * z / 4)));
    CaseResult result =
        NLPML.solve("{delta: 0.002, l: 1, reference: local, " + fast + ", " + keys + "}").result();
    assertThat(result.messages()).isEmpty();
    assertThat(result.number("l2").orElseThrow()).isLessThan(2e-3);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 5000})
  void aPulseLeavesThroughTheLayerAtAnySpeed(double speed) throws IOException {
    String study =
        "{delta: 0.1, l: 2, discretization: {tolerance: 1e-6}, %s, time: {end: %s, frames: 5,"
            + " displacement: exp(-9*x^2)}}";
    CaseResult result =
        NLPML
            .solve(study.formatted(kernel(3.1, z -> 2 * speed * Math.sin(z / 2)), 4 / speed))
            .result();
    assertThat(result.messages()).isEmpty();
    assertThat(result.number("l2").orElseThrow()).isLessThan(1e-6);
    assertThat(result.number("energy").orElseThrow()).isLessThan(1e-5);
  }

  @Test
  void aCurveThatIsNoneIsRefusedAtItsLine() {
    assertThatThrownBy(() -> solve(kernel(5, Math::sin), "k: 1"))
        .hasMessageContaining("curve.csv:23: xi and k must be");
  }
}

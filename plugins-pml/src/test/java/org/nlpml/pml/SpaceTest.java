package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.SolvedProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GridFunction;

/** Three dimensions against values from elsewhere, and laws that hold in any medium. */
class SpaceTest {
  record Rows(String keys, List<List<Double>> points) {
    /** The largest error, relative to the largest value. */
    double error(String method) {
      SolvedProblem solved = solve(keys + ", discretization: " + method);
      assertThat(solved.result().messages()).isEmpty();
      return points.stream()
              .mapToDouble(
                  p ->
                      solved
                          .as(GridFunction.class)
                          .at(p.get(0), p.get(1), p.get(2))
                          .minus(Complex.of(p.get(3), p.get(4)))
                          .abs())
              .max()
              .orElseThrow()
          / points.stream().mapToDouble(p -> Math.hypot(p.get(3), p.get(4))).max().orElseThrow();
    }

    @Override
    public String toString() {
      return keys;
    }
  }

  private static SolvedProblem solve(String keys) {
    return Plane.NLPML.solve("{dimensions: 3, reference: none, " + keys + "}");
  }

  static List<Rows> all() throws IOException {
    Map<String, Rows> groups = new LinkedHashMap<>();
    try (InputStream in = SpaceTest.class.getResourceAsStream("/reference/space.csv")) {
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList()) {
        String[] cells = line.replace("yukawa", "Y").split(",", -1);
        String keys =
            String.format(
                        "kernel: %s, k: %s, delta: %s, l: %s, source: %s, medium: {density: %s}",
                        (Object[]) cells)
                    .replace("Y", "{type: formula, gamma: exp(-r)/r}")
                + (cells[6].isEmpty()
                    ? ""
                    : ", incident: {direction: [" + cells[6].replace(' ', ',') + "]}");
        groups
            .computeIfAbsent(keys, unused -> new Rows(keys, new ArrayList<>()))
            .points
            .add(Arrays.stream(cells, 7, 12).map(Double::valueOf).toList());
      }
    }
    assertThat(groups).hasSize(18);
    return List.copyOf(groups.values());
  }

  static Stream<Rows> small() throws IOException {
    return all().stream()
        .filter(
            rows ->
                rows.keys.matches(".*(gaussian.*delta: 0.6|constant.*delta: 0.05).*density: 1}"));
  }

  /** The Gaussian in both regimes and on the lens, and a kernel that is a sum of many. */
  static Stream<Rows> layered() throws IOException {
    return all().stream()
        .filter(rows -> rows.keys.matches(".*gaussian.*|.*matern32.*delta: 0.05.*density: 1}"));
  }

  @ParameterizedTest
  @MethodSource("small")
  void fourierGivesSomeReferenceValues(Rows rows) {
    assertThat(rows.error("{type: fourier, tolerance: 1e-9}")).isLessThan(1e-9);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("all")
  void fourierGivesTheReferenceValues(Rows rows) {
    assertThat(rows.error("{type: fourier, tolerance: 5e-10}")).isLessThan(1e-9);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("layered")
  void galerkinGivesTheReferenceValues(Rows rows) {
    assertThat(rows.error("{type: galerkin, tolerance: 1e-6}")).isLessThan(1e-6);
  }

  /** The far field of a Gaussian source is its transform at k̃, over 4π and the symbol's share. */
  @Test
  void elementsOfAGivenSizeRadiateAsTheyShould() {
    SolvedProblem solved =
        solve(
            "kernel: gaussian, k: 3, delta: 0.2, l: 1, source: exp(-14*(x^2+y^2+z^2)),"
                + " discretization: {type: galerkin, h: 1, degree: 8}, pml: {d: 2, decay: 1e-2}");
    double root = Plane.number(solved, "ktilde_re");
    double pattern =
        Math.pow(Math.PI / 14, 1.5) * Math.exp(root * root * (0.04 - 1.0 / 14) / 4) / (4 * Math.PI);
    assertThat(Plane.number(solved, "radiated") / (4 * Math.PI * pattern * pattern))
        .isCloseTo(1, within(1e-4));
    assertThat(solved.as(GridFunction.class).at(0, 0, 0).im() / (root * pattern))
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void aRandomMediumKeepsTheOpticalTheoremAndAnExchangeOfAxes() {
    assertLaws(1);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void soDoOthers(int seed) {
    assertLaws(seed);
  }

  private static void assertLaws(int seed) {
    Draw draw = new Draw(seed);
    String keys =
        "l: 1, discretization: {type: fourier, tolerance: 1e-4}, kernel: "
            + draw.among(List.of("gaussian", "constant", "exponential"))
            + ", k: "
            + draw.between(2, 4)
            + ", delta: "
            + draw.between(0.02, 0.1)
            + ", medium: {density: 1 + "
            + draw.between(0.3, 1)
            + "*exp(-18*(X - "
            + draw.between(0, 0.1)
            + ")^2 - 15*Y^2 - 22*(Z + "
            + draw.between(0, 0.1)
            + ")^2)}";
    double a = draw.between(-1, 1);
    double b = draw.between(-1, 1);
    SolvedProblem upright =
        solve(
            keys.replace('X', 'x').replace('Y', 'y').replace('Z', 'z')
                + ", incident: {direction: ["
                + a
                + ", "
                + b
                + ", 1]}");
    SolvedProblem turned =
        solve(
            keys.replace('X', 'y').replace('Y', 'z').replace('Z', 'x')
                + ", incident: {direction: [1, "
                + a
                + ", "
                + b
                + "]}");
    double scattering = Plane.number(upright, "scattering_cross_section");
    assertThat(Plane.number(upright, "extinction_cross_section") / scattering)
        .isCloseTo(1, within(1e-4));
    assertThat(Plane.number(turned, "scattering_cross_section") / scattering)
        .isCloseTo(1, within(1e-6));
    assertThat(
            turned
                .as(GridFunction.class)
                .at(0.7, 0.2, -0.4)
                .minus(upright.as(GridFunction.class).at(0.2, -0.4, 0.7))
                .abs())
        .isLessThan(1e-7);
  }

  @Test
  void aCaseThatCannotFitIsRefusedAtOnceWithWhatWould() {
    String lens =
        "kernel: gaussian, k: 6, delta: 0.05, incident: {direction: [1, 0, 0]}, medium: {density: 1"
            + " + exp(-30*(x^2+y^2+z^2))}, discretization: galerkin";
    assertThatThrownBy(() -> solve(lens))
        .hasMessageContainingAll("default l of 10 seldom fits", "take ");
    assertThatThrownBy(
            () -> solve("kernel: gaussian, k: 60, delta: 0.001, source: exp(-x^2-y^2-z^2)"))
        .hasMessageContainingAll("or l to 3.4", "seldom fits");
    assertThatThrownBy(() -> solve(lens.replace("[1, 0, 0]", "[1, 0]")))
        .hasMessageContaining("expected 3 components");
  }
}

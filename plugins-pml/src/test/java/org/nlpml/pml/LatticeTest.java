package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nlpml.pml.Plane.NLPML;
import static org.nlpml.pml.Plane.number;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.SolvedProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GridFunction;

/**
 * The lattice against values that were computed apart from it, and against the laws that it must
 * keep.
 */
class LatticeTest {
  private static final String MEMBRANE =
      "{dimensions: 2, kernel: constant, delta: 0.15, l: 1, reference: none, discretization: {type:"
          + " ac, h: 0.05}}";
  private static final String CRACK = "medium={cracks: [{from: [0, -0.5], to: [0, 0.5]}]}";
  private static final String PULSE =
      "time={end: 1.5, frames: [0.5], displacement: exp(-64*((x+0.4)^2+y^2))}";

  /** The rows of a table, grouped by their first so many cells. */
  private static Map<List<String>, List<double[]>> table(String name, int keys) throws IOException {
    Map<List<String>, List<double[]>> groups = new LinkedHashMap<>();
    try (InputStream in = LatticeTest.class.getResourceAsStream("/reference/" + name)) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> List.of(line.split(",", -1)))
          .forEach(
              cells ->
                  groups
                      .computeIfAbsent(cells.subList(0, keys), key -> new ArrayList<>())
                      .add(cells.stream().skip(keys).mapToDouble(Double::parseDouble).toArray()));
    }
    return groups;
  }

  private static SolvedProblem membrane(String... overrides) {
    return NLPML.solve(MEMBRANE, overrides);
  }

  private static String medium(String stiffness, String density, String crack) {
    return "medium={stiffness: "
        + stiffness
        + ", density: "
        + density
        + (crack.isEmpty()
            ? ""
            : String.format(
                ", cracks: [{from: [%s, %s], to: [%s, %s]}]", (Object[]) crack.split(" ", -1)))
        + "}";
  }

  private static String kernel(String name) {
    return "kernel=" + (name.equals("power") ? "{type: power, beta: 1}" : name);
  }

  /**
   * The largest error at some points, each followed by the real and maybe the imaginary part of its
   * value, over the largest value.
   */
  private static double error(SolvedProblem solved, List<double[]> rows, int coordinates) {
    Function<double[], Complex> value =
        row ->
            Complex.of(row[coordinates], row.length > coordinates + 1 ? row[coordinates + 1] : 0);
    return rows.stream()
            .mapToDouble(
                row ->
                    solved
                        .as(GridFunction.class)
                        .at(Arrays.copyOf(row, coordinates))
                        .minus(value.apply(row))
                        .abs())
            .max()
            .orElseThrow()
        / rows.stream().mapToDouble(row -> value.apply(row).abs()).max().orElseThrow();
  }

  private static SolvedProblem row(List<String> keys, String layer) {
    return membrane(
        kernel(keys.get(0)),
        "k=" + keys.get(1),
        "source=" + keys.get(5),
        medium(keys.get(6), keys.get(7), keys.get(8)),
        keys.get(9).isEmpty() ? "l=1" : "incident.angle=" + keys.get(9),
        layer);
  }

  @Test
  @Tag("long")
  void everyTabulatedValueIsMetInAThickLayerAndInTheAutomaticOne() throws IOException {
    table("lattice.csv", 10)
        .forEach(
            (keys, rows) -> {
              assertThat(
                      error(
                          row(
                              keys,
                              "pml={d: 3, profile: {type: polynomial, degree: 6}, decay: 1e-6}"),
                          rows,
                          2))
                  .as("%s", keys)
                  .isLessThan(1e-7);
              assertThat(error(row(keys, "pml.continuation=factored"), rows, 2))
                  .as("%s", keys)
                  .isLessThan(1e-5);
            });
  }

  @Test
  void theUnboundedLatticeMeasuresTheLayerOfTheTabulatedHole() throws IOException {
    var hole =
        table("lattice.csv", 10).entrySet().stream()
            .filter(entry -> entry.getKey().get(6).startsWith("step"))
            .findFirst()
            .orElseThrow();
    SolvedProblem solved = row(hole.getKey(), "reference=unbounded");
    assertThat(error(solved, hole.getValue(), 2)).isLessThan(1e-5);
    assertThat(number(solved, "l2")).isBetween(1e-9, 1e-5);
    assertThat(solved.field().value(0.025, 0.025).abs()).isLessThan(1e-14);
    assertThat(solved.result().messages()).isEmpty();
  }

  @Test
  void stepsConvergeToTheExactEvolutionAtSecondOrder() throws IOException {
    table("lattice-time.csv", 4)
        .forEach(
            (keys, rows) -> {
              List<double[]> values =
                  rows.stream().map(row -> new double[] {row[1], row[2], row[0], row[3]}).toList();
              double[] errors =
                  DoubleStream.of(0.01, 0.005)
                      .map(
                          dt ->
                              error(
                                  membrane(
                                      kernel(keys.get(0)),
                                      medium(keys.get(1), keys.get(2), keys.get(3)),
                                      PULSE,
                                      "discretization.dt=" + dt),
                                  values,
                                  3))
                      .toArray();
              assertThat(errors[1]).as("%s", keys).isLessThan(0.003);
              assertThat(errors[0] / errors[1]).as("%s", keys).isCloseTo(4, within(0.2));
            });
  }

  private static void assertSecondOrder(DoubleUnaryOperator errorAt, double h, Object what) {
    double fine = errorAt.applyAsDouble(h / 2);
    assertThat(fine).as("%s", what).isLessThan(0.06);
    assertThat(errorAt.applyAsDouble(h) / fine).as("%s", what).isBetween(3.2, 5.5);
  }

  @Test
  @Tag("long")
  void theContinuumIsMetAtSecondOrderInThePlane() throws IOException {
    table("plane.csv", 7)
        .forEach(
            (keys, rows) -> {
              if (keys.get(2).equals("0.05")
                  && Set.of("constant", "bessel").contains(keys.get(0))) {
                assertSecondOrder(
                    h ->
                        error(
                            membrane(
                                "kernel=" + keys.get(0),
                                "k=6",
                                "delta=0.05",
                                "l=2",
                                "source=" + keys.get(4),
                                "medium.density=" + keys.get(5),
                                keys.get(6).isEmpty() ? "k=6" : "incident.angle=" + keys.get(6),
                                "discretization.h=" + h),
                            rows,
                            2),
                    0.1,
                    keys);
              }
            });
  }

  @Test
  @Tag("long")
  void theContinuumIsMetAtSecondOrderInTime() throws IOException {
    table("transient.csv", 9)
        .forEach(
            (keys, all) -> {
              int d = Integer.parseInt(keys.get(0));
              List<double[]> rows =
                  all.stream()
                      .filter(row -> row[0] <= (d == 3 ? 0.5 : 5))
                      .map(
                          row ->
                              IntStream.range(0, d + 2)
                                  .mapToDouble(
                                      i -> i == 0 ? row[1] : i < d ? 0 : i == d ? row[0] : row[2])
                                  .toArray())
                      .toList();
              double[] times = rows.stream().mapToDouble(row -> row[d]).distinct().toArray();
              IntFunction<String> or = i -> keys.get(i).isEmpty() ? i < 7 ? "0" : "1" : keys.get(i);
              String study =
                  String.format(
                      "{dimensions: %d, kernel: %s, delta: %s, l: %s, source: %s, medium: {density:"
                          + " %s}, reference: none, time: {end: %s, frames: %s, displacement: %s,"
                          + " velocity: %s, signal: %s}}",
                      d,
                      keys.get(1),
                      keys.get(2),
                      keys.get(3),
                      or.apply(6),
                      or.apply(8),
                      times[times.length - 1],
                      Arrays.toString(times),
                      or.apply(4),
                      or.apply(5),
                      or.apply(7));
              assertSecondOrder(
                  h ->
                      error(
                          NLPML.solve(study, "discretization={type: ac, h: " + h + "}"),
                          rows,
                          d + 1),
                  d == 1 ? 0.02 : d == 2 ? 0.05 : 0.125,
                  keys);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void randomCracksAreReciprocalAndConserveTheFlux(int seed) {
    Draw draw = new Draw(seed);
    Supplier<String> point =
        () -> "[" + draw.between(-0.7, 0.7) + ", " + draw.between(-0.7, 0.7) + "]";
    String cracks =
        Stream.generate(() -> "{from: " + point.get() + ", to: " + point.get() + "}")
            .limit(3)
            .collect(Collectors.joining(", ", "medium={cracks: [", "]}"));
    Function<String, SolvedProblem> driven =
        drive -> membrane("k=" + (3 + seed), "delta=0.3", "discretization.h=0.1", cracks, drive);
    SolvedProblem lit = driven.apply("incident.angle=" + draw.between(0, 6));
    assertThat(number(lit, "scattering_cross_section"))
        .isGreaterThan(0.1)
        .isCloseTo(number(lit, "extinction_cross_section"), withinPercentage(1e-3));
    Complex there =
        driven.apply("source=(abs(x+0.85)<0.03)*(abs(y-0.25)<0.03)").field().value(0.55, -0.75);
    Complex back =
        driven.apply("source=(abs(x-0.55)<0.03)*(abs(y+0.75)<0.03)").field().value(-0.85, 0.25);
    assertThat(there.minus(back).abs()).isLessThan(1e-4 * there.abs());
  }

  /** Half a cell from a crack or a hole, the field is that of the nodes on the same side. */
  @Test
  void aProbeReadsItsOwnSideOfAGap() {
    String medium =
        "medium={cracks: [{from: [0, -0.5], to: [0, 0.5]}], stiffness: 1 -"
            + " (abs(x+0.7)<0.1)*(abs(y)<0.1)}";
    GridFunction pulse = membrane(medium, PULSE).as(GridFunction.class);
    GridFunction lit =
        membrane(medium, "k=6", "incident.angle=0.4", "pml.d=0.5").as(GridFunction.class);
    for (DoubleFunction<Complex> u :
        List.<DoubleFunction<Complex>>of(x -> pulse.at(x, 0.025, 0.5), x -> lit.at(x, 0.025))) {
      for (double[] pair : new double[][] {{-0.001, -0.025}, {0.001, 0.025}, {-0.599, -0.575}}) {
        assertThat(u.apply(pair[0]).minus(u.apply(pair[1])).abs()).isLessThan(1e-12);
      }
      assertThat(u.apply(-0.001).minus(u.apply(0.001)).abs()).isGreaterThan(0.05);
      assertThat(u.apply(-0.625).abs()).isLessThan(1e-12);
    }
  }

  @Test
  void aCrackOnTheEdgeOfAnExtendedMediumIsWarnedOf() {
    assertThat(
            membrane(PULSE, "medium={cracks: [{from: [0, 0], to: [1, 0]}], extend: true}")
                .result()
                .messages())
        .anyMatch(text -> text.contains("extend does not continue cracks"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"exp(-1e6*(x^2+y^2))", "exp(-16*(x^2+y^2)) + 1e4*exp(-1e6*((x-0.3)^2+y^2))"})
  void aSpikeBetweenTheNodesIsNeverLostInSilence(String source) {
    assertThatThrownBy(
            () ->
                NLPML.solve(
                    "{dimensions: 2, kernel: constant, k: 3, delta: 0.1, l: 1, discretization: ac}",
                    "source=" + source))
        .hasMessageContaining("source is too narrow");
    assertThat(
            membrane("k=3", "pml.d=0.5", "discretization.h=0.02", "source=" + source)
                .result()
                .messages())
        .anyMatch(text -> text.contains("too coarse for source"));
  }

  /** Steel with a hole, against the same in units of 0.1 m and of its speed of sound. */
  @Test
  void siUnitsOnlyScaleTheResult() {
    String[] steel = {
      "delta=0.015",
      "l=0.1",
      "discretization.h=0.005",
      "pml.d=0.05",
      "medium={stiffness: 2e11*step(x^2+y^2-0.0004), density: 7800}"
    };
    String[] plain = {"pml.d=0.5", "medium.stiffness=step(x^2+y^2-0.04)"};
    BiFunction<String[], List<String>, SolvedProblem> with =
        (keys, more) ->
            membrane(Stream.concat(Stream.of(keys), more.stream()).toArray(String[]::new));
    assertThat(
            number(
                with.apply(steel, List.of("k=60*sqrt(2e11/7800)", "incident.angle=0.4")),
                "scattering_cross_section"))
        .isCloseTo(
            0.1
                * number(
                    with.apply(plain, List.of("k=6", "incident.angle=0.4")),
                    "scattering_cross_section"),
            withinPercentage(1e-6));
    assertThat(
            number(
                with.apply(
                    steel,
                    List.of(
                        "time={end: 0.1/sqrt(2e11/7800), frames: 2, displacement:"
                            + " 1e-6*exp(-3000*((x+0.05)^2+y^2))}",
                        "discretization.dt=0.0025/sqrt(2e11/7800)")),
                "energy"))
        .isCloseTo(
            number(
                with.apply(
                    plain,
                    List.of(
                        "time={end: 1, frames: 2, displacement: exp(-30*((x+0.5)^2+y^2))}",
                        "discretization.dt=0.025")),
                "energy"),
            withinPercentage(1e-6));
  }

  /** The value is the whole plane's, from the guide's modes in the local limit. */
  @Test
  @Tag("long")
  void aWaveguideRunsOnThroughTheLayer() {
    SolvedProblem guide =
        membrane(
            "k=3",
            "delta=1e-6",
            "source=exp(-40*(x^2+y^2))",
            "medium={density: 1+3*(abs(y)<0.25), extend: true}",
            "discretization.h=0.0125",
            "l=0.75");
    assertThat(guide.field().value(0, 0).abs()).isCloseTo(0.01472, within(2e-5));
  }

  @Test
  @Tag("long")
  void aCavityInSpaceMeetsMiesSeriesAndConservesTheFlux() {
    // (4π/k²) Σ (2n + 1) j'n(ka)²/|h'n(ka)|² for a = 0.4, by SciPy; the steps of the edge leave an
    // error of first order.
    assertThat(
            number(
                membrane(
                    "dimensions=3",
                    "k=4",
                    "delta=1e-6",
                    "l=0.5",
                    "pml.d=0.5",
                    "medium.stiffness=step(x^2+y^2+z^2-0.16)",
                    "incident={direction: [2, 1, 2]}"),
                "scattering_cross_section"))
        .isCloseTo(0.322621, withinPercentage(100 * 0.05 / 0.4));

    SolvedProblem lit =
        membrane(
            "dimensions=3",
            "k=4",
            "delta=0.25",
            "l=0.75",
            "discretization.h=0.125",
            "medium.stiffness=step(x^2+y^2+z^2-0.16)",
            "incident={direction: [2, 1, 2]}");
    assertThat(number(lit, "scattering_cross_section"))
        .isBetween(0.1, 1.0)
        .isCloseTo(number(lit, "extinction_cross_section"), withinPercentage(0.1));
  }

  @Test
  void theLineTakesBackwardWavesAtSecondOrder() {
    assertSecondOrder(
        h ->
            number(
                NLPML.solve(
                    "{kernel: constant, k: 17, delta: 0.15, l: 1, source: exp(-100*x^2), pml:"
                        + " {continuation: factored}}",
                    "discretization={type: ac, h: " + h + "}"),
                "l2"),
        0.02,
        "three real roots");
  }

  /**
   * In the local limit a free surface is a mirror, so the half-space has the field of a source and
   * its image.
   */
  @Test
  @Tag("long")
  void aHalfSpaceHasTheFieldOfAnImage() {
    String bump = "exp(-90*(x^2+(y+0.45)^2))";
    String pair = bump + "+" + bump.replace("y+", "y-");
    for (String drive : List.of("source=%s", "time={end: 2, frames: 3, displacement: %s}")) {
      GridFunction half =
          membrane(
                  "k=6",
                  "delta=1e-6",
                  drive.formatted(bump),
                  "medium={stiffness: step(-y), extend: true}")
              .as(GridFunction.class);
      GridFunction whole =
          membrane("k=6", "delta=1e-6", drive.formatted(pair)).as(GridFunction.class);
      double[] point = Arrays.copyOf(new double[] {0.8, -0.1, 1}, drive.startsWith("time") ? 3 : 2);
      double peak = whole.at(Arrays.copyOf(new double[] {0, -0.45}, point.length)).abs();
      assertThat(half.at(point).minus(whole.at(point)).abs()).as(drive).isLessThan(1e-5 * peak);
    }
  }

  /**
   * A pulse of height 1 that meets the impedance 2 passes on with the height 2/3, at twice the
   * speed.
   */
  @Test
  void aHalfSpaceOnTheLineTakesItsShareOfAPulse() {
    SolvedProblem solved =
        NLPML.solve(
            "{kernel: constant, delta: 1e-3, l: 2, medium: {stiffness: 1+3*step(x)}, reference:"
                + " unbounded, discretization: {type: ac, h: 0.01}, time: {end: 5, frames: [1.5],"
                + " displacement: 2*exp(-25*(x+1)^2)}}");
    assertThat(solved.as(GridFunction.class).at(1, 1.5).re()).isCloseTo(2.0 / 3, within(1e-3));
    assertThat(number(solved, "l2")).isLessThan(1e-6);
  }

  @Test
  void theAutomaticLayerAndLatticeKeepTheirPromises() {
    SolvedProblem pulse =
        membrane(
            CRACK,
            "time={end: 4, frames: 11, displacement: exp(-((x+0.1)^2+y^2)/0.07)}",
            "reference=unbounded");
    assertThat(number(pulse, "l2")).isBetween(1e-12, 1e-5);
    SolvedProblem chosen =
        NLPML.solve(
            "{dimensions: 2, kernel: constant, k: 3, delta: 0.15, l: 1, source: exp(-16*(x^2+y^2)),"
                + " discretization: ac}");
    assertThat(number(chosen, "estimate") / number(chosen, "l2")).isBetween(0.5, 3.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"medium={density: 1+3*(abs(y)<0.25), extend: true}", "pml.profile=inverse", CRACK})
  @Tag("long")
  void noiseNeverGrows(String setting) {
    assertThat(
            number(
                membrane(
                    setting,
                    "time={end: 40, frames: 21, velocity: sin(997*x*y+61*x)*exp(-9*(x^4+y^4)^2)}"),
                "energy"))
        .isLessThan(0.9);
  }

  @Test
  void growthInATooAbruptLayerIsAFailure() {
    assertThatThrownBy(
            () ->
                membrane(
                    "pml={profile: linear, d: 0.2}",
                    "time={end: 60, frames: 2, velocity: sin(997*x*y+61*x)*exp(-20*(x^4+y^4)^2)}"))
        .hasMessageContaining("grows without a source");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
k=6 | medium={cracks: [{from: [-0.5, -0.5], to: [0.5, 0.5]}]} | medium.cracks: crack 1 passes through the node at (x, y) = (-0.475, -0.475)
k=6 | medium={cracks: [{from: [0, 0], to: [0, 1.5]}]} | outside the square
k=6 | medium.stiffness=step(0.5-y) | medium.stiffness: a hole reaches the layer at (x, y) = (-0.975, 0.525)
k=6 | medium.stiffness=step(x^2+y^2-0.16) | source: it lies in a hole
k=6 | medium.stiffness=1-2*exp(-9*(x^2+y^2)) | the stiffness is negative at
k=6 | discretization.h=0.03 | discretization.h: h = 0.03 does not divide l = 1
k=6 | discretization.dt=0.01 | dt is a step in time
k=6 | pml.continuation=analytic | always factored
incident.angle=0 | medium.extend=true | drive it by a source
dimensions=3 | medium={cracks: [{from: [0, 0], to: [0, 0.5]}]} | cracks are for the plane
discretization=fourier | medium={cracks: [{from: [0, 0], to: [0, 0.5]}]} | use one that does: ac
discretization=fourier | reference=unbounded | use discretization: ac
time={end: 1, displacement: exp(-30*(x^2+y^2))} | discretization.dt=0.2 | dt = 0.2 is unstable, since the limit on this lattice is 0.1
""")
  void aMistakeIsNamedWithItsPlace(String setting, String mistake, String message) {
    assertThatThrownBy(() -> membrane("k=6", setting, mistake)).hasMessageContaining(message);
  }
}

package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.SolvedProblem;

/**
 * Laws that hold in any medium, and honest estimates, on seeded random problems in the plane. As in
 * {@link RandomCheckTest}, {@code -Dnlpml.problems=N} sets their number and {@code -Dnlpml.seed=N}
 * the first seed.
 */
class PlaneRandomTest {
  private static final List<String> KERNELS =
      List.of(
          "gaussian",
          "exponential",
          "bessel",
          "matern32",
          "sech",
          "{type: tempered-fractional, s: 0.6}");
  private static final List<String> PROFILES =
      List.of("linear", "smooth", "inverse", "{type: polynomial, degree: 3}");

  static IntStream seeds() {
    return seedsFor(20);
  }

  static IntStream moreSeeds() {
    return seedsFor(60);
  }

  /** A problem in the plane costs as much as ten on the line. */
  private static IntStream seedsFor(int problems) {
    int first = Integer.getInteger("nlpml.seed", 0);
    return IntStream.range(first, first + Integer.getInteger("nlpml.problems", problems) / 10);
  }

  /** A coordinate about a random centre, in units of a random width. */
  private static String placed(String axis, Draw draw, double l) {
    return "(("
        + axis
        + " - "
        + draw.between(-0.25, 0.25) * l
        + ")/"
        + draw.between(0.09, 0.14) * l
        + ")";
  }

  /** A few bumps or blocks, in the coordinates X and Y. */
  private static String shapes(Draw draw, double l, boolean blocks) {
    return IntStream.range(0, 2)
        .mapToObj(
            i -> {
              String u = placed("X", draw, l);
              String v = placed("Y", draw, l);
              return draw.between(-0.4, 1)
                  + (blocks && i == 0
                      ? "*step(2 - abs" + u + ")*step(3 - abs" + v + ")"
                      : "*exp(-" + u + "^2 - " + v + "^2)");
            })
        .collect(Collectors.joining(") + (", "((", "))"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLosslessMediumKeepsTheOpticalTheoremAndTurnsWithItsWave(int seed) {
    Draw draw = new Draw(seed);
    double k = draw.between(2, 7);
    double angle = draw.between(-3, 3);
    String keys =
        "reference: none, l: 1, k: "
            + k
            + ", delta: "
            + draw.decades(0.01, 0.3) / k
            + ", kernel: "
            + (seed % 2 == 0 ? "gaussian" : draw.among(KERNELS));
    String density = "medium.density=1 + " + shapes(draw, 1, false);
    String method = seed % 2 == 0 ? Plane.galerkin(1e-6) : "discretization=fourier";
    double allowed = seed % 2 == 0 ? 1e-5 : 1e-9;
    SolvedProblem upright =
        Plane.solve(
            keys, method, "incident.angle=" + angle, density.replace("X", "x").replace("Y", "y"));
    SolvedProblem turned =
        Plane.solve(
            keys,
            method,
            "incident.angle=pi/2 + " + angle,
            density.replace("X", "y").replace("Y", "-x"));
    double scattering = Plane.number(upright, "scattering_cross_section");
    assertThat(Plane.number(upright, "extinction_cross_section") / scattering)
        .isCloseTo(1, within(allowed));
    assertThat(Plane.number(turned, "scattering_cross_section") / scattering)
        .isCloseTo(1, within(allowed));
    for (int point = 0; point < 5; point++) {
      double x = draw.between(-1, 1);
      double y = draw.between(-1, 1);
      assertThat(turned.field().value(-y, x).minus(upright.field().value(x, y)).abs())
          .isLessThan(allowed);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void galerkinMeetsItsToleranceAndKnowsIt(int seed) {
    assertGalerkinMeetsItsTolerance(seed, false);
  }

  /** With shorter waves, tighter tolerances and jumps. */
  @Tag("long")
  @ParameterizedTest
  @MethodSource("moreSeeds")
  void galerkinMeetsItsToleranceOnHardProblems(int seed) {
    assertGalerkinMeetsItsTolerance(seed, true);
  }

  private static void assertGalerkinMeetsItsTolerance(int seed, boolean hard) {
    Draw draw = new Draw(seed);
    double l = draw.decades(0.1, 100);
    double k = draw.decades(0.3, hard ? 15 : 5) / l;
    boolean blocks = hard && draw.oneIn(4);
    boolean evanescent = draw.oneIn(5);
    double delta =
        evanescent ? draw.between(2.2, 4) / k : draw.decades(1e-3, 0.4) / Math.max(k, 1 / l);
    double tolerance = draw.decades(blocks || !hard ? 1e-5 : 1e-9, 1e-3);
    String shapes = shapes(draw, l, blocks).replace("X", "x").replace("Y", "y");
    String keys =
        "l: "
            + l
            + ", k: "
            + k
            + ", delta: "
            + delta
            + ", kernel: "
            + draw.among(KERNELS)
            + (draw.oneIn(3) ? ", pml: {profile: " + draw.among(PROFILES) + "}" : "")
            + (evanescent || draw.oneIn(2)
                ? ", source: " + shapes
                : ", incident: {angle: "
                    + draw.between(-3, 3)
                    + "}, medium: {density: 1 + "
                    + (draw.oneIn(2) ? "" : "(1 + 0.2*i)*")
                    + shapes
                    + "}");
    SolvedProblem solved = Plane.solve(keys, Plane.galerkin(tolerance));
    String report = keys + " to " + tolerance;

    assertThat(
            solved.result().messages().stream()
                .filter(warning -> !(blocks && warning.contains("the reference is"))))
        .as(report)
        .isEmpty();
    assertThat(Plane.number(solved, "l2"))
        .as(report)
        .isPositive()
        .isLessThan(Math.max(blocks ? 3e-5 : 0, Plane.number(solved, "estimate")));
    assertThat(Plane.number(solved, "estimate")).as(report).isLessThanOrEqualTo(tolerance);
  }

  /** A dense smooth disc holds whispering waves, which magnify every error of a method. */
  @Tag("long")
  @ParameterizedTest
  @MethodSource("seeds")
  void bothMethodsAreHonestOnAResonator(int seed) {
    Draw draw = new Draw(seed);
    String keys =
        "kernel: gaussian, l: 1, incident: {angle: 0}, delta: 0.03, k: "
            + draw.between(3, 6)
            + ", medium: {density: 1 + "
            + draw.between(6, 11)
            + "*exp(-((x^2+y^2)/0.36)^4)}";
    for (String method :
        List.of(Plane.galerkin(1e-3), "discretization={type: fourier, tolerance: 1e-3}")) {
      SolvedProblem solved = Plane.solve(keys, method);
      assertThat(Plane.number(solved, "l2"))
          .as(keys + method)
          .isLessThan(Plane.number(solved, "estimate"));
      assertThat(solved.result().messages()).isEmpty();
    }
  }
}

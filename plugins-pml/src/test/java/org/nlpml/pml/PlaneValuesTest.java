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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.SolvedProblem;
import org.nlpml.spi.Complex;

/** The plane against values from elsewhere. */
class PlaneValuesTest {
  private record Point(double x, double y, Complex u) {}

  record Rows(String keys, List<Point> points) {
    /** The largest error, relative to the largest value. */
    double error(SolvedProblem solved) {
      return points.stream()
              .mapToDouble(p -> solved.field().value(p.x, p.y).minus(p.u).abs())
              .max()
              .orElseThrow()
          / points.stream().mapToDouble(p -> p.u.abs()).max().orElseThrow();
    }

    @Override
    public String toString() {
      return keys;
    }
  }

  static List<Rows> all() throws IOException {
    Map<String, Rows> groups = new LinkedHashMap<>();
    try (InputStream in = PlaneValuesTest.class.getResourceAsStream("/reference/plane.csv")) {
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList()) {
        Object[] cells = line.split(",", -1);
        String keys =
            String.format(
                    "reference: none, kernel: %s, k: %s, delta: %s, l: %s, source: %s, medium:"
                        + " {density: %s}",
                    cells)
                + (cells[6].equals("") ? "" : ", incident: {angle: " + cells[6] + "}");
        double[] numbers =
            Arrays.stream(cells, 7, 11)
                .mapToDouble(cell -> Double.parseDouble((String) cell))
                .toArray();
        groups
            .computeIfAbsent(keys, unused -> new Rows(keys, new ArrayList<>()))
            .points
            .add(new Point(numbers[0], numbers[1], Complex.of(numbers[2], numbers[3])));
      }
    }
    assertThat(groups).hasSize(15);
    return List.copyOf(groups.values());
  }

  /** The Gaussian's source and lens, and the exponential's evanescent source. */
  private static boolean isQuick(Rows rows) {
    return rows.keys.matches(".*(gaussian.*delta: 0.05|exponential.*delta: 0.6).*");
  }

  static Stream<Rows> quick() throws IOException {
    return all().stream().filter(PlaneValuesTest::isQuick);
  }

  static Stream<Rows> others() throws IOException {
    return all().stream().filter(rows -> !isQuick(rows));
  }

  @ParameterizedTest
  @MethodSource("all")
  void fourierGivesTheReferenceValues(Rows rows) {
    SolvedProblem solved = Plane.solve(rows.keys, "discretization=fourier");
    assertThat(rows.error(solved)).isLessThan(1e-10);
    assertThat(solved.result().messages()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("quick")
  void galerkinGivesTheReferenceValues(Rows rows) {
    SolvedProblem solved = Plane.solve(rows.keys, Plane.galerkin(2e-10));
    assertThat(rows.error(solved)).isLessThan(1e-9);
    assertThat(solved.result().messages()).isEmpty();
  }

  /** No layer takes a compact kernel in the plane, so galerkin must refuse those groups. */
  @Tag("long")
  @ParameterizedTest
  @MethodSource("others")
  void galerkinGivesTheOtherReferenceValues(Rows rows) {
    if (rows.keys.contains("constant")) {
      assertThatThrownBy(() -> galerkinGivesTheReferenceValues(rows))
          .hasMessageContaining("is compact");
    } else {
      galerkinGivesTheReferenceValues(rows);
    }
  }

  /** Gillman, Barnett and Martinsson's bump; the values are from a radial ODE. */
  private static final Rows BUMP =
      new Rows(
          "kernel: gaussian, k: 40, delta: 1e-8, l: 1, medium: {density: 1 + 1.5*exp(-160*(x^2 +"
              + " y^2))}, incident: {angle: 0}, reference: none",
          List.of(
              new Point(0.5, 0, Complex.of(-0.98798121470, 0.60600272819)),
              new Point(1, 0.5, Complex.of(-1.12205766384, 0.67393477248))));

  @Test
  void theLocalLimitIsThatOfAGaussianBump() {
    assertThat(BUMP.error(Plane.solve(BUMP.keys, "discretization=fourier"))).isLessThan(1e-10);
  }

  @Tag("long")
  @Test
  void galerkinMeetsTheGaussianBump() {
    assertThat(BUMP.error(Plane.solve(BUMP.keys, Plane.galerkin(1e-8)))).isLessThan(1e-8);
  }

  /** The values are from Mie's series, by bessel_disc in plane.py. */
  private static final Rows DISC =
      new Rows(
          "kernel: bessel, k: 4, delta: 0.1, l: 1, medium: {density: 1 + (1 + 0.3*i)*step(0.25 -"
              + " x^2 - y^2)}, incident: {angle: 0}, reference: none",
          List.of(
              new Point(0.1, 0.2, Complex.of(-0.0627452645, 0.8242703874)),
              new Point(-0.9, 0.4, Complex.of(-0.7768621866, 0.6519477798))));

  @Test
  void aCurvedJumpIsAsAccurateAsItsEstimateSays() {
    assertThat(messagesOnTheDisc("fourier", 0.05, 3e-3)).doesNotContain("rough off the grid lines");
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"fourier, 3e-3", "galerkin, 0.03"})
  void aCurvedJumpMissesATightToleranceAndSaysWhy(String method, double bound) {
    assertThat(messagesOnTheDisc(method, 1e-8, bound)).contains("rough off the grid lines");
  }

  private static String messagesOnTheDisc(String method, double tolerance, double bound) {
    SolvedProblem solved =
        Plane.solve(
            DISC.keys, "discretization={type: " + method + ", tolerance: " + tolerance + "}");
    assertThat(DISC.error(solved)).isLessThan(Plane.number(solved, "estimate")).isLessThan(bound);
    assertThat(Plane.number(solved, "extinction_cross_section"))
        .isGreaterThan(1.1 * Plane.number(solved, "scattering_cross_section"));
    return solved.result().messages().toString();
  }

  /** On the same grids the two would agree to rounding, whatever their error. */
  @Test
  void fourierIsMeasuredAgainstAnotherComputation() {
    String scene = "kernel: gaussian, k: 3, delta: 0.1, l: 1, source: exp(-30*(x^2 + y^2))";
    SolvedProblem smooth = Plane.solve(scene, "discretization={type: fourier, tolerance: 1e-12}");
    assertThat(Plane.number(smooth, "l2")).isPositive().isLessThan(1e-12);
    assertThat(smooth.result().messages()).isEmpty();
  }

  /** The two methods share neither the operator nor the quadrature, and u jumps by a tenth. */
  @Test
  void bothMethodsTakeJumpsAlongGridLinesExactly() {
    SolvedProblem solved =
        Plane.solve(
            "kernel: gaussian, k: 3, delta: 0.2, l: 1, incident: {angle: 0.3}, medium: {density: 1"
                + " + step(0.4 - abs(x))*step(0.3 - abs(y - 0.1))}");
    assertThat(Plane.number(solved, "l2")).isLessThan(1e-8);
    assertThat(Plane.number(solved, "h1")).isLessThan(1e-6);
    assertThat(solved.result().messages()).isEmpty();
    // (m - k²ρ) u is continuous, where m = 4/δ² is the kernel's integral.
    Complex jump = solved.field().value(0.4 - 1e-9, 0).over(solved.field().value(0.4 + 1e-9, 0));
    assertThat(jump.minus((100.0 - 9) / (100 - 18)).abs()).isLessThan(1e-6);
  }

  /**
   * A Gaussian source radiates {@code (2k̃/μ' · f̂(k̃))²/4k̃}, and for K0 the gain is (1 + δ²k̃²)².
   */
  @ParameterizedTest
  @ValueSource(doubles = {3, 1e-4})
  void theFarFieldOfASourceHasItsClosedForm(double k) {
    SolvedProblem solved =
        Plane.solve(
            "kernel: bessel, delta: 0.1, l: 1, source: exp(-50*((x - 0.1)^2 + y^2)),"
                + " discretization: fourier, reference: none, k: "
                + k);
    double square = k * k / (1 - 0.01 * k * k);
    double amplitude = Math.pow(1 + 0.01 * square, 2) * Math.PI / 50 * Math.exp(-square / 200);
    assertThat(Plane.number(solved, "radiated") * 4 * Math.sqrt(square) / (amplitude * amplitude))
        .isCloseTo(1, within(1e-10));
    assertThat(solved.result().messages()).isEmpty();
  }

  /** E L - k²ρ with constant E and ρ is L - k²ρ/E with the source over E. */
  @Test
  void aUniformMediumRescalesTheProblem() {
    String keys = "kernel: triangular, l: 1, discretization: fourier, reference: none, ";
    Complex plain =
        Plane.solve(keys + "k: 6, delta: 0.1, source: exp(-40*(x^2 + y^2))/2")
            .field()
            .value(0.3, 0.6);
    Complex scaled =
        Plane.solve(
                keys
                    + "k: 3, delta: 0.05, source: exp(-40*(x^2 + y^2)), medium: {density: 8,"
                    + " stiffness: 2, horizon: 2}")
            .field()
            .value(0.3, 0.6);
    assertThat(scaled.over(plain).minus(1).abs()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          kernel=constant                          | is compact, so the Cartesian layer cannot take it; use discretization: fourier
          kernel={type: formula, gamma: exp(-r^4)} | no sum of Gaussians
          kernel={type: formula, gamma: 1/(1+r^4)} | no finite second moment in 2 dimensions
          kernel={type: fractional, s: 0.7}        | holds on the line only
          medium.horizon=2+y                       | may vary on the line only
          medium.density=2+x                       | the medium outside the domain is uniform
          medium.density=1+99*exp(-30*(x^2+y^2))   | a cutoff at which there is no regular solution
          medium.slabs=[{from: 0, to: 1}]          | write the density with step
          source={file: f.csv}                     | give a formula in x and y
          source=0                                 | the source is zero
          let.y=2                                  | rename it in let
          incident=left                            | {angle: 0}
          discretization=modal                     | 'modal' does not take the plane; use one that does: ac, fourier, galerkin
          discretization={type: galerkin, h: 1e-3} | of memory
          measures=[reflection]                    | 'reflection' does not take the plane
          dimensions=4                             | 2 for the plane or 3 for space
          """)
  void whatThePlaneCannotDoIsRefusedWithTheAlternative(String setting, String said) {
    assertThatThrownBy(
            () ->
                Plane.solve(
                    "kernel: gaussian, k: 4, delta: 0.1, l: 1, source: exp(-30*(x^2 + y^2))",
                    setting))
        .hasMessageContaining(said);
  }

  /** What a faint medium takes from the wave is of the second order in its contrast. */
  @Test
  void aFaintScattererKeepsTheOpticalTheorem() {
    for (String method : List.of("discretization=fourier", Plane.galerkin(1e-4))) {
      SolvedProblem solved =
          Plane.solve(
              "kernel: gaussian, k: 4, delta: 0.1, l: 1, incident: {angle: 1}, medium: {density: 1"
                  + " + 1e-7*exp(-30*(x^2 + y^2))}, reference: none",
              method);
      assertThat(
              Plane.number(solved, "extinction_cross_section")
                  / Plane.number(solved, "scattering_cross_section"))
          .isCloseTo(1, within(1e-3));
    }
  }

  @Test
  void aVaryingStiffnessIsSentToTheLattice() {
    assertThatThrownBy(
            () ->
                Plane.solve(
                    "kernel: gaussian, k: 4, delta: 0.1, l: 1, medium: {stiffness:"
                        + " 1+exp(-30*(x^2+y^2))}",
                    Plane.galerkin(1e-3)))
        .hasMessageEndingWith("use one that does: ac");
  }
}

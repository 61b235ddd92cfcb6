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

  /**
   * The quick check takes the Gaussian's source and lens, and the exponential's evanescent source.
   */
  static Stream<Rows> withALayer() throws IOException {
    return all().stream()
        .filter(rows -> !rows.keys.contains("constant"))
        .filter(
            rows ->
                Plane.LONG
                    || rows.keys.matches(".*(gaussian.*delta: 0.05|exponential.*delta: 0.6).*"));
  }

  @ParameterizedTest
  @MethodSource("all")
  void fourierGivesTheReferenceValues(Rows rows) {
    SolvedProblem solved = Plane.solve(rows.keys, "discretization=fourier");
    assertThat(rows.error(solved)).isLessThan(1e-10);
    assertThat(solved.result().messages()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("withALayer")
  void galerkinGivesTheReferenceValues(Rows rows) {
    SolvedProblem solved = Plane.solve(rows.keys, Plane.galerkin(2e-10));
    assertThat(rows.error(solved)).isLessThan(1e-9);
    assertThat(solved.result().messages()).isEmpty();
  }

  /** Gillman, Barnett and Martinsson's bump; the values are from a radial ODE. */
  @Test
  void theLocalLimitIsThatOfAGaussianBump() {
    Rows bump =
        new Rows(
            "kernel: gaussian, k: 40, delta: 1e-8, l: 1, medium: {density: 1 + 1.5*exp(-160*(x^2 +"
                + " y^2))}, incident: {angle: 0}, reference: none",
            List.of(
                new Point(0.5, 0, Complex.of(-0.98798121470, 0.60600272819)),
                new Point(1, 0.5, Complex.of(-1.12205766384, 0.67393477248))));
    assertThat(bump.error(Plane.solve(bump.keys, "discretization=fourier"))).isLessThan(1e-10);
    if (Plane.LONG) {
      assertThat(bump.error(Plane.solve(bump.keys, Plane.galerkin(1e-8)))).isLessThan(1e-8);
    }
  }

  /** The values are from Mie's series, by bessel_disc in plane.py. */
  @Test
  void aCurvedJumpIsAsAccurateAsItsEstimateSays() {
    Rows disc =
        new Rows(
            "kernel: bessel, k: 4, delta: 0.1, l: 1, medium: {density: 1 + (1 + 0.3*i)*step(0.25 -"
                + " x^2 - y^2)}, incident: {angle: 0}, reference: none",
            List.of(
                new Point(0.1, 0.2, Complex.of(-0.0627452645, 0.8242703874)),
                new Point(-0.9, 0.4, Complex.of(-0.7768621866, 0.6519477798))));
    for (String method : Plane.LONG ? List.of("fourier", "galerkin") : List.of("fourier")) {
      SolvedProblem solved =
          Plane.solve(
              disc.keys,
              "discretization={type: "
                  + method
                  + ", tolerance: "
                  + (Plane.LONG ? 1e-8 : 0.05)
                  + "}");
      assertThat(disc.error(solved))
          .isLessThan(Plane.number(solved, "estimate"))
          .isLessThan(method.equals("fourier") ? 3e-3 : 0.03);
      assertThat(solved.result().messages().toString().contains("rough off the grid lines"))
          .isEqualTo(Plane.LONG);
      assertThat(Plane.number(solved, "extinction_cross_section"))
          .isGreaterThan(1.1 * Plane.number(solved, "scattering_cross_section"));
    }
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
          kernel=constant                          | is compact, so the plane's layer cannot take it; use discretization: fourier
          kernel={type: formula, gamma: exp(-r^4)} | no sum of Gaussians
          kernel={type: formula, gamma: 1/(1+r^4)} | no finite second moment in the plane
          kernel={type: fractional, s: 0.7}        | holds on the line only
          medium.stiffness=1+x^2                   | only the density may vary
          medium.horizon=2+y                       | only the density may vary
          medium.density=2+x                       | the medium outside the square is uniform
          medium.density=1+99*exp(-30*(x^2+y^2))   | a cutoff at which there is no regular solution
          medium.slabs=[{from: 0, to: 1}]          | write the density with step
          source={file: f.csv}                     | give a formula in x and y
          source=0                                 | the source is zero
          let.y=2                                  | rename it in let
          incident=left                            | {angle: 0}
          discretization={type: ac, h: 0.1}        | 'ac' does not work in the plane; use fourier or galerkin
          discretization={type: galerkin, h: 1e-3} | of memory
          measures=[reflection]                    | 'reflection' works on the line only
          dimensions=3                             | must be 1 for the line or 2 for the plane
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
}

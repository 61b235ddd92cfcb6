package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.SolvedProblem;
import org.nlpml.spi.Complex;

/**
 * Resonances, cutoffs and narrow data in the plane. The values are from bessel_radial and
 * bessel_disc in plane.py.
 */
class HardPlaneTest {
  private static final String SCATTER =
      "kernel: bessel, l: 1, incident: {angle: 0}, reference: none, ";
  private static final String EXTENDED =
      "kernel: gaussian, k: 3, source: exp(-40*(x^2+y^2)), medium: {extend: true}, ";
  private static final String RESONATOR =
      SCATTER + "delta: 0.03, medium: {density: 1+11*exp(-((x^2+y^2)/0.36)^4)}";

  @Test
  void fourierMeetsItsToleranceAtAResonance() {
    SolvedProblem solved =
        Plane.solve(
            RESONATOR, "k=6.7522614542065025", "discretization={type: fourier, tolerance: 1e-3}");
    assertThat(Plane.number(solved, "scattering_cross_section")).isCloseTo(4.85837, within(1e-4));
    assertThat(solved.result().messages()).isEmpty();
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-8})
  void soDoesGalerkin(double tolerance) {
    SolvedProblem solved =
        Plane.solve(RESONATOR, "k=6.117085643280783", Plane.galerkin(tolerance), "reference=exact");
    assertThat(Plane.number(solved, "l2")).isLessThan(Plane.number(solved, "estimate"));
    assertThat(Plane.number(solved, "estimate")).isLessThan(tolerance);
    assertThat(Plane.number(solved, "scattering_cross_section"))
        .isCloseTo(4.2041254, within(Math.max(1e-7, 4 * tolerance)));
  }

  @Test
  @Tag("long")
  void aResonantDiscIsNotClaimedToBeWithinReach() {
    SolvedProblem solved =
        Plane.solve(
            SCATTER + "delta: 0.01, k: 4.1114, medium: {density: 1+8*(x^2+y^2<0.36)}",
            Plane.galerkin(1e-2));
    // At the peak of the resonance, by bessel_disc.
    Complex peak =
        Complex.of(11.535322, 0.158821)
            .plus(Complex.polar(1, -0.5157 * Plane.number(solved, "ktilde_re")));
    assertThat(Plane.number(solved, "estimate"))
        .isGreaterThan(solved.field().value(-0.5157, 0).minus(peak).abs() / peak.abs())
        .isGreaterThan(0.1);
    assertThat(solved.result().messages()).anyMatch(text -> text.contains("was missed"));
  }

  @Test
  void aDensityThatRunsOnPastTheSquareIsWarnedOf() {
    String keys =
        "kernel: gaussian, k: 1, delta: 1e-8, l: 1, reference: none, source: exp(-40*(x^2+y^2)),"
            + " discretization: {type: galerkin, tolerance: 1e-3}";
    assertThat(Plane.solve(keys, "medium.density=1 + 3*(abs(y) < 0.25)").result().messages())
        .anyMatch(text -> text.contains("varies beyond the domain"));
    assertThat(
            Plane.solve(keys, "medium.density=1 + 3*(abs(y) < 0.25)*(abs(x) < 1)")
                .result()
                .messages())
        .isEmpty();
  }

  /** The value is from bessel_radial. */
  @Tag("long")
  @Test
  void aLossyDensityThroughTheCutoffIsSolvedOrSentToWhatSolvesIt() {
    String keys = SCATTER + "k: 3, delta: 0.2, medium: {density: 1+(4+0.5*i)*exp(-30*(x^2+y^2))}";
    assertThat(Plane.solve(keys, Plane.galerkin(1e-4)).result().messages())
        .anyMatch(text -> text.endsWith("use discretization: fourier"));
    SolvedProblem solved = Plane.solve(keys, "discretization={type: fourier, tolerance: 1e-4}");
    assertThat(Plane.number(solved, "scattering_cross_section")).isCloseTo(0.4309785, within(1e-5));
    assertThat(solved.result().messages()).isEmpty();
  }

  @Tag("long")
  @Test
  void theRemedyForANarrowLoadWorks() {
    String keys =
        "kernel: exponential, k: 3, delta: 0.1, l: 1, source: exp(-1e6*(x^2+y^2)), reference: none";
    assertThatThrownBy(() -> Plane.solve(keys, "discretization=fourier"))
        .hasMessageEndingWith("use discretization: galerkin");
    assertThat(Plane.solve(keys, Plane.galerkin(1e-4)).result().messages()).isEmpty();
    assertThatThrownBy(() -> Plane.solve(keys, "discretization=fourier", "kernel=constant"))
        .hasMessageContaining("widen it")
        .hasMessageNotContaining("galerkin");
  }

  /** The local values are from strip.py. */
  @ParameterizedTest
  @CsvSource({
    "1+3*(abs(y)<0.25), 0.000413018, 0.014718513",
    "1+3*(y>0.25), 0.014623343, 0.015328346"
  })
  @Tag("long")
  void aMediumRunsOnThroughTheLayer(String density, double re, double im) {
    SolvedProblem solved =
        Plane.solve(
            EXTENDED + "delta: 1e-8, l: 1", "medium.density=" + density, Plane.galerkin(1e-5));
    assertThat(solved.field().value(0, 0).minus(Complex.of(re, im)).abs()).isLessThan(2e-7);
    assertThat(solved.result().messages()).isEmpty();
  }

  @Test
  void aNonlocalGuideDoesNotSeeWhereTheLayerStarts() {
    List<Complex> values =
        Stream.of("l=0.7", "l=1")
            .map(
                l ->
                    Plane.solve(
                            EXTENDED + "delta: 0.1",
                            l,
                            "medium.density=1+3*exp(-40*y^2)",
                            Plane.galerkin(1e-4))
                        .field()
                        .value(0.6, 0.1))
            .toList();
    assertThat(values.get(0).abs()).isGreaterThan(5e-3);
    assertThat(values.get(0).minus(values.get(1)).abs()).isLessThan(1e-4 * values.get(0).abs());
  }
}

package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.Nlpml;
import org.nlpml.data.Readings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/** Media against values from elsewhere and closed forms. */
class ScatteringTest {
  private static final Case SENT = Case.of("incident: left; source: 0; reference: none");
  private static final List<String> METHODS = List.of("galerkin tolerance=1e-10", "modal");

  private static void assertNear(Complex actual, Complex expected, double tolerance) {
    assertThat(actual.minus(expected).abs())
        .as("%s for %s", actual, expected)
        .isLessThan(tolerance);
  }

  private static Complex phase(double angle) {
    return Complex.polar(1, angle);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/scattering.csv", numLinesToSkip = 1)
  void meetsTheTable(
      String kernel,
      String k,
      String delta,
      String l,
      String density,
      String stiffness,
      String horizon,
      String bond,
      double rRe,
      double rIm,
      double tRe,
      double tIm,
      Double transmittance) {
    Case row =
        SENT.with(
            "kernel: %s; k: %s; delta: %s; l: %s; density: %s; stiffness: %s; horizon: %s; bond: %s"
                .formatted(kernel, k, delta, l, density, stiffness, horizon, bond));
    for (String method : METHODS) {
      Readings readings = row.with("method: " + method).solve().readings();
      assertNear(Case.complex(readings, "r"), Complex.of(rRe, rIm), 1e-10);
      assertNear(Case.complex(readings, "t"), Complex.of(tRe, tIm), 1e-10);
      if (transmittance == null) {
        assertThat(readings.numbers()).doesNotContainKey("transmittance");
      } else {
        assertThat(readings.numbers().get("transmittance")).isCloseTo(transmittance, within(1e-10));
      }
      assertThat(readings.warnings()).isEmpty();
    }
  }

  /**
   * From S. Byrnes's tmm package, which takes the phase of r at the first face and of t at the
   * last.
   */
  @ParameterizedTest
  @CsvSource({
    "mirror, 1, -0.987035264855292, 0, -0.130185560714120, 0",
    "mirror, 0.8, -0.258771195388233, 0.0115679188573223, 0.779494580636314, 0.0783619881491013",
    "film, 1, -0.347329716333313, -0.0588057327563531, -0.292108447679844, -0.184192195595923"
  })
  void theLocalLimitIsThatOfOptics(
      String stack, double wavelength, double rRe, double rIm, double tRe, double tIm) {
    boolean film = stack.equals("film");
    String density = film ? "1+((2+0.5*i)^2-1)*step(x)*step(0.3-x)" : "1";
    double end = film ? 0.3 : 0;
    double index = 1;
    for (int face = 0; face <= 10 && !film; face++) {
      double next = face == 10 ? 1.52 : face % 2 == 0 ? 2.3 : 1.45;
      density += "+(" + (next * next - index * index) + ")*step(x-" + end + ")";
      end += face == 10 ? 0 : 1 / (4 * next);
      index = next;
    }
    double k = 2 * Math.PI / wavelength;
    for (String method : METHODS) {
      Readings readings =
          SENT.with(
                  "kernel: gaussian; delta: 1e-8; l: 2; k: "
                      + k
                      + "; density: "
                      + density
                      + "; method: "
                      + method)
              .solve()
              .readings();
      assertNear(Case.complex(readings, "r"), Complex.of(rRe, rIm), 1e-10);
      assertNear(
          Case.complex(readings, "t").times(phase(k * index * end)), Complex.of(tRe, tIm), 1e-10);
    }
  }

  /**
   * Under the exponential kernel {@code w = (1 - δ²k²ρ) u} is C¹ and solves a local equation, so a
   * step reflects as Fresnel says. The far side is lossy, evanescent, or a plasma.
   */
  @ParameterizedTest
  @CsvSource({"3, 0", "2, 0.01", "2, 1", "8, 0", "8, 0.5", "-2, 0", "-2, 1", "0.01, 0"})
  void aStepOfDensityReflectsAsItsClosedFormSays(double re, double im) {
    Complex inertia = Complex.of(re, im).times(4);
    Complex root = inertia.over(inertia.times(-0.04).plus(1)).sqrt();
    Complex far = root.im() < 0 ? root.negate() : root;
    double near = Math.sqrt(4 / (1 - 0.16));
    for (String method : METHODS) {
      Readings readings =
          SENT.with(
                  "kernel: exponential; k: 2; delta: 0.2; l: 1; density: 1+("
                      + (re - 1)
                      + "+"
                      + im
                      + "*i)*step(x); method: "
                      + method)
              .solve()
              .readings();
      assertNear(Case.complex(readings, "r"), far.negate().plus(near).over(far.plus(near)), 1e-10);
    }
  }

  /** The same equation gives a slab's transmittance, here for slabs far thinner than δ. */
  @ParameterizedTest
  @CsvSource({"0.1, 8", "1e-3, 3", "1e-6, 6.2"})
  void aThinSlabIsSeen(double width, double density) {
    Complex inside = Complex.of(4 * density / (1 - 0.16 * density)).sqrt();
    Complex ratio = inside.over(Math.sqrt(4 / 0.84));
    double rest = ratio.minus(Complex.ONE.over(ratio)).times(inside.times(width).sin()).abs() / 2;
    Readings readings =
        SENT.with(
                "kernel: exponential; k: 2; delta: 0.2; l: 1; density: 1+"
                    + (density - 1)
                    + "*(abs(x-0.1)<"
                    + width / 2
                    + ")")
            .solve()
            .readings();
    assertThat(Case.complex(readings, "r").abs())
        .isCloseTo(rest / Math.hypot(1, rest), within(1e-8));
    assertThat(readings.warnings()).isEmpty();
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "modal", "galerkin h=0.5"})
  void aUniformMediumGivesTheLinesSolution(String method) {
    for (String wave :
        List.of(
            "kernel: gaussian; delta: 0.3",
            "kernel: sech; delta: 0.8",
            "kernel: constant; delta: 0.4")) {
      Case line = Case.of(wave + "; k: 2; l: 4; source: exp(-(3*(x-1))^2); reference: none");
      Solution exact = line.with("method: fourier").solve().solution();
      Solution plain = line.with("method: " + method).solve().solution();
      Solution inMedium = line.with("density: 1; method: " + method).solve().solution();
      for (double x : new double[] {-3.9, -1, 0.3, 1, 4}) {
        // On a given mesh the two are one computation; refinement may choose two meshes.
        assertNear(inMedium.value(x), plain.value(x), method.contains("h=") ? 1e-13 : 1e-8);
        assertNear(inMedium.value(x), exact.value(x), method.contains("h=") ? 1e-5 : 1e-8);
      }
    }
  }

  @Test
  void modalTakesBackwardWaves() {
    Case line =
        Case.of(
            "kernel: constant; k: 2; delta: 1.3; l: 4; source: exp(-(3*(x-1))^2); method: modal");
    assertThat(line.wave().realRoots()).hasSizeGreaterThan(1);
    assertThat(line.number("l2")).isLessThan(1e-10);
    Case slab =
        line.with("incident: left; source: 0; density: 1-0.5*step(1-abs(x)); reference: none");
    assertThat(slab.number("absorptance")).isCloseTo(0, within(1e-10));
    assertThatThrownBy(() -> slab.with("method: galerkin").plan()).hasMessageContaining("modal");
  }

  /** A smooth medium differs from the local one by δ², and a jump of the stiffness by δ. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "density: 1+exp(-4*x^2), 2",
    "stiffness: 1+exp(-4*x^2), 2",
    "stiffness: 1+step(x), 1"
  })
  void theLocalReferenceIsTheLimit(String medium, double order) {
    Case local = SENT.with("kernel: gaussian; k: 2; l: 3; reference: local; " + medium);
    double ratio = local.with("delta: 2e-4").number("l2") / local.with("delta: 1e-4").number("l2");
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.05));
  }

  @Test
  void aSourceAndAWaveAddUp() {
    Case medium =
        SENT.with(
            "kernel: sech; k: 2; delta: 0.1; l: 2; density: 1+step(x); stiffness: 2+tanh(3*x)");
    String source = "source: exp(-(5*(x-0.4))^2)";
    Solution both = medium.with(source).solve().solution();
    Solution wave = medium.solve().solution();
    Solution radiated =
        Case.of(
                "kernel: sech; k: 2; delta: 0.1; l: 2; density: 1+step(x); stiffness: 2+tanh(3*x);"
                    + " method: modal; reference: none; "
                    + source)
            .solve()
            .solution();
    for (double x : new double[] {-2, -0.5, 0.4, 1.9}) {
      assertNear(both.value(x), wave.value(x).plus(radiated.value(x)), 2e-8);
    }
  }

  @Test
  void aFluxThatDoesNotBalanceIsWarnedOf() {
    Case weak =
        SENT.with(
            "kernel: exponential; k: 2; delta: 0.2; l: 2; density: 1+step(x); sigma0: 0.3; d: 1;"
                + " method: galerkin h=0.25");
    assertThat(weak.solve().readings().warnings())
        .anyMatch(warning -> warning.contains("flux does not balance"));
  }

  @Test
  void oneRandomMediumIsReciprocal() {
    aRandomMediumIsReciprocal(0);
  }

  /** Reciprocity, the balance of flux and mirror symmetry. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRandomMediumIsReciprocal(int seed) {
    Draw draw = new Draw(seed);
    String medium = draw.properties(false);
    Case left =
        SENT.with(
            "k: 2; l: 1; delta: "
                + draw.decades(0.01, 0.1)
                + "; kernel: "
                + List.of("gaussian", "exponential", "triangular", "matern32").get(seed)
                + "; "
                + medium);
    Readings fromLeft = left.solve().readings();
    Readings fromRight = left.with("incident: right; method: modal").solve().readings();
    Readings mirrored =
        left.with("incident: right; " + medium.replaceAll("\\bx\\b", "(-x)")).solve().readings();
    assertThat(fromLeft.numbers().get("reflectance")).isGreaterThan(1e-6);
    assertThat(fromLeft.numbers().get("absorptance")).isCloseTo(0, within(1e-8));
    assertThat(fromRight.numbers().get("transmittance"))
        .isCloseTo(fromLeft.numbers().get("transmittance"), within(1e-8));
    assertThat(Case.complex(fromRight, "t").over(Case.complex(fromLeft, "t")).arg())
        .isCloseTo(0, within(1e-8));
    assertNear(Case.complex(mirrored, "r"), Case.complex(fromLeft, "r"), 1e-8);
    assertNear(Case.complex(mirrored, "t"), Case.complex(fromLeft, "t"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "medium={stiffness: x+1} | medium.stiffness | must be positive",
        "medium={slabs: [{from: 0, to: 1, horizon: 0}]} | slabs | must be positive",
        "medium={stiffness: 1+i} | medium.stiffness | put loss into the density",
        "medium={density: 1-0.1*i*exp(-(x-0.5)^2)} | x = 0.5 | gain",
        "medium={density: 1+9*exp(-x^2)} | x = -0.7342 | give the density some loss",
        "medium={density: 1+9*step(-x)} | from the left | evanescent",
        "medium={slabs: [{from: 1, to: 0, density: 2}]} | slabs | swap from and to",
        "medium={densty: 2} | densty | density"
      })
  void aBadMediumIsRefusedWithThePlaceAndTheRemedy(String setting, String place, String remedy) {
    try (Nlpml nlpml = Nlpml.open()) {
      assertThatThrownBy(
              () ->
                  nlpml.solve(
                      "{kernel: exponential, k: 2, delta: 0.2, l: 2, incident: left}", setting))
          .hasMessageContaining(place)
          .hasMessageContaining(remedy);
    }
  }
}

package org.nlpml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps over k on the line, and the resonances that they pass. */
class SpectraTest {
  /** Two equal barriers without loss, which let all pass at a resonance, however narrow it is. */
  private static final String CAVITY =
      "{kernel: exponential, delta: 0.02, l: 1, incident: left, reference: none, medium: {slabs:"
          + " [{from: -0.9, to: -0.4, density: -36}, {from: 0.4, to: 0.9, density: -36}]}}";

  private static final String RESONANCE = "k=3.470985475210257";
  private static final Nlpml NLPML = Nlpml.open();

  @ParameterizedTest
  @CsvSource({"galerkin, 1e-2", "galerkin, 1e-4", "modal, 1e-4"})
  void aSharpResonanceIsSolvedToItsTolerance(String method, double tolerance) {
    CaseResult result =
        NLPML
            .solve(
                CAVITY,
                RESONANCE,
                "discretization={type: " + method + ", tolerance: " + tolerance + "}")
            .result();
    double estimate = result.number("estimate").orElseThrow();
    assertThat(result.messages()).isEmpty();
    assertThat(estimate).isLessThan(tolerance);
    assertThat(result.number("transmittance").orElseThrow()).isCloseTo(1, within(estimate));
  }

  @ParameterizedTest
  @Tag("long")
  @ValueSource(
      strings = {"galerkin", "{type: modal, tolerance: 1e-8}", "{type: galerkin, h: 0.02}"})
  void whatRoundingForbidsThereIsPutDownToTheResonance(String method) {
    assertThat(NLPML.solve(CAVITY, RESONANCE, "discretization=" + method).result().messages())
        .anyMatch(text -> text.contains("k is at a resonance") && text.contains("move k"))
        .noneMatch(text -> text.contains("layer"));
  }

  @Test
  void itsRemediesWork() {
    assertThat(NLPML.solve(CAVITY, "k=3.48").result().messages()).isEmpty();
    assertThat(NLPML.solve(CAVITY.replace("-36", "-36 + i"), RESONANCE).result().messages())
        .isEmpty();
  }

  @Test
  @Tag("long")
  void minimizeReachesTheBottomOfItsValley() {
    CaseResult result =
        NLPML
            .solve(
                CAVITY,
                "discretization={type: galerkin, tolerance: 1e-4}",
                "minimize={of: -transmittance, over: {k: [2.5, 4]}}")
            .result();
    assertThat(result.number("transmittance").orElseThrow()).isCloseTo(1, within(1e-4));
    assertThat(result.messages()).isEmpty();
  }

  /** Neighbours share a layer and their elements' integrals, but not a single bit of a result. */
  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "modal"})
  void aResultDoesNotDependOnItsNeighbours(String method) {
    String stack =
        "{kernel: gaussian, delta: 0.02, l: 1, incident: left, reference: none, discretization: "
            + method
            + ", medium: {slabs: [{from: -0.5, to: -0.3, density: 5}, {from: 0.1, to: 0.3, density:"
            + " 2}]}}";
    try (Nlpml alone = Nlpml.open();
        Nlpml swept = Nlpml.open()) {
      CaseResult first = alone.solve(stack, "k=4.1").result();
      for (String k : List.of("4.15", "4.05", "8")) {
        assertThat(swept.solve(stack, "k=" + k).result().messages()).isEmpty();
      }
      CaseResult second = swept.solve(stack, "k=4.1").result();
      for (String column :
          List.of("r_re", "r_im", "t_re", "t_im", "unknowns", "estimate", "d", "sigma0")) {
        assertThat(second.number(column)).as(column).isEqualTo(first.number(column));
      }
    }
  }
}

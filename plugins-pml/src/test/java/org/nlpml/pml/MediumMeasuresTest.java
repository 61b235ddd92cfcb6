package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.nlpml.CaseResult;
import org.nlpml.Nlpml;

/** The measures that take a medium, against the closed forms of its right-hand side. */
class MediumMeasuresTest {
  private static final String STUDY =
      """
      kernel: exponential
      k: 2
      delta: 0.1
      l: 6
      incident: left
      medium: {stiffness: 1.5, slabs: [{from: -1, to: 0, density: 4}, {from: 0, to: 9, density: 3}]}
      pml: {profile: quadratic, d: 3, sigma0: 1.5, stretch: 0}
      discretization: {type: galerkin, h: 0.25, degree: 8}
      reference: none
      measures: [reflection, decay]
      """;

  /** E ξ²/(1 + δ²ξ²) = k²ρ. */
  private static final double KTILDE = Math.sqrt(8 / (1 - 0.08));

  @Test
  void theyReadTheFarSide() {
    try (Nlpml nlpml = Nlpml.open()) {
      assertThat(nlpml.solve(STUDY).result().number("grid_ktilde").orElseThrow())
          .isCloseTo(KTILDE, within(1e-7));
      // With no wave to fade in, the layer starts at l and its wall lies on the mesh.
      CaseResult local =
          nlpml.solve(STUDY, "delta=1e-7", "incident=null", "source=exp(-9*x^2)").result();
      double absorbed = Math.sqrt(8) * 1.5;
      assertThat(local.number("reflection").orElseThrow())
          .isCloseTo(Math.exp(-2 * absorbed), withinPercentage(0.01));
      assertThat(nlpml.solve(STUDY, "pml.sigma0=5").result().number("decay_ratio").orElseThrow())
          .isCloseTo(1, within(1e-3));
      assertThatThrownBy(() -> nlpml.solve(STUDY, "measures=stability"))
          .hasMessageContaining("measure 'stability'")
          .hasMessageContaining("decay, reflection");
    }
  }
}

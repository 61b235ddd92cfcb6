package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nlpml.SolvedProblem;

/** What the procedure promises holds in every model. */
class OneProcedureTest {
  private static final String LENS =
      "kernel: gaussian, k: 6, delta: 0.05, l: 1, incident: {angle: 0}, reference: none, medium:"
          + " {density: 1 + 0.8*exp(-30*(x^2+y^2))}";

  @Test
  void thePlaneWarnsOfACoarseGridAndAWeakLayer() {
    assertThat(
            Plane.solve(LENS, "discretization={type: galerkin, h: 0.25, degree: 1}")
                .result()
                .messages())
        .anyMatch(text -> text.contains("too coarse for the wave"));
    assertThat(
            Plane.solve(LENS, "discretization={type: galerkin, h: 0.5}", "pml={d: 0.5, sigma0: 1}")
                .result()
                .messages())
        .anyMatch(text -> text.contains("too weak"));
  }

  @Test
  void thePlaneSaysWhenAToleranceIsMissed() {
    assertThat(
            Plane.solve(LENS, Plane.galerkin(1e-4), "pml={d: 0.5, sigma0: 1}").result().messages())
        .anyMatch(text -> text.contains("was missed") && text.contains("fourier"));
  }

  @Test
  void aMeasureReachesThePlane() {
    assertThat(
            Plane.number(
                Plane.solve(
                    "kernel: gaussian, k: 6, delta: 0.05, l: 1, reference: none, measures: [decay]",
                    Plane.galerkin(1e-8)),
                "decay_ratio"))
        .isCloseTo(1, within(0.05));
  }

  @Test
  void theLineSurvivesARefusedReference() {
    SolvedProblem solved =
        Plane.NLPML.solve(
            "{kernel: exponential, k: 1, delta: 1.0000001, l: 1000, source: exp(-x^2),"
                + " discretization: {type: ac, h: 1}}");
    assertThat(solved.result().number("l2")).isEmpty();
    assertThat(solved.result().messages())
        .anyMatch(text -> text.contains("the reference was refused"));
  }
}

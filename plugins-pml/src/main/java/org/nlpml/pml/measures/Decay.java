package org.nlpml.pml.measures;

import java.util.List;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/** The decay of the solution beyond the domain: the paper's Corollary 3. */
public final class Decay extends Diagnostic {
  public Decay() {
    super(
        "decay",
        "the fitted decay of u beyond l, over the predicted one",
        List.of("decay_ratio"),
        List.of("envelope"));
  }

  @Override
  public void measure(Observation observation) {
    Problem problem = observation.problem();
    if (problem.wave().ktilde().isEmpty()) {
      observation.warn("needs k̃, which is out of reach");
      return;
    }
    Solution u = observation.solution();
    DecayFit.record(observation, "decay_ratio", u::value);
    double wall = Domain.end(u);
    if (wall > problem.l()) {
      observation.record(
          "envelope",
          Grids.uniform(problem.l(), wall, 100),
          x -> Complex.of(u.value(problem.l()).abs() * Math.exp(-DecayFit.exponent(problem, x))));
    }
  }
}

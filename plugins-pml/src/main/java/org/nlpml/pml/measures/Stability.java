package org.nlpml.pml.measures;

import java.util.List;
import org.nlpml.numerics.Piecewise;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;

/**
 * The two stability estimates of the paper's Corollary 3, each as its left side over its right with
 * C = l.
 */
public final class Stability extends Diagnostic {
  public Stability() {
    super(
        "stability",
        "the norms of u over the paper's bounds on them",
        List.of("stability_l2", "stability_h1"),
        List.of());
  }

  @Override
  public void measure(Observation observation) {
    singleMode(observation).ifPresent(green -> measure(observation, green));
  }

  private static void measure(Observation observation, GreensFunction green) {
    Problem problem = observation.problem();
    Piecewise f = Piecewise.fit(problem.source()::at, problem.source().panels());
    double wave = problem.l() * green.modes().get(0).amplitude().abs() * f.norm();
    double dirac = Math.abs(green.dirac());
    observation.record(
        "stability_l2",
        Domain.norm(problem, observation.solution()::value)
            / (wave / green.modes().get(0).wavenumber().abs() + dirac * f.norm()));
    observation.record(
        "stability_h1",
        Domain.norm(problem, observation.solution()::derivative)
            / (wave + dirac * Domain.norm(problem, f::derivative)));
  }
}

package org.nlpml.pml.measures;

import java.util.List;
import java.util.Optional;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumMeasure;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Recorder;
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
    measure(Outlet.of(observation.problem()), observation.solution(), observation);
  }

  @Override
  public Optional<MediumMeasure> inMedia() {
    return Optional.of((problem, u, readings) -> measure(Outlet.of(problem), u, readings));
  }

  private static void measure(Outlet outlet, Solution u, Recorder readings) {
    if (outlet.ktilde().isEmpty()) {
      readings.warn("needs k̃, which is out of reach");
      return;
    }
    DecayFit.record(outlet, u, readings, "decay_ratio", u::value);
    double wall = Domain.end(u);
    if (wall > outlet.start()) {
      readings.record(
          "envelope",
          Grids.uniform(outlet.start(), wall, 100),
          x -> Complex.of(u.value(outlet.start()).abs() * Math.exp(-outlet.exponent(x))));
    }
  }
}

package org.nlpml.pml.measures;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Observation;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.ProblemType;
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
  public List<OptIn> optIns() {
    return List.of(
        ProblemType.MEDIUM.measuredBy(
            (problem, u, readings) -> measure(Outlet.of(problem), u, readings)),
        ProblemType.PLANE.measuredBy(Decay::measureInBox),
        ProblemType.SPACE.measuredBy(Decay::measureInBox));
  }

  /**
   * Along the x axis, less the spreading of a cylindrical or spherical wave, which is not the
   * layer's doing.
   */
  private static void measureInBox(BoxProblem problem, BoxSolution u, Recorder readings) {
    double[] nodes = u.nodes(0);
    double l = problem.l();
    double wall = nodes[nodes.length - 1];
    if (wall <= l || problem.wave().ktilde().isEmpty()) {
      readings.warn("needs k̃ and a solution beyond l; use a method with a layer");
      return;
    }
    Layer layer = u.layer().orElseGet(() -> problem.truncation().layer());
    Complex ktilde = problem.wave().ktilde().orElseThrow();
    DoubleUnaryOperator exponent = x -> ktilde.times(layer.stretched(x).minus(l)).im();
    DoubleUnaryOperator modulus =
        x -> u.at(Arrays.copyOf(new double[] {x}, problem.dimensions())).abs();
    double peak = Arrays.stream(nodes).map(modulus).max().orElseThrow();
    // Unlike the line's, the plane's error is not small in proportion to u, deep in the layer.
    double floor = peak * Math.max(DecayFit.FLOOR, 100 * u.errorEstimate().orElse(1e-6));
    DecayFit.record(
        l,
        wall,
        exponent,
        x ->
            modulus.applyAsDouble(x)
                * Math.pow(layer.stretched(x).abs() / l, (problem.dimensions() - 1) / 2.0),
        floor,
        "decay_ratio",
        readings);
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

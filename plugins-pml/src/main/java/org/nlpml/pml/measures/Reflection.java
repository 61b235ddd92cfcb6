package org.nlpml.pml.measures;

import java.util.Arrays;
import java.util.List;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;

/**
 * The share of the wave that the right-hand layer sends back. Between source and layer the solution
 * is {@code A exp(iκx) + B exp(-iκx)}, where κ is the grid's own wavenumber. It is fitted too, by
 * Prony's method, so the grid's dispersion error does not count as reflection.
 */
public final class Reflection extends Diagnostic {
  public Reflection() {
    super(
        "reflection",
        "the layer's reflection coefficient, apart from the grid's dispersion error",
        List.of("reflection", "reflection_noise", "grid_ktilde"),
        List.of());
  }

  @Override
  public void measure(Observation observation) {
    Problem problem = observation.problem();
    if (!problem.wave().isPropagating()) {
      return;
    }
    double free = endOfSource(problem);
    double margin = Math.min(problem.pairKernel().reach(1e-12), (problem.l() - free) / 3);
    double[] nodes =
        Arrays.stream(observation.solution().nodes())
            .filter(x -> x >= free + margin && x <= problem.l() - margin)
            .toArray();
    if (nodes.length < 8 || problem.wave().realRoots().size() > 1) {
      observation.warn(
          "needs a single wave on eight or more nodes between the source and the layer; raise l, or"
              + " narrow the source");
      return;
    }
    double span = nodes[nodes.length - 1] - nodes[0];
    // A whole number of nodes, so that on a uniform grid every sample is one.
    double step =
        nodes[
                Math.max(
                    1,
                    Grids.interval(
                        nodes, nodes[0] + Math.min(1.2 / Domain.wavenumber(problem), span / 7)))]
            - nodes[0];
    fit(
        observation,
        ComplexVector.of(
            1 + (int) (span / step), j -> observation.solution().value(nodes[0] + j * step)),
        step);
  }

  private static double endOfSource(Problem problem) {
    double[] points =
        Grids.union(Grids.uniform(-problem.l(), problem.l(), 2000), problem.source().panels());
    double peak = Arrays.stream(points).map(x -> problem.source().at(x).abs()).max().orElseThrow();
    return Arrays.stream(points)
        .filter(x -> problem.source().at(x).abs() > 1e-14 * peak)
        .max()
        .orElseThrow();
  }

  private static void fit(Observation observation, ComplexVector u, double step) {
    int count = u.size();
    ComplexVector inner = ComplexVector.of(count - 2, j -> u.get(j + 1));
    ComplexVector bends =
        ComplexVector.of(count - 2, j -> u.get(j + 1).times(2).minus(u.get(j)).minus(u.get(j + 2)));
    double angle = 2 * Math.asin(Math.sqrt(inner.dot(bends).re()) / (2 * inner.norm()));
    ComplexVector out = ComplexVector.of(count, j -> Complex.polar(1, j * angle));
    ComplexVector back = ComplexVector.of(count, j -> Complex.polar(1, -j * angle));
    Complex overlap = out.dot(back).over(count);
    ComplexVector apart = back.copy().add(overlap.negate(), out);
    Complex b = apart.dot(u).over(apart.dot(apart).re());
    Complex a = out.dot(u).over(count).minus(overlap.times(b));
    double noise =
        u.copy().add(a.negate(), out).add(b.negate(), back).norm() / (apart.norm() * a.abs());
    if (!(noise < 0.1)) {
      observation.warn(
          "finds no clean wave between the source and the layer; refine the grid, or raise l");
      return;
    }
    observation.record("reflection", b.abs() / a.abs());
    observation.record("reflection_noise", noise);
    observation.record("grid_ktilde", angle / step);
  }
}

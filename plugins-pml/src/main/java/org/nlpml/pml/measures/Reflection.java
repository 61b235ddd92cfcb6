package org.nlpml.pml.measures;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Observation;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Recorder;
import org.nlpml.spi.Solution;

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
    measure(
        Outlet.of(problem),
        endOf(problem.source()::at, problem.source().panels(), problem.l()),
        observation.solution(),
        observation);
  }

  @Override
  public List<OptIn> optIns() {
    return List.of(ProblemType.MEDIUM.measuredBy(Reflection::measureInMedium));
  }

  private static void measureInMedium(MediumProblem problem, Solution u, Recorder readings) {
    double l = problem.l();
    DoubleFunction<Complex> change =
        x ->
            Complex.of(
                problem.density(x).minus(problem.density(l)).abs() / problem.density(l).abs()
                    + Math.abs(problem.stiffness(x) / problem.stiffness(l) - 1)
                    + Math.abs(problem.horizon(x) / problem.horizon(l) - 1));
    double free =
        Math.max(
            endOf(problem.source()::at, problem.source().panels(), l),
            endOf(change, problem.panels(), l));
    measure(Outlet.of(problem), free, u, readings);
  }

  /** Beyond {@code free} there is neither a source nor a change of the medium. */
  private static void measure(Outlet outlet, double free, Solution u, Recorder readings) {
    if (!outlet.wave().isPropagating() || outlet.ktilde().map(root -> root.im() > 0).orElse(true)) {
      return;
    }
    double margin = Math.min(outlet.kernel().reach(1e-12), (outlet.start() - free) / 3);
    double[] nodes =
        Arrays.stream(u.nodes())
            .filter(x -> margin >= 0 && x >= free + margin && x <= outlet.start() - margin)
            .toArray();
    if (nodes.length < 8 || outlet.wave().realRoots().size() > 1) {
      readings.warn(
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
                        nodes, nodes[0] + Math.min(1.2 / outlet.wavenumber(), span / 7)))]
            - nodes[0];
    fit(
        readings,
        ComplexVector.of(1 + (int) (span / step), j -> u.value(nodes[0] + j * step)),
        step);
  }

  /** The last point at which a function is more than rounding, or -l. */
  private static double endOf(DoubleFunction<Complex> function, double[] panels, double l) {
    double[] points = Grids.union(Grids.uniform(-l, l, 2000), panels);
    double peak = Arrays.stream(points).map(x -> function.apply(x).abs()).max().orElseThrow();
    return Arrays.stream(points)
        .filter(x -> function.apply(x).abs() > 1e-14 * peak)
        .max()
        .orElse(-l);
  }

  private static void fit(Recorder readings, ComplexVector u, double step) {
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
      readings.warn(
          "finds no clean wave between the source and the layer; refine the grid, or raise l");
      return;
    }
    readings.record("reflection", b.abs() / a.abs());
    readings.record("reflection_noise", noise);
    readings.record("grid_ktilde", angle / step);
  }
}

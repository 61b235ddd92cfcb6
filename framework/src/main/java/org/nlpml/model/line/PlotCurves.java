package org.nlpml.model.line;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Wave;

/** The standard curves of a case, sampled densely enough for a figure and no more. */
public final class PlotCurves {
  private PlotCurves() {}

  static Map<String, Samples> of(
      TruncatedProblem problem, Solution solution, Optional<LineReferences.WholeLine> reference) {
    double[] nodes = solution.nodes();
    double l = problem.l();
    double end = Math.min(-nodes[0], nodes[nodes.length - 1]);
    double wavenumber = Math.max(problem.wave().wavenumber(), problem.source().wavenumber());
    int parts = 2 * (int) Math.max(100, Math.min(3000, 5 * wavenumber * end));
    double[] all = Grids.uniform(-end, end, parts);
    double[] domain = Grids.uniform(-l, l, 2 * (int) Math.max(100, parts * l / end / 2));
    Map<String, Samples> curves = new LinkedHashMap<>();
    curves.put(Plot.SOLUTION, Samples.of(all, solution::value));
    reference.ifPresent(
        exact -> {
          curves.put(
              Plot.REFERENCE,
              exact
                  .outside()
                  .map(
                      outside ->
                          Samples.of(
                              all,
                              x ->
                                  Math.abs(x) <= l
                                      ? exact.field().value(x)
                                      : outside.apply(problem.layer().stretched(x))))
                  .orElseGet(() -> Samples.of(domain, exact.field()::value)));
          curves.put(
              Plot.ERROR,
              Samples.of(
                  domain, x -> Complex.of(solution.value(x).minus(exact.field().value(x)).abs())));
        });
    curves.put(LineColumns.KERNEL.name(), KernelReadings.curve(problem.wave().kernel()::at, 1));
    curves.put(LineColumns.DISPERSION, dispersion(problem.wave()));
    return curves;
  }

  public static Samples dispersion(Dispersion wave) {
    return dispersion(wave, 1);
  }

  /** The k that has the wavenumber ξ, {@code √μ(ξ)} times the speed {@code √(E/ρ)}. */
  public static Samples dispersion(Dispersion wave, double speed) {
    double lastRoot = wave.realRoots().stream().mapToDouble(Wave.Root::wavenumber).max().orElse(0);
    double end =
        Math.max(
            1.3 * lastRoot,
            (wave.kernel().isCompact() ? 14 : 9) / (wave.delta() * wave.kernel().scale()));
    return Samples.of(
        Grids.uniform(0, end, 160), xi -> Complex.of(speed * Math.sqrt(wave.symbol(xi))));
  }
}

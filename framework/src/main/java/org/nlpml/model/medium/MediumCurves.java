package org.nlpml.model.medium;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.model.line.KernelReadings;
import org.nlpml.model.line.LineColumns;
import org.nlpml.model.line.PlotCurves;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/** The curves of a case in a medium, sampled densely enough for a figure, jumps included. */
final class MediumCurves {
  private MediumCurves() {}

  static Map<String, Samples> of(
      TruncatedMedium problem, Solution solution, Optional<Solution> reference, double wavenumber) {
    double l = problem.l();
    double[] breakpoints = problem.breakpoints();
    double[] sides =
        Arrays.stream(breakpoints)
            .limit(2000)
            .flatMap(x -> DoubleStream.of(x - 1e-9 * l, x + 1e-9 * l))
            .toArray();
    double[] x =
        Grids.cut(
            -l,
            l,
            Grids.union(
                Grids.uniform(-l, l, 2 * (int) Math.max(200, Math.min(3000, 5 * wavenumber * l))),
                sides));
    Map<String, Samples> curves = new LinkedHashMap<>();
    // A sample on a jump could take the solution from one side and the reference from the other.
    DoubleUnaryOperator off =
        at ->
            Arrays.binarySearch(breakpoints, at) >= 0
                ? at * (1 - 1e-9) - (at == 0 ? 1e-9 * l : 0)
                : at;
    DoubleFunction<Complex> u = at -> solution.value(off.applyAsDouble(at));
    curves.put(Plot.SOLUTION, Samples.of(x, u));
    if (reference.isPresent()) {
      DoubleFunction<Complex> exact = at -> reference.get().value(off.applyAsDouble(at));
      curves.put(Plot.REFERENCE, Samples.of(x, exact));
      curves.put(
          Plot.ERROR, Samples.of(x, at -> Complex.of(u.apply(at).minus(exact.apply(at)).abs())));
    }
    curves.put(MediumColumns.DENSITY, Samples.of(x, problem::density));
    curves.put(MediumColumns.STIFFNESS, Samples.of(x, at -> Complex.of(problem.stiffness(at))));
    curves.put(MediumColumns.HORIZON, Samples.of(x, at -> Complex.of(problem.horizon(at))));
    curves.put(
        LineColumns.KERNEL.name(), KernelReadings.curve(problem.near().wave().kernel()::at, 1));
    curves.put(
        LineColumns.DISPERSION, PlotCurves.dispersion(problem.near().wave(), problem.nearSpeed()));
    return curves;
  }
}

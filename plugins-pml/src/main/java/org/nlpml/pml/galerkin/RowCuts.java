package org.nlpml.pml.galerkin;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nlpml.numerics.Grids;

/** Where the integral over y, of a kernel with a varying horizon, is not smooth in x. */
final class RowCuts {
  private static final int SAMPLES = 16;

  private RowCuts() {}

  /** As depths before the first element's right end, in rising order. */
  static double[] of(PairView kernel, ElementPair pair) {
    double width = pair.b() - pair.a();
    double reach = kernel.reach();
    DoubleStream.Builder cuts = DoubleStream.builder();
    double[] offsets =
        pair.isSelf() ? new double[] {0} : new double[] {pair.c() - pair.b(), pair.e() - pair.b()};
    for (double offset : offsets) {
      for (int j = 0; j < kernel.breakpoints().length; j++) {
        int kink = j;
        DoubleUnaryOperator past =
            depth ->
                offset
                    + depth
                    - kernel
                        .problem()
                        .pairKernel(kernel.horizon(pair.b() - depth))
                        .breakpoints()[kink];
        double[] samples =
            Grids.uniform(
                1e-9 * Math.min(width, reach), Math.min(width * (1 - 1e-9), 1.1 * reach), SAMPLES);
        for (int i = 1; i <= SAMPLES; i++) {
          if (past.applyAsDouble(samples[i - 1]) * past.applyAsDouble(samples[i]) <= 0) {
            cuts.add(
                new BrentSolver(1e-15, 1e-16 * reach, 0)
                    .solve(200, past::applyAsDouble, samples[i - 1], samples[i]));
          }
        }
      }
      // Halvings follow the kernel's decay, and go on towards a singularity.
      boolean singular = offset < reach / 16 && kernel.degreeOn(0, 1e-3 * reach).isEmpty();
      for (double distance = reach / 2;
          distance > reach * (singular ? 1e-12 : 0.1) && distance > offset;
          distance /= singular ? 4 : 2) {
        cuts.add(distance - offset);
      }
    }
    return Grids.cut(0, width, cuts.build().toArray());
  }
}

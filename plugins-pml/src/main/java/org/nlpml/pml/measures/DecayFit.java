package org.nlpml.pml.measures;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;

/** Fits the decay of a function beyond l against the exponent that the paper predicts. */
final class DecayFit {
  /** Below this share of the peak a solution is rounding noise. */
  private static final double FLOOR = 1e-11;

  private DecayFit() {}

  /** {@code k̃ ∫σ} up to x in a layer, and {@code Im k̃ (x - l)} in a buffer. */
  static double exponent(Problem problem, double x) {
    Complex depth =
        problem.layer().stretched(Math.max(Math.abs(x), problem.l())).minus(problem.l());
    return problem.wave().ktilde().orElseThrow().times(depth).im();
  }

  /** Records the fitted decay over the predicted, which the paper says is 1. */
  static void record(Observation observation, String column, DoubleFunction<Complex> function) {
    Problem problem = observation.problem();
    double l = problem.l();
    double wall = Domain.end(observation.solution());
    double total = exponent(problem, wall);
    double peak =
        Arrays.stream(Domain.plotPoints(problem, l))
            .map(x -> observation.solution().value(x).abs())
            .max()
            .orElseThrow();
    SimpleRegression line = new SimpleRegression();
    for (double x : Grids.uniform(l, wall, 60)) {
      // Nearer the wall, what it sends back is no longer small beside the outgoing wave.
      double modulus = exponent(problem, x) < total - 4 ? function.apply(x).abs() : 0;
      if (modulus > FLOOR * peak) {
        line.addData(exponent(problem, x), Math.log(modulus));
      }
    }
    if (line.getN() < 5 || !Double.isFinite(line.getSlope())) {
      observation.warn(
          "has too little decay above rounding to fit, so "
              + column
              + " stays empty; use a thicker or stronger layer, or a smaller l");
    } else {
      observation.record(column, -line.getSlope());
    }
  }
}

package org.nlpml.pml.measures;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Recorder;
import org.nlpml.spi.Solution;

/** Fits the decay of a function beyond l against the exponent that the paper predicts. */
final class DecayFit {
  /** Below this share of the peak a solution is rounding noise. */
  static final double FLOOR = 1e-11;

  private DecayFit() {}

  /** Records the fitted decay over the predicted, which the paper says is 1. */
  static void record(
      Outlet outlet,
      Solution u,
      Recorder readings,
      String column,
      DoubleFunction<Complex> function) {
    double l = outlet.start();

    double peak =
        Arrays.stream(Domain.plotPoints(outlet.wavenumber(), l))
            .map(x -> u.value(x).abs())
            .max()
            .orElseThrow();
    record(
        l,
        Domain.end(u),
        outlet::exponent,
        x -> function.apply(x).abs(),
        FLOOR * peak,
        column,
        readings);
  }

  /** The same for any modulus between l and a wall, where it is above a floor. */
  static void record(
      double l,
      double wall,
      DoubleUnaryOperator exponent,
      DoubleUnaryOperator size,
      double floor,
      String column,
      Recorder readings) {
    double total = exponent.applyAsDouble(wall);
    SimpleRegression line = new SimpleRegression();
    for (double x : Grids.uniform(l, wall, 60)) {
      // Nearer the wall, what it sends back is no longer small beside the outgoing wave.
      double modulus = exponent.applyAsDouble(x) < total - 4 ? size.applyAsDouble(x) : 0;
      if (modulus > floor) {
        line.addData(exponent.applyAsDouble(x), Math.log(modulus));
      }
    }
    if (line.getN() < 5 || !Double.isFinite(line.getSlope())) {
      readings.warn(
          "has too little decay above rounding to fit, so "
              + column
              + " stays empty; use a thicker or stronger layer, or a smaller l");
    } else {
      readings.record(column, -line.getSlope());
    }
  }
}

package org.nlpml.conformance;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.formula.Expression;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Solution;

/**
 * The exponential kernel with a complex source off the centre. Its solution on the whole line is
 * computed here from the paper's Green's function, apart from the solver's references.
 */
final class ModelProblem {
  static final double K = 2;
  static final double L = 4;

  private static final int POINTS = 300;
  private static final double CENTRE = 0.4;
  private static final Configured<Formula> SOURCE = formula("(1+0.5*i)*exp(-4*(x-0.4)^2)");
  static final Configured<Kernel> KERNEL =
      new Configured<>("model", "model kernel", (AnalyticKernel) r -> r.negate().exp().over(2));

  private final Complex[] values = new Complex[POINTS];
  private final Complex[] derivatives = new Complex[POINTS];

  /** Relative errors on the domain, of a solution and of its derivative. */
  record Errors(double l2, double h1) {}

  /** The exact solution for this δ, which is the local one for 0. */
  ModelProblem(double delta) {
    double c = 1 - K * K * delta * delta;
    Complex kappa = Complex.of(K * K / c).sqrt();
    Complex iKappa = Complex.I.times(kappa);
    double[] points = points();
    for (int n = 0; n < POINTS; n++) {
      double x = points[n];
      DoubleFunction<Complex> wave = y -> iKappa.times(Math.abs(x - y)).exp().times(source(y));
      Complex left = Simpson.integral(wave, -L, x, 1e-11);
      Complex right = Simpson.integral(wave, x, L, 1e-11);
      Complex local = source(x).times(delta * delta / c);

      values[n] = left.plus(right).over(iKappa.times(-2 * c * c)).plus(local);
      derivatives[n] = left.minus(right).over(-2 * c * c).plus(local.times(-8 * (x - CENTRE)));
    }
  }

  /** Where errors are taken. Steps of the golden ratio fall evenly within the cells of any mesh. */
  static double[] points() {
    return IntStream.rangeClosed(1, POINTS)
        .mapToDouble(n -> L * (2 * (n * (Math.sqrt(5) - 1) / 2 % 1) - 1))
        .toArray();
  }

  private static Complex source(double x) {
    return SOURCE.plugin().at(x);
  }

  static Configured<Formula> formula(String text) {
    return new Configured<>(text, text, Expression.parse(text).bind("x", name -> 0));
  }

  static LineSettings settings(
      double delta, LayerSettings layer, Configured<Discretization> method) {
    return settings(new WaveSettings(KERNEL, K, delta), layer, method, List.of());
  }

  static LineSettings settings(
      WaveSettings wave,
      LayerSettings layer,
      Configured<Discretization> method,
      List<Configured<Measure>> measures) {

    return new LineSettings(
        wave, new SourceSettings(SOURCE, L), layer, method, ReferenceKind.NONE, measures);
  }

  Errors errors(Solution solution) {
    return new Errors(
        distance(solution::value, values), distance(solution::derivative, derivatives));
  }

  static double distance(DoubleFunction<Complex> computed, Complex[] exact) {
    double[] points = points();
    double error = 0;
    double norm = 0;
    for (int n = 0; n < POINTS; n++) {
      error = Math.hypot(error, computed.apply(points[n]).minus(exact[n]).abs());
      norm = Math.hypot(norm, exact[n].abs());
    }
    return error / norm;
  }
}

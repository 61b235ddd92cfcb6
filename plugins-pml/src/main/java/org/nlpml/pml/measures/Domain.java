package org.nlpml.pml.measures;

import java.util.function.DoubleFunction;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/** Integrals over (-l, l) of functions as smooth as the source and the wave. */
final class Domain {
  private Domain() {}

  static void visit(Problem problem, PairKernel.Node visitor) {
    GaussRule.of(16).visit(problem.source().panels(), 10 / wavenumber(problem), visitor);
  }

  static double norm(Problem problem, DoubleFunction<Complex> function) {
    ComplexSum sum = new ComplexSum();
    visit(problem, (x, weight) -> sum.add(Complex.of(function.apply(x).abs()).square(), weight));
    return Math.sqrt(sum.value().re());
  }

  /** The L² distance between two functions, relative to the second. */
  static double distance(
      Problem problem, DoubleFunction<Complex> function, DoubleFunction<Complex> other) {
    return norm(problem, x -> function.apply(x).minus(other.apply(x))) / norm(problem, other);
  }

  /** Points of [-end, end] that are dense enough for a figure. */
  static double[] plotPoints(Problem problem, double end) {
    return plotPoints(wavenumber(problem), end);
  }

  static double[] plotPoints(double wavenumber, double end) {
    return Grids.uniform(-end, end, 2 * (int) Math.max(80, Math.min(2000, 3 * wavenumber * end)));
  }

  static double wavenumber(Problem problem) {
    return problem.wave().ktilde().map(Complex::abs).orElse(problem.k());
  }

  /** How far the solution is known. */
  static double end(Solution solution) {
    double[] nodes = solution.nodes();
    return nodes[nodes.length - 1];
  }
}

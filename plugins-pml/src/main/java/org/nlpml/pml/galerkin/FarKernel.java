package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;

/** The medium's whole kernel between points far apart, and where it is smooth enough for that. */
final class FarKernel {
  /** The share of the kernel that is rounding in its values. */
  static final double NOISE = 2e-14;

  /**
   * The most that the far kernel's integral may be, in units of k²ρ. Its form is taken as a
   * difference of two terms, which would cancel if they were far larger than their sum.
   */
  private static final double MOST_MASS = 30;

  private final MediumProblem problem;
  private final PairKernel widest;
  private final PairKernel whole;
  private final double factor;
  private final double inertia;

  FarKernel(MediumProblem problem) {
    this.problem = problem;
    widest = Mesh.widestKernel(problem);
    boolean uniform = problem.hasUniformBonds(-problem.l(), problem.l());
    whole = uniform ? widest : new PairView(problem, widest, PairView.Share.BOTH, 1);
    factor = uniform ? problem.stiffness(0) : 1;
    inertia =
        problem.k()
            * problem.k()
            * Math.min(problem.density(-problem.l()).abs(), problem.density(problem.l()).abs());
  }

  /** For {@code x < y}. */
  Complex at(double x, double y) {
    // Cut off at the reach itself, the step would cost rank.
    return y - x < 1.3 * reach() ? whole.at(x, y - x).times(factor) : Complex.ZERO;
  }

  double reach() {
    return widest.reach();
  }

  /** The complex coordinate, in which the kernel is as smooth in a layer as elsewhere. */
  Complex stretched(double x) {
    return problem.side(x).layer().stretched(x);
  }

  /** The distance in that coordinate. */
  double distance(double x, double y) {
    return Math.max(y - x, stretched(y).minus(stretched(x)).abs());
  }

  /** |ω|, by which a layer scales the equation. */
  double compression(double x) {
    return problem.omega(x).abs();
  }

  /** k²ρ, beside which an integral of the kernel is large or small. */
  double inertia() {
    return inertia;
  }

  /** The distance past which the kernel has no kink or narrow feature, and a modest integral. */
  double clearance(double span) {
    PairKernel plain = widest.within(0, 0);
    double stiffness = Arrays.stream(problem.panels()).map(problem::stiffness).max().orElseThrow();
    double distance = Math.min(span, reach());
    if (Arrays.stream(plain.breakpoints()).anyMatch(kink -> kink >= 0.99 * reach())) {
      return reach();
    }
    double[] mass = {0};
    // Nearer, the rounding of the points would show in their distance.
    for (double least = 1e-4 * Math.min(problem.l(), distance); distance > least; distance *= 0.8) {
      plain.quadrature(
          0.8 * distance,
          distance,
          0,
          (s, weight) -> mass[0] += stiffness * weight * plain.at(-s / 2, s).abs());
      if (mass[0] > MOST_MASS * inertia || plain.degreeOn(0.8 * distance, distance).isEmpty()) {
        break;
      }
    }
    return distance;
  }

  /** How many nodes interpolate the kernel between a point and [from, to]; empty if too many. */
  OptionalInt nodes(double from, double to, double point) {
    DoubleFunction<Complex> kernel = x -> at(Math.min(x, point), Math.max(x, point));
    Series fit = Series.fit(kernel, from, to);
    double allowed =
        5 * NOISE * fit.magnitude()
            + fit.noise()
            + 1e-16 * inertia / Math.max(point - from, to - point);
    // On a wide element the samples could all miss the kernel.
    double nearest = point > to ? to - 1e-9 * fit.width() : from + 1e-9 * fit.width();
    if (fit.magnitudeFrom(Series.TERMS - 3) > allowed
        || kernel.apply(nearest).minus(fit.at(nearest)).abs() > 10 * allowed) {
      return OptionalInt.empty();
    }
    int terms = 1;
    while (fit.magnitudeFrom(terms) > allowed) {
      terms++;
    }
    return OptionalInt.of(terms + 3);
  }
}

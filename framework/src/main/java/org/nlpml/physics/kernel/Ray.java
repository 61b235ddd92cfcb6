package org.nlpml.physics.kernel;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * The kernel along the ray {@code r exp(iφ)}, fitted piecewise, and its integrals there. The real
 * axis is the ray with φ = 0. By Cauchy's theorem every ray in the kernel's sector gives the same
 * second moment, and the transform along a ray is the symbol at {@code z exp(-iφ)}.
 */
final class Ray {
  private static final int MOST_PANELS = 3000;

  private final Complex direction;
  private final Approximation fit;
  private final List<PanelTransform> panels;
  private final Complex headMass;
  private final Complex headMoment;
  private final Complex tailMoment;

  private Ray(
      DoubleFunction<Complex> gamma,
      Complex direction,
      Extent extent,
      double end,
      double[] probes) {
    this.direction = direction;
    double scale = extent.scale();
    double start =
        extent.smoothUpTo() > 0 ? Math.min(extent.smoothUpTo(), end / 2) : scale * 0x1p-60;
    double[] edges =
        Grids.union(
            Grids.octaves(start, end), extent.smoothUpTo() > 0 ? new double[] {0} : new double[0]);
    fit =
        Approximation.of(
            gamma,
            edges,
            probes,
            piece -> {
              double r = Math.max(piece.to(), scale);
              // Very near the origin an octave is fitted well, and a formula may be noisy.
              return piece.to() < 1e-5 * scale && piece.width() > piece.to() / 3
                  ? Double.POSITIVE_INFINITY
                  : Approximation.ROUNDING
                          * (piece.magnitude() + 0.01 * extent.peak() / (r * r * r))
                      + extent.noise();
            });
    panels = fit.function().pieces().stream().map(PanelTransform::new).toList();
    // What lies before and past the fit is summed as a power law.
    Complex first = extent.smoothUpTo() > 0 ? Complex.ZERO : gamma.apply(start).times(start);
    headMass = first.over(1 - extent.singularity());
    headMoment = first.times(start * start / (3 - extent.singularity()));
    double decay =
        extent.compact()
            ? 0
            : Math.log(gamma.apply(end / 2).abs() / gamma.apply(end).abs()) / Math.log(2);
    tailMoment = decay > 3 ? gamma.apply(end).times(end * end * end / (decay - 3)) : Complex.ZERO;
  }

  static Ray real(KernelFunction gamma, Extent extent) {
    double floor = -1e-12 * extent.peak();
    DoubleFunction<Complex> checked =
        r -> {
          double value = gamma.at(r);
          if (value * r * r * r < floor) {
            throw gamma.negative(r);
          }
          return Complex.of(value);
        };
    Ray axis = new Ray(checked, Complex.ONE, extent, extent.end(), gamma.probes());
    if (axis.panels.size() > MOST_PANELS) {
      throw gamma.invalid(
          "oscillates too far out, or is too rough, to be integrated; give it a horizon, or a"
              + " factor that decays faster");
    }
    return axis;
  }

  /** The ray at an angle; empty if the continuation does not decay along it. */
  static Optional<Ray> at(double angle, KernelFunction gamma, Extent extent) {
    Complex direction = Complex.polar(1, angle);
    DoubleFunction<Complex> along = r -> gamma.unchecked(direction.times(r));
    double lastAlive = extent.scale();
    for (double r = lastAlive; r < 1.5 * lastAlive; r *= 1.1) {
      double density = r * r * r * along.apply(r).abs() / extent.peak();
      boolean alive = density > Extent.NEGLIGIBLE + r * r * r * extent.noise() / extent.peak();
      if (density > 1e6
          || (Double.isNaN(density) && r < 1.11 * lastAlive)
          || (alive && r > 100 * extent.end())) {
        return Optional.empty();
      }
      if (alive && extent.end() > 1e20 && r > extent.end()) {
        break;
      }
      lastAlive = alive ? r : lastAlive;
    }
    return Optional.of(new Ray(along, direction, extent, lastAlive, new double[0]));
  }

  Approximation fit() {
    return fit;
  }

  /** {@code ∫ r² γ1(r) dr} over the half-line. */
  Complex moment() {
    ComplexSum sum = new ComplexSum();
    panels.forEach(panel -> sum.add(panel.moment(), 1));
    return sum.value().plus(headMoment).plus(tailMoment).times(direction.pow(3));
  }

  /** {@code ∫ γ1} over the whole line, for a singularity weaker than 1/r. */
  Complex mass() {
    ComplexSum sum = new ComplexSum();
    fit.function().pieces().forEach(piece -> sum.add(piece.integral(), 2));
    return sum.value().plus(headMass.times(2)).times(direction);
  }

  /** {@code m(z exp(-iφ))}. */
  Complex symbol(double z) {
    Cancellation.check();
    ComplexSum sum = new ComplexSum();
    for (PanelTransform panel : panels) {
      sum.add(panel.versine(z), 2);
    }
    sum.add(headMoment, z * z);
    return sum.value().times(direction);
  }

  /** {@code m'(z)} on the real axis. */
  double slope(double z) {
    double sum = 2 * z * headMoment.re();
    for (PanelTransform panel : panels) {
      sum += 2 * panel.versineSlope(z).re();
    }
    return sum;
  }
}

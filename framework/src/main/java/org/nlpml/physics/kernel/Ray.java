package org.nlpml.physics.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.PanelTransform;
import org.nlpml.numerics.Series;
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
  private final Complex tailMass;
  private final double scale;

  /** For a heavy tail, the distance from which it has no features; else infinite. */
  private final double featureless;

  private Ray(
      DoubleFunction<Complex> gamma,
      Complex direction,
      Extent extent,
      double end,
      double[] probes,
      double[] joints) {
    this.direction = direction;
    scale = extent.scale();
    double start =
        extent.smoothUpTo() > 0 ? Math.min(extent.smoothUpTo(), end / 2) : scale * 0x1p-60;
    double[] edges =
        Grids.union(
            withJoints(Grids.octaves(start, end), joints),
            extent.smoothUpTo() > 0 ? new double[] {0} : new double[0]);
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
                          * (piece.magnitude() + 0.01 * extent.peak() / extent.weight(r))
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
    tailMoment =
        decay > 3 && !extent.isHeavy()
            ? gamma.apply(end).times(end * end * end / (decay - 3))
            : Complex.ZERO;
    tailMass =
        extent.isHeavy() ? gamma.apply(end).times(end / (extent.tailPower() - 1)) : Complex.ZERO;
    featureless = extent.isHeavy() ? featureless(extent) : Double.POSITIVE_INFINITY;
  }

  /** Past it each octave is one piece, and falls about as the tail does in the end. */
  private double featureless(Extent extent) {
    return fit.function().pieces().stream()
        .filter(
            piece ->
                piece.width() < piece.to() / 20
                    || (piece.width() < 0.4 * piece.to() && piece.to() < extent.end() / 2)
                    || Math.abs(
                            Math.log(piece.at(piece.from()).abs() / piece.at(piece.to()).abs())
                                    / Math.log(piece.to() / piece.from())
                                - extent.tailPower())
                        > 0.3)
        .mapToDouble(Series::to)
        .filter(r -> r < 1e15)
        .reduce(0, Math::max);
  }

  double featureless() {
    return featureless;
  }

  /** An octave's edge just beside a joint would leave a sliver. */
  private static double[] withJoints(double[] octaves, double[] joints) {
    double start = octaves[0];
    double end = octaves[octaves.length - 1];
    return joints.length == 0
        ? octaves
        : Grids.cut(
            start,
            end,
            Grids.union(
                joints,
                Arrays.stream(octaves)
                    .filter(r -> Math.abs(Grids.nearest(joints, r) - r) > 0.2 * r)
                    .toArray()));
  }

  static Ray real(KernelFunction gamma, Extent extent) {
    Ray axis =
        new Ray(
            r -> Complex.of(gamma.at(r)),
            Complex.ONE,
            extent,
            extent.end(),
            gamma.probes(),
            gamma.joints());
    if (axis.panels.size() > MOST_PANELS + gamma.joints().length) {
      throw gamma.invalid(KernelCause.TOO_ROUGH);
    }
    return axis;
  }

  /** The ray at an angle; empty if the continuation does not decay along it. */
  static Optional<Ray> at(double angle, KernelFunction gamma, Extent extent) {
    Complex direction = Complex.polar(1, angle);
    DoubleFunction<Complex> along = r -> gamma.unchecked(direction.times(r));
    double lastAlive = extent.scale();
    for (double r = lastAlive; r < 1.5 * lastAlive; r *= 1.1) {
      double density = extent.weight(r) * along.apply(r).abs() / extent.peak();
      boolean alive =
          extent.isHeavy()
              || density > Extent.NEGLIGIBLE + r * r * r * extent.noise() / extent.peak();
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
    return Optional.of(new Ray(along, direction, extent, lastAlive, new double[0], new double[0]));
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

  /** {@code ∫ (r/(r + scale))² γ1(r) dr} over the half-line, which a heavy tail has too. */
  Complex tamedMoment() {
    DoubleFunction<Complex> tamed =
        r ->
            direction
                .times(r)
                .over(direction.times(r).plus(scale))
                .square()
                .times(fit.function().value(r));
    return GaussRule.of(Series.TERMS)
        .sum(fit.function().edges(), Double.POSITIVE_INFINITY, tamed)
        .plus(tailMass)
        .plus(headMoment.times(direction.over(scale).square()))
        .times(direction);
  }

  /** {@code ∫ γ1} over the whole line, for a singularity weaker than 1/r. */
  Complex mass() {
    return fit.function()
        .integral()
        .times(2)
        .plus(headMass.plus(tailMass).times(2))
        .times(direction);
  }

  /** {@code m(z exp(-iφ))}. */
  Complex symbol(double z) {
    Cancellation.check();
    ComplexSum sum = new ComplexSum();
    for (PanelTransform panel : panels) {
      sum.add(panel.versine(z), 2);
    }
    sum.add(headMoment, z * z);
    sum.add(tailMass, z == 0 ? 0 : 2);
    return sum.value().times(direction);
  }

  /** {@code m'(z)} on the real axis. */
  double slope(double z) {
    double sum = 2 * z * headMoment.re();
    for (PanelTransform panel : panels) {
      if (panel.from() >= featureless && z * panel.from() > 2e3) {
        // The panels' end terms hardly decay, and would cancel only as far as their phases are
        // known.
        return sum + 2 * panel.slopeFromHereOn(z);
      }
      sum += 2 * panel.versineSlope(z).re();
    }
    return sum;
  }
}

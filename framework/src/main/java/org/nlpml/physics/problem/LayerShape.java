package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;

/**
 * The shapes in {@code ω = 1 + stretch q(τ) + i σ0 p(τ)}, on the same pieces, and the angles that a
 * strength {@code stretch + i σ0} gives them.
 */
final class LayerShape {
  private static final int SAMPLES = 32;

  private final ProfileShape absorbing;
  private final ProfileShape stretching;
  private final boolean single;

  /** {@code q + ip} at rising depths. */
  private final List<Complex> samples = new ArrayList<>();

  private LayerShape(ProfileShape absorbing, ProfileShape stretching, boolean single) {
    this.absorbing = absorbing;
    this.stretching = stretching;
    this.single = single;
    for (int i = 0; i < absorbing.pieces().size(); i++) {
      Series p = absorbing.pieces().get(i);
      Series q = stretching.pieces().get(i);
      for (double tau : Grids.uniform(p.from(), p.to(), SAMPLES)) {
        samples.add(Complex.of(snapped(q.at(tau).re()), snapped(p.at(tau).re())));
      }
    }
  }

  /** A profile that ends at 1 does so exactly, whatever its fit rounds to. */
  private static double snapped(double value) {
    return Math.abs(value - 1) < 1e-9 ? 1 : Math.max(0, value);
  }

  static LayerShape of(ProfileShape both) {
    return new LayerShape(both, both, true);
  }

  static LayerShape of(ProfileShape absorbing, Optional<ProfileShape> stretching) {
    return stretching
        .map(
            own ->
                new LayerShape(absorbing.cutAt(own.edges()), own.cutAt(absorbing.edges()), false))
        .orElseGet(() -> of(absorbing));
  }

  ProfileShape absorbing() {
    return absorbing;
  }

  ProfileShape stretching() {
    return stretching;
  }

  /** Whether one shape serves for both. */
  boolean isSingle() {
    return single;
  }

  /**
   * Holds what is unbounded constant, from the first depth at which that can no longer matter.
   *
   * @param marked whether a mesh is to have an edge there
   * @param suffices is given a depth, and {@code ∫ q + i ∫ p} up to it
   */
  LayerShape held(boolean marked, BiPredicate<Double, Complex> suffices) {
    Complex integral = Complex.ZERO;
    for (int i = 0;
        i < absorbing.pieces().size() && (absorbing.unbounded() || stretching.unbounded());
        i++) {
      Series p = absorbing.pieces().get(i);
      integral =
          integral.plus(Complex.of(stretching.pieces().get(i).integral().re(), p.integral().re()));
      if (suffices.test(p.to(), integral)) {
        return of(
            absorbing.heldFrom(p.to(), marked),
            single ? Optional.empty() : Optional.of(stretching.heldFrom(p.to(), marked)));
      }
    }
    return this;
  }

  private static Complex omega(Complex strength, Complex shapes) {
    return Complex.of(1 + strength.re() * shapes.re(), strength.im() * shapes.im());
  }

  /** The largest arg ω. */
  double steepest(Complex strength) {
    return samples.stream()
        .mapToDouble(shapes -> omega(strength, shapes).arg())
        .max()
        .orElseThrow();
  }

  /** The largest |ω|. */
  double largest(Complex strength) {
    return samples.stream()
        .mapToDouble(shapes -> omega(strength, shapes).abs())
        .max()
        .orElseThrow();
  }

  /**
   * The least stretch that keeps arg ω within an angle; infinite if its shape is 0 where needed.
   */
  double stretchWithin(double angle, double sigma0) {
    return samples.stream()
        .filter(shapes -> sigma0 * shapes.im() > Math.tan(angle))
        .mapToDouble(
            shapes ->
                (sigma0 * shapes.im() / Math.tan(angle) - 1)
                    / (shapes.re() < 1e-12 ? 0 : shapes.re()))
        .max()
        .orElse(0);
  }

  /** The largest σ0 that keeps arg ω within an angle. */
  double sigma0Within(double angle, double stretch) {
    return samples.stream()
        .mapToDouble(shapes -> Math.tan(angle) * (stretch * shapes.re() + 1) / shapes.im())
        .min()
        .orElseThrow();
  }

  /** Values of ω that stand for all in the layer, but for those near 1. */
  List<Complex> omegas(Complex strength) {
    List<Complex> found = new ArrayList<>();
    if (single) {
      Complex rise = strength.times(samples.stream().mapToDouble(Complex::im).max().orElseThrow());
      do {
        found.add(rise.plus(1));
        rise = rise.times(0.4);
      } while (rise.abs() > 0.2);
      return found;
    }
    List<Complex> all = samples.stream().map(shapes -> omega(strength, shapes)).toList();
    found.add(Collections.max(all, Comparator.comparingDouble(Complex::arg)));
    found.add(Collections.max(all, Comparator.comparingDouble(Complex::abs)));
    for (Complex omega : all) {
      if (omega.minus(1).abs() > 0.2 && found.stream().noneMatch(other -> isAlike(omega, other))) {
        found.add(omega);
      }
    }
    return found;
  }

  private static boolean isAlike(Complex omega, Complex other) {
    Complex ratio = omega.over(other).log();
    return Math.abs(ratio.re()) < 0.6 && Math.abs(ratio.im()) < 0.15;
  }
}

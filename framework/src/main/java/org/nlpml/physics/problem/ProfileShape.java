package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.kernel.Probes;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Profile;
import org.nlpml.support.Memo;
import org.nlpml.support.Numbers;

/**
 * A profile scaled to {@code p(1) = 1} and fitted by polynomials of low degree, which are quick.
 */
final class ProfileShape {
  private static final int MOST_TERMS = 11;
  private static final Memo<Integer, ProfileShape> POWERS = new Memo<>(8);

  private final String name;
  private final List<Series> pieces = new ArrayList<>();
  private final List<Double> breakpoints;

  /**
   * Fits a profile.
   *
   * @throws InvalidSettingException if it is negative, or has the wrong end values
   */
  ProfileShape(Configured<Profile> profile) {
    name = profile.name();
    PluginFault fault = new PluginFault("profile", profile);
    DoubleUnaryOperator shape =
        tau -> {
          double value = fault.guard(() -> profile.plugin().shape(tau));
          if (!Double.isFinite(value)) {
            throw fault.did(
                "returned NaN or an infinity at τ = "
                    + Numbers.brief(tau)
                    + "; it must be real and finite on [0, 1]");
          }
          return value;
        };
    double end = endValue(profile.plugin(), fault, shape, 1, Math.nextDown(1.0));
    double start = endValue(profile.plugin(), fault, shape, 0, 1e-30);
    double[] probes =
        Grids.union(
            Grids.uniform(0, 1, 997), Probes.of(profile.formulas(), new double[] {0, 1}, 997));
    double largest = Arrays.stream(probes, 1, probes.length - 1).map(shape).max().orElseThrow();
    if (!(end > 1e-9 * Math.abs(largest)) || Math.abs(start) > 1e-12 * end) {
      throw new InvalidSettingException(
          "pml.profile",
          fault
              + " has p(0) = "
              + Numbers.brief(start)
              + " and p(1) = "
              + Numbers.brief(end)
              + "; it must be 0 at 0 and positive at 1");
    }
    DoubleFunction<Complex> scaled =
        tau -> {
          double value = shape.applyAsDouble(tau) / end;
          if (value < -1e-12) {
            throw new InvalidSettingException(
                "pml.profile",
                fault
                    + " is negative at τ = "
                    + Numbers.brief(tau)
                    + ", where it would amplify the wave; it must be nonnegative");
          }
          return Complex.of(value);
        };
    Approximation fit =
        Approximation.of(
            scaled, new double[] {0, 1}, probes, piece -> Approximation.ROUNDING * largest / end);
    breakpoints = withNarrowFeatures(fit);
    fit.function().pieces().forEach(piece -> shorten(piece, 3e-15 * largest / end, 0));
  }

  /** A mesh needs edges on a narrow bump as much as on a kink, since its rules would miss it. */
  private static List<Double> withNarrowFeatures(Approximation fit) {
    TreeSet<Double> points = new TreeSet<>(fit.breakpoints());
    for (Series piece : fit.function().pieces()) {
      double clearance =
          Stream.concat(fit.breakpoints().stream(), Stream.of(0.0, 1.0))
              .mapToDouble(tau -> Math.abs(tau - piece.middle()))
              .min()
              .orElseThrow();
      if (piece.width() < Math.min(1e-3, clearance / 16)) {
        points.addAll(List.of(piece.from(), piece.to()));
      }
    }
    return List.copyOf(points);
  }

  /** The value at an end, or its limit where a formula such as {@code t log t} has none. */
  private static double endValue(
      Profile profile, PluginFault fault, DoubleUnaryOperator shape, double end, double near) {
    double value = fault.guard(() -> profile.shape(end));
    return Double.isNaN(value) ? shape.applyAsDouble(near) : shape.applyAsDouble(end);
  }

  /** The power τⁿ, which the automatic layer is made of. */
  static ProfileShape power(int degree) {
    String name = degree == 1 ? "t" : "t^" + degree;
    return POWERS.get(
        degree, () -> new ProfileShape(new Configured<>(name, name, tau -> Math.pow(tau, degree))));
  }

  private void shorten(Series piece, double negligible, int depth) {
    Series trimmed = piece.trimmed(negligible + (depth == 0 ? 0 : piece.noise()));
    if (trimmed.size() <= MOST_TERMS || depth == 6) {
      pieces.add(trimmed);
    } else {
      shorten(Series.fit(trimmed::at, piece.from(), piece.middle()), negligible, depth + 1);
      shorten(Series.fit(trimmed::at, piece.middle(), piece.to()), negligible, depth + 1);
    }
  }

  String name() {
    return name;
  }

  List<Series> pieces() {
    return pieces;
  }

  List<Double> breakpoints() {
    return breakpoints;
  }

  /** {@code ∫ p} over [0, 1]. */
  double integral() {
    return pieces.stream().mapToDouble(piece -> piece.integral().re()).sum();
  }

  /** The largest value, which exceeds 1 only if the profile is not monotone. */
  double peak() {
    double peak = 1;
    for (Series piece : pieces) {
      for (double tau : Grids.uniform(piece.from(), piece.to(), 32)) {
        peak = Math.max(peak, piece.at(tau).re());
      }
    }
    return peak < 1 + 1e-9 ? 1 : peak;
  }
}

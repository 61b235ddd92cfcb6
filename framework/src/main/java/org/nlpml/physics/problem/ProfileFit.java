package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.DataCause;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Minimizer;
import org.nlpml.numerics.Series;
import org.nlpml.physics.kernel.Probes;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Profile;

/** Checks a plugin's profile, and fits it by polynomials of low degree, which are quick. */
final class ProfileFit {
  private static final int MOST_TERMS = 11;

  /** An unbounded profile is followed until its distance from the wall has halved so often. */
  private static final int HALVINGS = 22;

  private final Configured<Profile> profile;
  private final String key;
  private final PluginFault fault;
  private final double[] joints;
  private final List<Series> pieces = new ArrayList<>();

  private ProfileFit(Configured<Profile> profile, String key) {
    this.profile = profile;
    this.key = key;
    joints = Probes.joints(profile.formulas());
    fault = new PluginFault("profile", profile);
  }

  /**
   * Fits a shape of the absorption.
   *
   * @throws InvalidSettingException if it is negative, or has the wrong end values
   */
  static ProfileShape absorbing(Configured<Profile> profile) {
    return new ProfileFit(profile, "pml.profile").fit(false);
  }

  /**
   * Fits a shape of the real stretch, which may fall back to 0 and is then scaled to a peak of 1.
   */
  static ProfileShape stretching(Configured<Profile> profile) {
    return new ProfileFit(profile, "pml.stretch_profile").fit(true);
  }

  private ProfileShape fit(boolean mayEndAtZero) {
    boolean unbounded = isUnbounded();
    double[] edges = unbounded ? towardsTheWall() : new double[] {0, 1};
    double last = edges[edges.length - 1];
    double end = endValue(last, Math.nextDown(last));
    double start = endValue(0, 1e-30);
    double[] probes =
        Grids.cut(
            0,
            last,
            Grids.union(
                Grids.uniform(0, 1, 997), Probes.of(profile.formulas(), new double[] {0, 1}, 997)));
    double largest =
        Arrays.stream(probes, 1, probes.length - 1).map(this::finite).max().orElseThrow();
    boolean ends = end > 1e-9 * Math.abs(largest);
    double typical = unbounded ? Math.abs(finite(Math.min(last, 0.75))) : ends ? end : largest;
    if (!(ends || (mayEndAtZero && largest > 0)) || Math.abs(start) > 1e-12 * typical) {
      throw new InvalidSettingException(
          key, DataCause.PROFILE_ENDS.with(fault, start, (unbounded ? end < 0 ? "-∞" : "∞" : end)));
    }
    double unit = unbounded ? 1 : ends ? end : summit(probes);
    DoubleFunction<Complex> scaled =
        tau -> {
          double value = finite(tau);
          if (value < -1e-12 * typical) {
            throw new InvalidSettingException(
                key,
                (mayEndAtZero ? DataCause.STRETCH_NEGATIVE : DataCause.PROFILE_NEGATIVE)
                    .with(fault, tau));
          }
          return Complex.of(value / unit);
        };
    // A steep shape comes with a large strength, so its small values need their own digits.
    double ceiling = unbounded ? Double.MAX_VALUE : largest / unit;
    double floor =
        Math.max(100 * Math.abs(finite(0.2503)), unbounded ? typical : 1e-9 * largest) / unit;
    ToDoubleFunction<Series> size = piece -> Math.min(ceiling, Math.max(floor, piece.magnitude()));
    Approximation fit =
        Approximation.of(
            scaled,
            Grids.cut(0, last, Grids.union(edges, joints)),
            probes,
            piece -> Approximation.ROUNDING * size.applyAsDouble(piece));
    fit.function().pieces().forEach(piece -> shorten(piece, 3e-15 * size.applyAsDouble(piece), 0));
    if (unbounded) {
      pieces.add(Series.constant(last, 1, Complex.of(end)));
    }
    return new ProfileShape(
        profile.name(),
        List.copyOf(pieces),
        withNarrowFeatures(fit),
        unbounded || !ends ? end / unit : 1,
        unbounded);
  }

  private double unchecked(double tau) {
    return fault.guard(() -> profile.plugin().shape(tau));
  }

  private double finite(double tau) {
    double value = unchecked(tau);
    if (!Double.isFinite(value)) {
      throw DataCause.PROFILE_NOT_FINITE.refusal(fault, tau);
    }
    return value;
  }

  /** The value at an end, or its limit where a formula such as {@code t log t} has none. */
  private double endValue(double end, double near) {
    return finite(
        Double.isFinite(unchecked(end)) || (end == 0 && !Double.isNaN(unchecked(end)))
            ? end
            : near);
  }

  /** Rounding may leave a pole at 1 finite, as that of {@code tan(πτ/2)}, or make it NaN. */
  private boolean isUnbounded() {
    double near = Math.abs(unchecked(1 - 0x1p-30));
    return !Double.isFinite(near)
        || (!(Math.abs(unchecked(1)) <= 1e3 * near)
            && near > 1.001 * Math.abs(unchecked(1 - 0x1p-20)));
  }

  private double[] towardsTheWall() {
    DoubleStream.Builder edges = DoubleStream.builder().add(0).add(0.5);
    double enough = 1e12 * Math.abs(finite(0.5));
    for (int n = 2; n <= HALVINGS; n++) {
      double tau = 1 - Math.scalb(1.0, -n);
      edges.add(tau);
      if (Math.abs(finite(tau)) > enough && enough > 0) {
        break;
      }
    }
    return edges.build().toArray();
  }

  private double summit(double[] probes) {
    int top =
        IntStream.range(1, probes.length - 1)
            .boxed()
            .max(Comparator.comparingDouble(i -> finite(probes[i])))
            .orElseThrow();
    return Minimizer.summit(this::finite, probes, top, 1e-10).getValue();
  }

  /** A mesh needs edges on a narrow bump as much as on a kink, since its rules would miss it. */
  private List<Double> withNarrowFeatures(Approximation fit) {
    TreeSet<Double> points = new TreeSet<>(fit.breakpoints());
    for (Series piece : fit.function().pieces()) {
      double clearance =
          Stream.concat(fit.breakpoints().stream(), Stream.of(0.0, 1.0))
              .mapToDouble(tau -> Math.abs(tau - piece.middle()))
              .min()
              .orElseThrow();
      // The rows of a dense table are no features.
      if (piece.width()
          < Math.min(joints.length == 0 ? 1e-3 : 0.01 / joints.length, clearance / 16)) {
        points.addAll(List.of(piece.from(), piece.to()));
      }
    }
    return List.copyOf(points);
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
}

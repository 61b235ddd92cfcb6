package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;

/** What follows from a kernel's {@code gamma} alone, found without the solver's numerics. */
final class SampledKernel {
  /** Off round numbers, where a formula may have a removable gap. */
  private static final double NEAREST = 1.0137 * 0x1p-30;

  private static final int OCTAVES = 70;
  private static final int PER_OCTAVE = 32;
  private static final double NEGLIGIBLE = 1e-22;
  private static final double MOST_RADIANS = 2000;

  private final Kernel kernel;

  /** Where it was sampled, in rising order. */
  final List<Double> distances = new ArrayList<>();

  private final double horizon;

  /** The distance that adds most to the second moment. */
  final double scale;

  /** The largest {@link #weight} times |γ|. */
  final double peak;

  /** The distance past which the kernel is zero or negligible. */
  final double end;

  private final boolean heavyTail;

  /** {@code ½ ∫ s² γ} before scaling; infinite if it diverges. */
  final double moment;

  /** What the solver multiplies it by. */
  private final double factor;

  /** Whether it keeps its own scale and has a tail with no second moment. */
  private final boolean momentless;

  /** Samples {@code r³ γ(r)}, the second moment per unit of log r, until it has died away. */
  SampledKernel(Kernel kernel) {
    this.kernel = kernel;
    horizon = kernel.horizon().orElse(Double.POSITIVE_INFINITY);
    require(horizon > 0, "the horizon is {}; it must be positive", horizon);
    momentless =
        kernel.keepsScale()
            && Double.isInfinite(horizon)
            && Math.abs(kernel.gamma(0x1p38) / kernel.gamma(0x1p39)) < 8.005;
    double highest = 0;
    double highestAt = 0;
    double lastAlive = 0;
    double step = Math.pow(2, 1.0 / PER_OCTAVE);
    double r = NEAREST * Math.min(1, horizon);
    for (int n = 0;
        n < OCTAVES * PER_OCTAVE && r < horizon && (highest == 0 || r < 100 * lastAlive);
        n++, r *= step) {
      double density = Math.abs(weight(r) * kernel.gamma(r));
      // A formula may overflow far out, on its way to a value that is negligible.
      if (!Double.isFinite(density) && highest > 0 && r > 1.1 * lastAlive) {
        break;
      }
      require(Double.isFinite(density), "gamma({}) is {}; it must be finite", r, kernel.gamma(r));
      distances.add(r);
      highestAt = density > highest ? r : highestAt;
      highest = Math.max(highest, density);
      lastAlive = density > NEGLIGIBLE * highest ? r : lastAlive;
    }
    require(highest > 0, "gamma is 0 wherever it was sampled");
    scale = highestAt;
    peak = highest;
    end = Math.min(Math.nextDown(horizon), lastAlive * step);
    heavyTail = distances.size() == OCTAVES * PER_OCTAVE && end > r / 2;
    moment = momentless ? Double.POSITIVE_INFINITY : integral(s -> Complex.of(s * s), 0).re();
    factor = kernel.keepsScale() ? 1 : 1 / moment;
  }

  /** r³, but for a tail that has no second moment, which counts by its mass. */
  double weight(double r) {
    return momentless && r > 1 ? r : r * r * r;
  }

  /** Whether it ends at a horizon, declared or not. */
  boolean isCompact() {
    return Double.isFinite(horizon) || (kernel.gamma(end) == 0 && share(0.8 * end) > 1e-6);
  }

  /** The scaled kernel's integral, which is the limit of its symbol; may be infinite. */
  double mass() {
    return 2 * integral(r -> Complex.ONE, 0).re() * factor;
  }

  /** Whether the symbol's integral converges at z within the sampled distances. */
  boolean reaches(Complex z) {
    if (isCompact()) {
      return z.abs() * end <= mostRadians();
    }
    return z.im() == 0 || share(end) * Math.exp(Math.abs(z.im()) * end) < 1e-11;
  }

  double symbol(double z) {
    return symbol(Complex.of(z)).re();
  }

  /** The scaled kernel's {@code ∫ (1 - cos zs) γ1(s) ds}. */
  Complex symbol(Complex z) {
    boolean endless = z.abs() * end > mostRadians();
    DoubleFunction<Complex> versine =
        r -> {
          // Over a long tail the cosine is faded out smoothly, which changes nothing but the cost.
          double faded = endless ? -Math.expm1(-Math.pow(z.abs() * r / 400, 16)) : 0;
          if (faded == 1) {
            return Complex.ONE;
          }
          Complex sine = z.im() == 0 ? Complex.of(Math.sin(z.re() * r / 2)) : z.times(r / 2).sin();
          return sine.square().times(2 * (1 - faded)).plus(faded);
        };
    return integral(versine, z.abs()).times(2 * factor);
  }

  /** How far the cosine is followed. A compact kernel's edge shows in the symbol at any z. */
  private double mostRadians() {
    return isCompact() ? 50 * MOST_RADIANS : MOST_RADIANS;
  }

  /**
   * The rounding error of a formula that cancels to nothing in its tail, such as {@code 1 - tanh
   * r}.
   */
  double noise() {
    return !isCompact() && kernel.gamma(end) == 0 ? 1e-14 * Math.abs(kernel.gamma(scale)) : 0;
  }

  private double share(double r) {
    return Math.abs(weight(r) * kernel.gamma(r)) / peak;
  }

  /** {@code ∫ weight · γ} over the half-line, by octaves; both ends go on as geometric series. */
  private Complex integral(DoubleFunction<Complex> weight, double frequency) {
    DoubleFunction<Complex> f = r -> weight.apply(r).times(kernel.gamma(r));
    List<Double> edges = new ArrayList<>();
    for (double r = end; r > 0x1p-36 * Math.min(scale, 1); r /= 2) {
      edges.add(0, r);
    }
    double size = 0;
    for (int i = 0; i < distances.size(); i += 3) {
      double r = distances.get(i);
      size = r < end ? Math.max(size, r * f.apply(r).abs()) : size;
    }
    List<Complex> octaves = new ArrayList<>();
    for (int i = 1; i < edges.size(); i++) {
      double from = edges.get(i - 1);
      double width = edges.get(i) - from;
      // Evenly spaced samples could take a fast cosine for a slow one, so it is cut up first.
      int parts = 1 + (frequency * from < mostRadians() ? (int) (frequency * width / 20) : 0);
      Complex octave = Complex.ZERO;
      for (int part = 0; part < parts; part++) {
        double to = part + 1 == parts ? edges.get(i) : from + width * (part + 1) / parts;
        octave = octave.plus(Simpson.integral(f, from + width * part / parts, to, 1e-10 * size));
      }
      octaves.add(octave);
    }
    int n = octaves.size();
    Complex sum = octaves.stream().reduce(Complex.ZERO, Complex::plus);
    sum = sum.plus(series(octaves.get(0), octaves.get(1), size));
    return heavyTail ? sum.plus(series(octaves.get(n - 1), octaves.get(n - 2), size)) : sum;
  }

  private static Complex series(Complex outermost, Complex inner, double size) {
    if (outermost.abs() < 1e-14 * size) {
      return Complex.ZERO;
    }
    double ratio = outermost.abs() / inner.abs();
    return ratio < 1 - 1e-6
        ? outermost.times(ratio / (1 - ratio))
        : Complex.of(Double.POSITIVE_INFINITY);
  }
}

package org.nlpml.physics.kernel;

import java.util.OptionalDouble;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Series;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * Where a kernel lives, found by sampling {@code r³ |γ1(r)|}, its second moment per unit of log r.
 * A heavy tail, which has none, is weighed by its mass from r = 1 on.
 *
 * @param scale the distance that adds most to the second moment
 * @param peak the largest {@link #weight} times |γ1|
 * @param end the horizon, or the distance past which nothing matters
 * @param compact whether the kernel is zero past the end
 * @param singularity the power α of {@code r^-α} at the origin
 * @param smoothUpTo the width of a first interval on which it is smooth, or 0 if there is none
 * @param noise the absolute error of a formula that cancels in its tail, such as {@code 1 - tanh r}
 * @param tailPower the p of a heavy tail {@code r^-p}; infinite if there is a second moment
 */
record Extent(
    double scale,
    double peak,
    double end,
    boolean compact,
    double singularity,
    double smoothUpTo,
    double noise,
    double tailPower) {
  /** Below this share of the peak, the kernel is taken to have ended. */
  static final double NEGLIGIBLE = 1e-24;

  private static final int PER_OCTAVE = 8;
  private static final double STEP = Math.pow(2, 1.0 / PER_OCTAVE);
  private static final double NEAREST = 0x1p-30;
  private static final double FARTHEST = 0x1p100;

  static Extent of(
      KernelFunction gamma,
      OptionalDouble horizon,
      OptionalDouble singularity,
      boolean keepsScale) {
    double limit = horizon.orElse(FARTHEST);
    double tailPower =
        keepsScale && horizon.isEmpty() ? tailPower(gamma) : Double.POSITIVE_INFINITY;
    boolean heavy = Double.isFinite(tailPower);
    double scale = 0;
    double peak = 0;
    double lastAlive = 0;
    // The odd factor keeps the samples off round distances, where a formula may have a removable
    // gap.
    for (double r = 1.01 * NEAREST * Math.min(1, limit); r < limit; r *= STEP) {
      Cancellation.check();
      boolean alive = peak == 0 || r < 4 * lastAlive;
      if (!alive && r > 1e3 * lastAlive) {
        break;
      }
      double density = weight(r, heavy) * Math.abs(gamma.unchecked(r));
      if (!Double.isFinite(density)) {
        if (density > 0 && r < 1.5 * lastAlive) {
          throw noMoment(gamma, keepsScale);
        }
        if (peak == 0 || r < 1.01 * STEP * lastAlive) {
          throw gamma.notFinite(r);
        }
        break;
      }

      if (density > peak) {
        peak = density;
        scale = r;
      }
      lastAlive = density > NEGLIGIBLE * peak ? r : lastAlive;
    }
    double next = lastAlive * STEP;
    double[] probes = gamma.probes();
    for (int i = 1; i + 1 < probes.length && probes[i] < limit; i++) {
      double r = probes[i];
      // A narrow feature counts by its moment, not by its height.
      double density =
          weight(r, heavy)
              / r
              * Math.abs(gamma.unchecked(r))
              * Math.min(r, probes[i + 1] - probes[i - 1]);
      if (density > peak) {
        peak = density;
        scale = r;
      }
      if (density > NEGLIGIBLE * peak && r > next) {
        lastAlive = r;
      }
    }
    if (peak == 0) {
      throw gamma.invalid(KernelCause.ZERO);
    }
    if (scale > 1e12 && horizon.isEmpty()) {
      throw noMoment(gamma, keepsScale);
    }
    double end = heavy ? limit : Math.min(limit, lastAlive * STEP);
    boolean compact = horizon.isPresent();
    double noise = 0;
    if (end < limit && gamma.unchecked(end) == 0) {
      end = edgeOfSupport(gamma, lastAlive, end);
      // A formula that cancels to zero far out in its tail has no real edge.
      compact |=
          Math.pow(0.8 * end, 3) * Math.abs(gamma.at(0.8 * end)) > 1e-6 * peak
              || Math.pow(lastAlive, 3) * Math.abs(gamma.at(lastAlive)) > 1e-6 * peak;
      noise = compact ? 0 : 4 * Math.abs(gamma.at(Math.nextDown(end)));
    }
    double smoothUpTo = singularity.orElse(0) > 0 ? 0 : smoothStart(gamma, Math.min(scale, end));
    double power = smoothUpTo > 0 ? 0 : singularity.orElse(power(gamma, scale * 0x1p-60));
    if (power > 2.999) {
      throw gamma.invalid(KernelCause.TOO_SINGULAR, power);
    }
    if (!compact && !heavy && end >= FARTHEST && power(gamma, end / 2) < 3.001) {
      throw noMoment(gamma, keepsScale);
    }
    return new Extent(scale, peak, end, compact, power, smoothUpTo, noise, tailPower);
  }

  private static double tailPower(KernelFunction gamma) {
    double far = gamma.unchecked(FARTHEST / 2);
    double power =
        far == 0 || !Double.isFinite(far) ? Double.POSITIVE_INFINITY : power(gamma, FARTHEST / 2);
    if (power < 1.001) {
      throw noMoment(gamma, true);
    }
    return power < 3.001 ? power : Double.POSITIVE_INFINITY;
  }

  boolean isHeavy() {
    return Double.isFinite(tailPower);
  }

  /** What |γ1| is multiplied by to tell how much an octave at r matters. */
  double weight(double r) {
    return weight(r, isHeavy());
  }

  private static double weight(double r, boolean heavy) {
    return heavy && r > 1 ? r : r * r * r;
  }

  private static InvalidSettingException noMoment(KernelFunction gamma, boolean keepsScale) {
    return gamma.invalid(
        keepsScale ? KernelCause.TAIL_NOT_INTEGRABLE : KernelCause.NO_SECOND_MOMENT);
  }

  /** The local power α of {@code r^-α}. */
  static double power(KernelFunction gamma, double r) {
    double power = Math.log(gamma.unchecked(r) / gamma.unchecked(2 * r)) / Math.log(2);
    return Double.isFinite(power) ? power : 0;
  }

  private static double edgeOfSupport(KernelFunction gamma, double inside, double outside) {
    double low = inside;
    double high = outside;
    while (Math.nextUp(low) < high) {
      double middle = (low + high) / 2;
      if (Math.abs(gamma.unchecked(middle)) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double smoothStart(KernelFunction gamma, double widest) {
    for (double width = widest; width > widest / 1000; width /= 2) {
      Series fit = Series.fit(r -> Complex.of(gamma.at(r)), 0, width);
      double allowed = Approximation.ROUNDING * fit.magnitude();
      boolean smooth = fit.tail() <= 10 * allowed;
      for (double r = width / 16; smooth && r > 1e-5 * width; r /= 16) {
        smooth = Math.abs(gamma.at(r) - fit.at(r).re()) <= allowed * Math.max(100, 0.1 * width / r);
      }
      if (smooth) {
        return width;
      }
    }
    return 0;
  }
}

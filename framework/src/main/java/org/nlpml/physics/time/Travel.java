package org.nlpml.physics.time;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.nlpml.numerics.TrigTransform;

/**
 * How far a disturbance gets in a uniform medium. A nonlocal one has no sharp front, so this sends
 * a narrow pulse along a line and looks.
 */
public final class Travel {
  /** A long tail never ends. It is followed up to so many times the first guess. */
  private static final double FARTHEST = 8;

  private static final int MOST_POINTS = 1 << 14;

  /** Rounding hides a smaller share. */
  private static final double LEAST_SHARE = 1e-13;

  private Travel() {}

  /**
   * The distance beyond which less than a share of the pulse is found at a time.
   *
   * @param frequency the dispersion relation
   * @param bandwidth the wavenumber at which the pulse's spectrum has fallen to that share
   * @param length a length of the problem, which is the unit of a first guess
   */
  public static double of(
      DoubleUnaryOperator frequency, double time, double bandwidth, double share, double length) {
    double floor = Math.max(share, LEAST_SHARE);
    double nepers = -Math.log(floor);
    double first = length + time * length * frequency.applyAsDouble(1 / length);
    for (double half = 2 * first; ; half *= 2) {
      // A wider pulse than asked for spreads farther, so it errs on the safe side.
      double band = Math.min(bandwidth, MOST_POINTS * Math.PI / (2 * half));
      int points = TrigTransform.fastLength((int) (2 * half * band / Math.PI) + 16);
      TrigTransform transform = new TrigTransform(1, points);
      double[] modes = new double[points];
      for (int mode = 0; mode < points / 2; mode++) {
        double xi = Math.PI * mode / half;
        modes[2 * mode] =
            Math.exp(-nepers * Math.pow(xi / band, 2))
                * (mode == 0 ? 1 : Math.cos(time * frequency.applyAsDouble(xi)));
      }
      double peak = 2 * Arrays.stream(modes).map(Math::abs).sum() / points;
      double[] pulse = transform.inverse(modes, points);
      int last = points / 2;
      while (last > 0 && Math.abs(pulse[last]) < 2 * floor * peak) {
        last--;
      }
      double distance = 2 * half * last / points;
      if (distance < 0.9 * half || half > FARTHEST * first) {
        // Most of the pulse's own width lies within the box that holds the data.
        return Math.max(distance / 4, distance - (band < bandwidth ? 0 : 1.5 * nepers / band));
      }
    }
  }
}

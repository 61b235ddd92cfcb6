package org.nlpml.datafile;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.Grids;
import org.nlpml.support.Numbers;

/**
 * A long table that is smooth but for its rounding, as a spline on few knots that passes each row
 * within its last digit. A spline through every row would wiggle, and a solver would mesh each
 * wiggle.
 *
 * @param knots the columns of the points that stand for the rows
 * @param share the rounding, as a share of the largest value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RoundedRows(double[][] knots, double share) {
  /** Fewer rows that show rounding are cheap to mesh, and may well be exact. */
  private static final int FEWEST_ROUGH = 100;

  /** Values that span fewer units of their last digit are likely levels, not roundings. */
  private static final int FEWEST_LEVELS = 16;

  /** Rounding below this share is below the usual tolerances. */
  private static final double UNSEEN = 1e-9;

  /** How many units a row may be missed by: half of one is its own rounding. */
  private static final double MISS = 0.8;

  /** Each sweep leaves about half of the last one's error. */
  private static final int SWEEPS = 12;

  /** Empty unless the columns x, re and im are such a table. */
  static Optional<RoundedRows> of(double[][] rows) {
    double[] x = rows[0];
    int count = x.length;
    double[] both = DoubleStream.concat(Arrays.stream(rows[1]), Arrays.stream(rows[2])).toArray();
    double[] units = count < FEWEST_ROUGH ? new double[] {0} : units(both);
    double unit = Doubles.max(units);
    double peak = Math.max(Doubles.max(both), -Doubles.min(both));
    if (!(unit > UNSEEN * peak)) {
      return Optional.empty();
    }
    double shift = roundingOf(x);
    double[][] allowed = new double[3][count];
    int rough = 0;
    double most = 0;
    for (int part = 1; part <= 2; part++) {
      double[] y = rows[part];
      boolean graded = Doubles.max(y) - Doubles.min(y) >= FEWEST_LEVELS * unit;
      for (int i = 0; i < count; i++) {
        int before = Math.max(0, i - 2);
        int after = Math.min(count - 1, i + 2);
        double own = Math.max(1e-3 * unit, units[(part - 1) * count + i]);
        allowed[part][i] = own + shift * Math.abs(y[after] - y[before]) / (x[after] - x[before]);
        most = Math.max(most, allowed[part][i]);
        rough +=
            graded
                    && after - before == 4
                    && Math.abs(y[i - 2] + y[i + 2] - 4 * (y[i - 1] + y[i + 1]) + 6 * y[i])
                        > own / 2
                ? 1
                : 0;
      }
    }
    double share = most / (2 * peak);
    return rough < FEWEST_ROUGH
        ? Optional.empty()
        : thinned(rows, allowed).map(knots -> new RoundedRows(knots, share));
  }

  /** The unit of each value's last digit, be the decimals fixed or the significant digits. */
  private static double[] units(double[] values) {
    List<BigDecimal> written =
        Arrays.stream(values)
            .mapToObj(value -> new BigDecimal(Numbers.exact(value)).stripTrailingZeros())
            .toList();
    int decimals = written.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    int digits = written.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
    return written.stream()
        .mapToDouble(
            value ->
                Math.pow(
                    10,
                    value.signum() == 0
                        ? -decimals
                        : Math.max(-decimals, value.precision() - value.scale() - digits)))
        .toArray();
  }

  /** Even points that were rounded have steps that differ by their last digit; 0 for any others. */
  private static double roundingOf(double[] x) {
    double[] steps = IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).toArray();
    double spread = Doubles.max(steps) - Doubles.min(steps);
    return spread < 2.5 * Doubles.max(units(x)) ? spread : 0;
  }

  /**
   * Halves each interval in which a row is missed; empty if that would keep over a quarter of the
   * rows.
   */
  private static Optional<double[][]> thinned(double[][] rows, double[][] allowed) {
    int count = rows[0].length;
    TreeSet<Integer> chosen =
        new TreeSet<>(IntStream.rangeClosed(0, 8).map(j -> j * (count - 1) / 8).boxed().toList());
    while (4 * chosen.size() <= count) {
      int[] at = Ints.toArray(chosen);
      double[][] knots =
          Stream.of(rows)
              .map(column -> Arrays.stream(at).mapToDouble(i -> column[i]).toArray())
              .toArray(double[][]::new);
      boolean fits = true;
      for (int part = 1; part <= 2; part++) {
        double[] misses = fit(rows[0], rows[part], knots[0], knots[part]);
        for (int i = 0; i < count; i++) {
          if (Math.abs(misses[i]) > MISS * allowed[part][i]) {
            int j = Grids.interval(knots[0], rows[0][i]);
            fits = false;
            // An interval of one step cannot be halved, so its neighbours are.
            int reach = at[j + 1] - at[j] == 1 ? 1 : 0;
            for (int n = Math.max(0, j - reach); n <= Math.min(at.length - 2, j + reach); n++) {
              chosen.add((at[n] + at[n + 1]) / 2);
            }
          }
        }
      }
      if (chosen.size() == at.length) {
        return fits ? Optional.of(knots) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Moves the knots' values until the misses have no mean under any knot's hat function, which
   * averages the rounding out, and returns the misses.
   */
  private static double[] fit(double[] x, double[] y, double[] knots, double[] values) {
    double[] misses = new double[x.length];
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
      double[][] pieces = Interpolation.CUBIC.pieces(knots, values);
      double[] sums = new double[knots.length];
      double[] weights = new double[knots.length];
      for (int i = 0, j = 0; i < x.length; i++) {
        j += x[i] > knots[j + 1] ? 1 : 0;
        double t = (x[i] - knots[j]) / (knots[j + 1] - knots[j]);
        misses[i] = y[i] - Interpolation.value(pieces[j], t);
        sums[j] += (1 - t) * misses[i];
        sums[j + 1] += t * misses[i];
        weights[j] += 1 - t;
        weights[j + 1] += t;
      }
      for (int j = 0; j < knots.length && sweep < SWEEPS; j++) {
        values[j] += sums[j] / weights[j];
      }
    }
    return misses;
  }
}

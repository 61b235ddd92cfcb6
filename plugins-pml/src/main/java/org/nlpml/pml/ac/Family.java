package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.support.Lazy;

/**
 * The patches of one shape along a {@link Span}. They vary smoothly with the place where they
 * start, so that a dozen samples give thousands. A range that no series resolves is halved, until
 * its members are so few that each is computed for itself.
 */
final class Family {
  /** The share of the largest entry that a series may leave out. */
  private static final double TOLERANCE = 5e-14;

  private static final double ROUNDING = 2e-15;
  private static final int LEAST_DEGREE = 8;

  /**
   * A long series of whole patches is dear to sum, so many of them are better served by two shorter
   * ones.
   */
  private static final int MOST_FOR_LONG_SERIES = 400;

  private final double from;
  private final double to;
  private final double spacing;
  private final double negligible;
  private final DoubleFunction<Optional<double[]>> member;
  private final Lazy<DoubleFunction<Optional<PatchSeries>>> lookup = new Lazy<>(this::fit);

  /**
   * Samples nothing yet. If {@code from} equals {@code to}, all members are the same.
   *
   * @param spacing the distance between the members that will be asked for
   * @param negligible the absolute error that an entry may have
   * @param member the entries at a real place; empty if such a patch must be split
   */
  Family(
      double from,
      double to,
      double spacing,
      double negligible,
      DoubleFunction<Optional<double[]>> member) {
    this.from = from;
    this.to = to;
    this.spacing = spacing;
    this.negligible = negligible;
    this.member = member;
  }

  /** A series that holds at a place; empty if the patch there, or one like it, must be split. */
  Optional<PatchSeries> at(double place) {
    return lookup.get().apply(place);
  }

  private DoubleFunction<Optional<PatchSeries>> fit() {
    if (from == to) {
      return everywhere(alone(from));
    }
    double members = (to - from) / spacing + 1;
    if (members < 2 * LEAST_DEGREE) {
      return this::alone;
    }
    int most = mostDegree(members);
    double[][] samples = new double[0][];
    for (int degree = LEAST_DEGREE; degree <= most; degree *= 2) {
      double[][] known = samples;
      samples = new double[degree + 1][];
      double largest = 0;
      for (int i = 0; i <= degree; i++) {
        Optional<double[]> sample =
            known.length > 0 && i % 2 == 0
                ? Optional.of(known[i / 2])
                : member.apply(from + (to - from) * Chebyshev.point(i, degree));
        if (sample.isEmpty()) {
          return everywhere(Optional.empty());
        }
        samples[i] = sample.get();
        largest = Math.max(largest, Chebyshev.largest(samples[i]));
      }
      double tail =
          Chebyshev.tail(
              Chebyshev.largest(term(samples, degree - 1)),
              Chebyshev.largest(term(samples, degree)));
      if (tail <= TOLERANCE * largest + negligible) {
        return everywhere(Optional.of(series(samples, ROUNDING * largest + negligible / 8)));
      }
    }
    double middle = (from + to) / 2;
    Family lower = new Family(from, middle, spacing, negligible, member);
    Family upper = new Family(middle, to, spacing, negligible, member);
    return place -> (place < middle ? lower : upper).at(place);
  }

  /** Doubling the degree keeps the samples, and halving the range wastes them. */
  private int mostDegree(double members) {
    if (spacing == 1) {
      return (int) Math.min(64, Math.max(16, members / 2));
    }
    return members < 40 || members > MOST_FOR_LONG_SERIES ? 16 : 32;
  }

  private Optional<PatchSeries> alone(double place) {
    return member.apply(place).map(PatchSeries::constant);
  }

  private static DoubleFunction<Optional<PatchSeries>> everywhere(Optional<PatchSeries> series) {
    return place -> series;
  }

  private PatchSeries series(double[][] samples, double threshold) {
    int count = samples.length;
    double[][] terms = new double[count][];
    for (int n = 0; n < terms.length; n++) {
      terms[n] = term(samples, n);
    }
    while (count > 1 && Chebyshev.largest(terms[count - 1]) <= threshold) {
      count--;
    }
    return new PatchSeries(from, to, Arrays.copyOf(terms, count));
  }

  private static double[] term(double[][] samples, int n) {
    double[] term = new double[samples[0].length];
    PatchSeries.combine(Chebyshev.analysis(samples.length - 1)[n], samples, term);
    return term;
  }
}

package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Profile;
import org.nlpml.support.Memo;

/**
 * A profile on [0, 1] as polynomials.
 *
 * @param end its value at the wall, if it is bounded
 * @param unbounded whether it stands for one that is infinite at the wall, and so is unscaled and
 *     held constant on its last piece
 */
record ProfileShape(
    String name, List<Series> pieces, List<Double> breakpoints, double end, boolean unbounded) {
  /**
   * The depth by which an unbounded profile is to have done its work, if its strength is chosen.
   */
  private static final double WORKING_DEPTH = 15.0 / 16;

  private static final Memo<String, ProfileShape> AUTOMATIC = new Memo<>(32);

  /** The power τⁿ, which the automatic layer is made of. */
  static ProfileShape power(int degree) {
    return automatic(degree == 1 ? "t" : "t^" + degree, tau -> Math.pow(tau, degree));
  }

  /** Starts as τ² and goes on to stretch by equal factors, as a tail that is a power asks. */
  static ProfileShape exponential(int rate) {
    return automatic(
        "exp(" + rate + "*t)-1-" + rate + "*t", tau -> Math.expm1(rate * tau) - rate * tau);
  }

  private static ProfileShape automatic(String name, Profile profile) {
    return AUTOMATIC.get(name, () -> ProfileFit.absorbing(new Configured<>(name, name, profile)));
  }

  double[] edges() {
    return DoubleStream.concat(pieces.stream().mapToDouble(Series::from), DoubleStream.of(1))
        .toArray();
  }

  /** {@code ∫ p} over [0, 1]. */
  double integral() {
    return pieces.stream().mapToDouble(piece -> piece.integral().re()).sum();
  }

  /**
   * The value beyond the wall. There u is 0 and any will do; an unbounded profile's last one would
   * squeeze the couplings to that side into a sliver, which its mean does not.
   */
  double beyond() {
    return unbounded ? integral() : end;
  }

  /** The integral that a strength is chosen for, which for an unbounded profile ends early. */
  double workingIntegral() {
    return unbounded
        ? pieces.stream()
            .filter(piece -> piece.middle() < WORKING_DEPTH)
            .mapToDouble(piece -> piece.integral().re())
            .sum()
        : integral();
  }

  /**
   * Held constant from the first edge at or past a depth; a bounded profile is left as it is.
   *
   * @param marked whether the kink there is a breakpoint, at which a mesh would get an edge
   */
  ProfileShape heldFrom(double depth, boolean marked) {
    List<Series> kept =
        new ArrayList<>(pieces.stream().filter(piece -> piece.from() < depth).toList());
    if (!unbounded || kept.size() == pieces.size()) {
      return this;
    }
    Series last = kept.get(kept.size() - 1);
    double held = last.at(last.to()).re();
    kept.add(Series.constant(last.to(), 1, Complex.of(held)));
    return new ProfileShape(
        name,
        List.copyOf(kept),
        Stream.concat(
                breakpoints.stream().filter(tau -> tau < last.to()),
                marked ? Stream.of(last.to()) : Stream.empty())
            .toList(),
        held,
        true);
  }

  /** The same function on pieces that have these edges too. */
  ProfileShape cutAt(double[] edges) {
    List<Series> parts = new ArrayList<>();
    for (Series piece : pieces) {
      double[] cuts = Grids.cut(piece.from(), piece.to(), edges);
      for (int i = 1; i < cuts.length; i++) {
        Series part = Series.fit(piece::at, cuts[i - 1], cuts[i]);
        double[] terms =
            IntStream.range(0, piece.size()).mapToDouble(n -> part.coefficient(n).re()).toArray();
        parts.add(new Series(cuts[i - 1], cuts[i], terms, new double[terms.length]));
      }
    }
    return new ProfileShape(name, List.copyOf(parts), breakpoints, end, unbounded);
  }
}

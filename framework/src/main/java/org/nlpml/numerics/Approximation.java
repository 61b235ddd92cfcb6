package org.nlpml.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/**
 * A function fitted by bisection, with the points where it was found not to be smooth, in the
 * manner of Pachón, Platte and Trefethen, IMA J. Numer. Anal. 30 (2010), 898–916.
 *
 * @param function the fit
 * @param breakpoints the inner points of a jump, a kink or a singularity
 * @param misfit the L² norm of the error on the pieces that missed their tolerance
 */
public record Approximation(Piecewise function, List<Double> breakpoints, double misfit) {
  /** The accuracy that a fit can be asked for, relative to its magnitude. */
  public static final double ROUNDING = 1e-14;

  private static final int MOST_PIECES = 20_000;

  /** The most by which noise may exceed the error that is allowed. */
  private static final double NOISY = 1e4;

  private record Piece(Series series, double error, double allowed) {}

  /**
   * Fits a function.
   *
   * @param edges where to start from; they stay edges
   * @param probes sorted points at which the fit is checked too, so that it misses no narrow
   *     feature
   * @param allowed the absolute error that a fitted piece may have
   */
  public static Approximation of(
      DoubleFunction<Complex> function,
      double[] edges,
      double[] probes,
      ToDoubleFunction<Series> allowed) {
    Fitter fitter = new Fitter(function, probes, allowed, edges[edges.length - 1] - edges[0]);
    List<Piece> pieces = fitter.bisect(edges, 1e-12);
    double[] found = singularPoints(function, pieces, edges);
    if (found.length > 0) {
      // With an edge on each such point, the many pieces that closed in on it are not needed.
      pieces = fitter.bisect(Grids.union(edges, found, metByChance(pieces)), 1e-8);
    }
    TreeSet<Double> breakpoints = new TreeSet<>(Arrays.stream(found).boxed().toList());
    double misfit = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.error > piece.allowed) {
        misfit += piece.error * piece.error * piece.series.width();
      }
      if (i > 0 && isBreak(pieces.get(i - 1), piece)) {
        breakpoints.add(piece.series.from());
      }
    }
    return new Approximation(
        new Piecewise(pieces.stream().map(Piece::series).toList()),
        List.copyOf(breakpoints),
        Math.sqrt(misfit));
  }

  /** The breaks on which a halving fell, and which it would miss from other edges. */
  private static double[] metByChance(List<Piece> pieces) {
    return IntStream.range(1, pieces.size())
        .filter(i -> isBreak(pieces.get(i - 1), pieces.get(i)))
        .filter(
            i ->
                Math.min(pieces.get(i - 1).series.width(), pieces.get(i).series.width())
                    > 1e-7 * Math.abs(pieces.get(i).series.from()))
        .mapToDouble(i -> pieces.get(i).series.from())
        .toArray();
  }

  /** Whether value or slope differ across an edge by far more than the fits' errors explain. */
  private static boolean isBreak(Piece left, Piece right) {
    double x = right.series.from();
    double error = Math.max(left.error, left.allowed) + Math.max(right.error, right.allowed);
    double width = Math.min(left.series.width(), right.series.width());
    return left.series.at(x).minus(right.series.at(x)).abs() > 1e3 * error
        || left.series.derivative().at(x).minus(right.series.derivative().at(x)).abs() * width
            > 1e5 * error;
  }

  /**
   * The points on which bisection closed in: the floor of each valley in the widths of tiny pieces.
   * A smooth spike has such a valley too, but a shallow one, whose pieces are curved.
   */
  private static double[] singularPoints(
      DoubleFunction<Complex> function, List<Piece> pieces, double[] edges) {
    DoubleStream.Builder found = DoubleStream.builder();
    Series narrowest = null;
    boolean curved = false;
    double ridge = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= pieces.size(); i++) {
      Piece piece = pieces.get(Math.min(i, pieces.size() - 1));
      Series series = piece.series;
      boolean tiny = i < pieces.size() && series.width() < 1e-7 * Math.abs(series.middle());
      curved |= tiny && series.magnitudeFrom(3) > 1e3 * piece.allowed;
      if (narrowest != null && (!tiny || series.width() > 64 * narrowest.width())) {
        if (!curved || narrowest.width() < 1e-10 * Math.abs(narrowest.middle())) {
          double point = located(function, narrowest);
          int near = Grids.interval(edges, point);
          if (Math.min(point - edges[near], edges[near + 1] - point) > 4 * narrowest.width()) {
            found.add(point);
          }
        }
        narrowest = null;
        ridge = 0;
      }
      curved &= tiny;
      ridge = tiny ? Math.max(ridge, series.width()) : Double.POSITIVE_INFINITY;
      if (tiny && series.width() < (narrowest == null ? ridge / 64 : narrowest.width())) {
        narrowest = series;
      }
    }
    return found.build().toArray();
  }

  /**
   * A round number if one is as good; a jump to its last bit, on which a thin step's mass rests.
   */
  private static double located(DoubleFunction<Complex> function, Series narrowest) {
    double slack = 2 * narrowest.width();
    double low = narrowest.middle() - slack;
    double high = narrowest.middle() + slack;
    double rounded = Double.parseDouble(Numbers.rounded(narrowest.middle(), 6));
    if (rounded >= low && rounded <= high) {
      return rounded;
    }
    Complex left = function.apply(low);
    Complex right = function.apply(high);
    boolean jumps =
        left.minus(right).abs()
            > 100 * function.apply(low - slack).minus(left).abs() + 1e-9 * left.abs();
    while (jumps && Math.nextUp(Math.nextUp(low)) < high) {
      double middle = (low + high) / 2;
      Complex value = function.apply(middle);
      if (value.minus(left).abs() < value.minus(right).abs()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Fitter(
      DoubleFunction<Complex> function,
      double[] probes,
      ToDoubleFunction<Series> allowed,
      double span) {

    /**
     * The ends of each piece are probed too, up to a relative slack in where they are known to lie.
     */
    List<Piece> bisect(double[] edges, double slack) {
      PriorityQueue<Piece> open =
          new PriorityQueue<>(Comparator.comparingDouble((Piece p) -> -p.series.width()));
      for (int i = 0; i + 1 < edges.length; i++) {
        open.add(fit(edges[i], edges[i + 1], slack));
      }
      List<Piece> done = new ArrayList<>();
      while (!open.isEmpty()) {
        Piece piece = open.remove();
        Series series = piece.series;
        double least =
            series.from() * series.to() > 0 ? 1e-13 * Math.abs(series.middle()) : 1e-16 * span;
        if (!(piece.error > piece.allowed)
            || series.width() < least
            || done.size() + open.size() > MOST_PIECES) {
          done.add(piece);
          continue;
        }
        Piece left = fit(series.from(), series.middle(), slack);
        Piece right = fit(series.middle(), series.to(), slack);
        // A small error that halving lessens on neither side is the function's own noise,
        // unless it is the foot of a peak that the samples missed.
        if (piece.error < NOISY * piece.allowed
            && Math.min(left.error, right.error) > piece.error / 8
            && left.error > left.allowed
            && right.error > right.allowed
            && Math.max(probed(series, slack), Math.max(left.error, right.error))
                < NOISY * piece.allowed) {
          done.add(piece);
        } else {
          open.add(left);
          open.add(right);
        }
      }
      done.sort(Comparator.comparingDouble(piece -> piece.series.from()));
      return done;
    }

    private Piece fit(double from, double to, double slack) {
      Series series = Series.fit(function, from, to);
      double limit = allowed.applyAsDouble(series) + series.noise();
      double error = series.tail();
      return new Piece(
          series, error <= limit ? Math.max(error, probed(series, slack)) : error, limit);
    }

    /**
     * The largest misfit at the probes, and at the ends, where a jump could hide from the nodes.
     */
    private double probed(Series series, double slack) {
      double from = series.from();
      double to = series.to();
      double inset =
          Math.min(
              1e-3 * series.width(),
              (from == 0 || to == 0 ? 1e-6 : slack) * Math.abs(series.middle()));
      double error = Math.max(misfit(series, from + inset), misfit(series, to - inset));
      for (int i = probes.length < 2 ? probes.length : Grids.interval(probes, from);
          i < probes.length && probes[i] < to;
          i++) {
        if (probes[i] > from + 1e-12 * Math.abs(from) && probes[i] < to - 1e-12 * Math.abs(to)) {
          error = Math.max(error, misfit(series, probes[i]));
        }
      }
      return error;
    }

    /** Discounted by the factor by which interpolation may magnify the last term. */
    private double misfit(Series series, double x) {
      return function.apply(x).minus(series.at(x)).abs() / 8;
    }
  }
}

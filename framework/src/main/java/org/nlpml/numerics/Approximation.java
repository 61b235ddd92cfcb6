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
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/**
 * A function fitted by bisection, with the points where it was found not to be smooth.
 *
 * @param function the fit
 * @param breakpoints the inner points of a jump, a kink or a singularity
 * @param misfit the L² norm of the error on the pieces that missed their tolerance
 */
public record Approximation(Piecewise function, List<Double> breakpoints, double misfit) {
  /** The accuracy that a fit can be asked for, relative to its magnitude. */
  public static final double ROUNDING = 1e-14;

  private static final int MOST_PIECES = 20_000;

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
    double[] found = singularPoints(pieces, edges);
    if (found.length > 0) {
      // With an edge on each such point, the many pieces that closed in on it are not needed.
      pieces = fitter.bisect(Grids.union(edges, found), 1e-8);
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

  /** Whether value or slope differ across an edge by far more than the fits' errors explain. */
  private static boolean isBreak(Piece left, Piece right) {
    double x = right.series.from();
    double error = Math.max(left.error, left.allowed) + Math.max(right.error, right.allowed);
    double width = Math.min(left.series.width(), right.series.width());
    return left.series.at(x).minus(right.series.at(x)).abs() > 1e3 * error
        || left.series.derivative().at(x).minus(right.series.derivative().at(x)).abs() * width
            > 1e5 * error;
  }

  /** The points on which bisection closed in: the narrowest piece of each run of tiny ones. */
  private static double[] singularPoints(List<Piece> pieces, double[] edges) {
    DoubleStream.Builder found = DoubleStream.builder();
    Series narrowest = null;
    for (int i = 0; i <= pieces.size(); i++) {
      Series series = i < pieces.size() ? pieces.get(i).series : null;
      if (series != null && series.width() < 1e-7 * Math.abs(series.middle())) {
        narrowest = narrowest == null || series.width() < narrowest.width() ? series : narrowest;
      } else if (narrowest != null) {
        double point = roundest(narrowest.middle(), 2 * narrowest.width());
        int near = Grids.interval(edges, point);
        if (Math.min(point - edges[near], edges[near + 1] - point) > 4 * narrowest.width()) {
          found.add(point);
        }
        narrowest = null;
      }
    }
    return found.build().toArray();
  }

  private static double roundest(double x, double slack) {
    double rounded = Double.parseDouble(Numbers.rounded(x, 6));
    return Math.abs(rounded - x) <= slack ? rounded : x;
  }

  private static final class Fitter {
    private final DoubleFunction<Complex> function;
    private final double[] probes;
    private final ToDoubleFunction<Series> allowed;
    private final double span;

    Fitter(
        DoubleFunction<Complex> function,
        double[] probes,
        ToDoubleFunction<Series> allowed,
        double span) {
      this.function = function;
      this.probes = probes;
      this.allowed = allowed;
      this.span = span;
    }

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
        // A small error that halving lessens on neither side is the function's own noise.
        if (piece.error < 1e4 * piece.allowed
            && Math.min(left.error, right.error) > piece.error / 8
            && left.error > left.allowed
            && right.error > right.allowed) {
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
      if (error <= limit) {
        // A jump could hide between an end and the nearest node.
        double inset =
            Math.min(
                1e-3 * series.width(),
                (from == 0 || to == 0 ? 1e-6 : slack) * Math.abs(series.middle()));
        error = Math.max(error, Math.max(misfit(series, from + inset), misfit(series, to - inset)));
        for (int i = probes.length < 2 ? probes.length : Grids.interval(probes, from);
            i < probes.length && probes[i] < to;
            i++) {
          error =
              probes[i] > from + inset && probes[i] < to - inset
                  ? Math.max(error, misfit(series, probes[i]))
                  : error;
        }
      }
      return new Piece(series, error, limit);
    }

    /** Discounted by the factor by which interpolation may magnify the last term. */
    private double misfit(Series series, double x) {
      return function.apply(x).minus(series.at(x)).abs() / 8;
    }
  }
}

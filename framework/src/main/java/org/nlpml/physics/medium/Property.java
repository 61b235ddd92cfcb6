package org.nlpml.physics.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nlpml.advice.MediumCause;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.problem.FormulaFit;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;

/** One property of a medium, fitted to rounding on (-l, l) and constant beyond. */
final class Property {
  /** Values that differ by a smaller share are the same. */
  private static final double SAME = 5e-14;

  private final double l;
  private final List<Series> pieces = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final List<Double> breakpoints = new ArrayList<>();
  private final double[] edges;
  private final Complex left;
  private final Complex right;

  /** With no parts it is 1. Throws an {@link InvalidSettingException} if it is not finite. */
  Property(List<MediumProperties.Part> parts, double l) {
    this.l = l;
    if (parts.isEmpty()) {
      add(Series.constant(-l, l, Complex.ONE), "medium");
    }
    MediumProperties.Part.within(parts, -l, l).forEach(this::fit);
    edges =
        DoubleStream.concat(pieces.stream().mapToDouble(Series::from), DoubleStream.of(l))
            .toArray();
    left = pieces.get(0).at(-l);
    right = pieces.get(pieces.size() - 1).at(l);
    for (double end : new double[] {-l, l}) {
      Series piece = pieces.get(Grids.interval(edges, end));
      if (piece.derivative().at(end).abs() * l > 1e-11 * piece.magnitude()) {
        breakpoints.add(end);
      }
    }
  }

  private void fit(MediumProperties.Part part) {
    Formula formula = part.formula().plugin();
    int first = pieces.size();
    if (part.constant() && formula.at(0).isFinite()) {
      add(Series.constant(part.from(), part.to(), formula.at(0)), part.key());
    } else {
      FormulaFit fit = new FormulaFit(part.key(), formula, part.from(), part.to());
      if (fit.misfit() > 1e-6) {
        throw new InvalidSettingException(part.key(), MediumCause.TOO_ROUGH.with());
      }
      for (Series piece : fit.function().pieces()) {
        if (piece.width() < 1e-14 * l && piece.from() > part.from() && piece.to() < part.to()) {
          // The sliver that holds a jump overshoots, and the piece before it serves.
          continue;
        }
        boolean flat = piece.magnitudeFrom(1) <= SAME * piece.magnitude();
        add(
            flat
                ? Series.constant(piece.from(), piece.to(), fit.at(piece.middle()))
                : piece.trimmed(3e-16 * piece.magnitude()),
            part.key());
      }
      Arrays.stream(fit.breakpoints()).forEach(breakpoints::add);
    }
    if (first > 0 && first < pieces.size() && pieces.get(first).from() == part.from()) {
      breakpoints.add(part.from());
    }
  }

  /** Joins equal constants, so that a uniform stretch is one piece. */
  private void add(Series piece, String key) {
    Series last = pieces.isEmpty() ? piece : pieces.get(pieces.size() - 1);
    if (!pieces.isEmpty()
        && last.size() == 1
        && piece.size() == 1
        && last.coefficient(0).minus(piece.coefficient(0)).abs() <= SAME * piece.magnitude()) {
      pieces.set(pieces.size() - 1, Series.constant(last.from(), piece.to(), last.coefficient(0)));
    } else {
      pieces.add(piece);
      keys.add(key);
    }
  }

  Complex at(double x) {
    return x <= -l ? left : x >= l ? right : pieces.get(Grids.interval(edges, x)).at(x);
  }

  double[] edges() {
    return edges.clone();
  }

  double[] breakpoints() {
    return Grids.union(breakpoints.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Whether it is constant on the open interval, which may reach beyond the domain. */
  boolean isConstant(double from, double to) {
    if (to <= -l || from >= l) {
      return true;
    }
    int piece = Grids.interval(edges, from + 1e-12 * l);
    return pieces.get(piece).size() == 1 && Math.min(to, l) <= edges[piece + 1] + 1e-12 * l;
  }

  /** How far in from both ends it keeps the values there; infinite if it is uniform. */
  double plateau() {
    return Stream.of(pieces.get(0), pieces.get(pieces.size() - 1))
        .mapToDouble(
            end -> end.size() > 1 ? 0 : pieces.size() == 1 ? Double.POSITIVE_INFINITY : end.width())
        .min()
        .orElseThrow();
  }

  /** The thin pieces that change it by more than a share of its integral, or of its inverse's. */
  List<Least> thinnerThan(double width, double share) {
    List<Least> thin = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Series piece = pieces.get(i);
      double contrast = piece.coefficient(0).abs() / at(piece.from() - width).abs();
      if (piece.width() < width && Math.max(contrast, 1 / contrast) * piece.width() > share * l) {
        thin.add(new Least(piece.width(), piece.from(), keys.get(i)));
      }
    }
    return thin;
  }

  /** A least value, with its place and the setting that gave it. */
  record Least(double value, double x, String key) {}

  /** The least of some real function of the property, which is closed in on between samples. */
  Least least(ToDoubleFunction<Complex> part) {
    Least least = new Least(Double.POSITIVE_INFINITY, 0, "");
    double reached =
        pieces.stream()
            .mapToDouble(piece -> part.applyAsDouble(piece.at(piece.middle())))
            .min()
            .orElseThrow();
    for (int i = 0; i < pieces.size(); i++) {
      Series piece = pieces.get(i);
      // Of a table's many cubics, few come near the least.
      if (pieces.size() > 1000
          && floor(piece, part)
              >= (least.value() > reached ? Math.nextUp(reached) : least.value())) {
        continue;
      }
      double x = piece.middle();
      double width = piece.size() == 1 ? 0 : piece.width();
      for (; width > 1e-8 * piece.width(); width /= 16) {
        for (double trial :
            Grids.uniform(Math.max(piece.from(), x - width), Math.min(piece.to(), x + width), 32)) {
          x = part.applyAsDouble(piece.at(trial)) < part.applyAsDouble(piece.at(x)) ? trial : x;
        }
      }
      double value = part.applyAsDouble(piece.at(x));
      least = value < least.value() ? new Least(value, x, keys.get(i)) : least;
    }
    return least;
  }

  /** The least of some samples, less their spread. */
  private static double floor(Series piece, ToDoubleFunction<Complex> part) {
    DoubleSummaryStatistics seen =
        Arrays.stream(Grids.uniform(piece.from(), piece.to(), 4))
            .map(x -> part.applyAsDouble(piece.at(x)))
            .summaryStatistics();
    return 2 * seen.getMin() - seen.getMax();
  }

  double greatest(ToDoubleFunction<Complex> part) {
    return -least(value -> -part.applyAsDouble(value)).value();
  }
}

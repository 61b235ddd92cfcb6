package org.nlpml.physics.box;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.BoxCause;
import org.nlpml.formula.GridLines;
import org.nlpml.formula.Inspectable;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Body;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Numbers;

/**
 * A study's source or contrast, with what fitting it along grid lines finds.
 *
 * <p>The lines are a regular few and those through each narrow feature. A breakpoint that several
 * of them share is a grid line's, and any other belongs to a curve.
 */
public final class FittedSurface implements Body.Data {
  /** Places along each axis in the plane: regular ones, and at most so many through features. */
  private static final int REGULAR_LINES = 23;

  private static final int MOST_LINES = 200;

  /** The same two in space, where their square counts. */
  private static final int FEW_LINES = 7;

  /** No more intervals are added than this; a function that needs more is rough. */
  private static final int MOST_ADDED = 64;

  /** Breakpoints this near, as a share of l, are one. */
  private static final double SAME = 1e-10;

  private final String key;
  private final GridLines formula;
  private final double l;
  private final double zero;
  private final double unit;
  private final List<List<GridLine>> slices = new ArrayList<>();
  private final List<double[]> breakpoints = new ArrayList<>();
  private final double peak;

  /** The largest modulus on the box's edge, relative to the peak. */
  private final double cutOff;

  private final boolean rough;

  /**
   * Fits {@code (formula - zero)/unit}.
   *
   * @throws InvalidSettingException if it is not finite
   */
  public FittedSurface(String key, GridLines formula, double l, double zero, double unit) {
    this.key = key;
    this.formula = formula;
    this.l = l;
    this.zero = zero;
    this.unit = unit;
    List<double[]> places =
        axes()
            .mapToObj(
                axis ->
                    Grids.union(
                        regular(formula.dimensions() > 2 ? FEW_LINES : REGULAR_LINES),
                        few(formula.throughFeatures(axis, l))))
            .toList();
    peak =
        axes()
            .mapToDouble(
                axis ->
                    lines(axis, places).stream()
                        .mapToDouble(point -> largest(axis, point))
                        .max()
                        .orElseThrow())
            .max()
            .orElseThrow();
    axes().forEach(axis -> slices.add(new ArrayList<>(sliced(axis, places))));
    // A thin strip along one axis shows on the lines across it, and is then sliced lengthwise too.
    for (int axis = 0; axis < formula.dimensions(); axis++) {
      int along = axis;
      if (axes().anyMatch(other -> other != along && shared(other).length > 0)) {
        slices(axis)
            .addAll(
                sliced(
                    axis,
                    axes()
                        .mapToObj(
                            other ->
                                few(new CompositeRule(Grids.cut(-l, l, shared(other)), 3).points))
                        .toList()));
      }
    }
    cutOff = axes().mapToDouble(this::atEnds).max().orElseThrow();
    axes()
        .forEach(
            axis ->
                breakpoints.add(
                    Grids.union(
                        shared(axis),
                        atEnds(axis) > 1e-13 ? new double[] {-l, l} : new double[0])));
    rough = axes().anyMatch(this::isRoughAlong);
  }

  private IntStream axes() {
    return IntStream.range(0, formula.dimensions());
  }

  /** A point on each line along an axis, through all the places on the others. */
  private List<double[]> lines(int axis, List<double[]> places) {
    return Lists.cartesianProduct(
            axes()
                .mapToObj(other -> other == axis ? List.of(0.0) : Doubles.asList(places.get(other)))
                .toList())
        .stream()
        .map(Doubles::toArray)
        .toList();
  }

  /** Off the round numbers, and lopsided, so that mirror images share no line. */
  private double[] regular(int count) {
    return IntStream.range(0, count).mapToDouble(i -> l * (2 * (i + 0.618) / count - 1)).toArray();
  }

  private double[] few(double[] lines) {
    int stride = 1 + lines.length / (formula.dimensions() > 2 ? FEW_LINES + 1 : MOST_LINES);
    return IntStream.range(0, lines.length / stride).mapToDouble(i -> lines[i * stride]).toArray();
  }

  private List<GridLine> slices(int axis) {
    return slices.get(axis);
  }

  private double[] probes(Inspectable line) {
    return Grids.union(regular(32), line.probes(-l, l, l / 16));
  }

  private double largest(int axis, double[] at) {
    Inspectable line = formula.along(axis, at);
    return Arrays.stream(probes(line))
        .map(t -> finite(line, axis, t, at).abs())
        .max()
        .orElseThrow();
  }

  private List<GridLine> sliced(int axis, List<double[]> places) {
    double noise = 10 * Approximation.ROUNDING * Math.max(peak, Math.abs(zero / unit));
    return lines(axis, places).stream()
        .map(
            at -> {
              Cancellation.check();
              Inspectable line = formula.along(axis, at);
              Approximation fit =
                  Approximation.of(
                      t -> finite(line, axis, t, at),
                      new double[] {-l, 0, l},
                      probes(line),
                      piece -> noise + Approximation.ROUNDING * piece.magnitude());
              return new GridLine(at, fit.function(), fit.breakpoints());
            })
        .toList();
  }

  private Complex finite(Formula line, int axis, double t, double[] at) {
    Complex value = line.at(t);
    // A formula such as sin(x)/x has removable gaps.
    value =
        value.isFinite()
            ? value
            : formula
                .along(axis, Arrays.stream(at).map(x -> x + 1e-14 * l).toArray())
                .at(t + 2e-14 * l);
    if (!(value.abs() < 1e100)) {
      throw new InvalidSettingException(key, BoxCause.NOT_FINITE.with(place(axis, t, at)));
    }
    return value.minus(zero).over(unit);
  }

  private static String place(int axis, double t, double[] line) {
    return "("
        + String.join(", ", List.of("x", "y", "z").subList(0, line.length))
        + ") = "
        + IntStream.range(0, line.length)
            .mapToObj(n -> Numbers.brief(n == axis ? t : line[n]))
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The breakpoints that three or more lines share. */
  private double[] shared(int axis) {
    double[] all =
        slices(axis).stream()
            .flatMap(slice -> slice.breakpoints().stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    DoubleStream.Builder found = DoubleStream.builder();
    for (int from = 0, to = 0; from < all.length; from = to) {
      while (to < all.length && all[to] - all[from] <= SAME * l) {
        to++;
      }
      if (to - from >= Math.min(3, slices(axis).size())
          && Math.abs(all[from]) < l * (1 - 1e3 * SAME)) {
        found.add(all[(from + to) / 2]);
      }
    }
    return found.build().toArray();
  }

  private double atEnds(int axis) {
    return slices(axis).stream()
            .flatMapToDouble(s -> DoubleStream.of(-l, l).map(x -> s.function().value(x).abs()))
            .max()
            .orElseThrow()
        / Math.max(Double.MIN_NORMAL, Math.max(peak, Math.abs(zero / unit)));
  }

  private boolean isRoughAlong(int axis) {
    double[] edges = Grids.cut(-l, l, breakpoints(axis));
    return IntStream.range(1, edges.length)
            .anyMatch(
                i ->
                    slices(axis).stream()
                        .anyMatch(s -> s.breaksIn(edges[i - 1], edges[i], SAME * l).length > 0))
        || halved(axis, edges, 21, 1e-6).isEmpty();
  }

  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    double[] x = axes[0];
    IntStream.range(0, re.length / Math.max(1, x.length))
        .parallel()
        .forEach(
            row -> {
              Cancellation.check();
              double[] point = new double[axes.length];
              boolean inside = true;
              for (int axis = 1, rest = row; axis < axes.length; rest /= axes[axis++].length) {
                point[axis] = axes[axis][rest % axes[axis].length];
                inside &= Math.abs(point[axis]) <= l;
              }
              Formula line = formula.along(0, point);
              for (int i = 0; i < x.length; i++) {
                Complex value =
                    inside && Math.abs(x[i]) <= l ? finite(line, 0, x[i], point) : Complex.ZERO;
                re[row * x.length + i] = value.re();
                im[row * x.length + i] = value.im();
              }
            });
  }

  @Override
  public double[] breakpoints(int axis) {
    return breakpoints.get(axis).clone();
  }

  @Override
  public boolean isRough() {
    return rough;
  }

  @Override
  public double[] refined(int axis, double[] edges, int degree, double tolerance) {
    double[] start =
        Grids.union(
            edges,
            Arrays.stream(breakpoints(axis))
                .filter(x -> Arrays.stream(edges).allMatch(edge -> Math.abs(edge - x) > SAME * l))
                .toArray());
    for (double allowed = tolerance; allowed < 1; allowed *= 100) {
      Optional<double[]> found = halved(axis, start, degree, allowed);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return CompositeRule.divided(start, 4 * l / MOST_ADDED);
  }

  private Optional<double[]> halved(int axis, double[] start, int degree, double tolerance) {
    double norm = slices(axis).stream().mapToDouble(s -> s.function().norm()).max().orElseThrow();
    double allowed = tolerance * norm + 1e-13 * Math.abs(zero / unit) * Math.sqrt(l);
    List<GridLine> seen = slices(axis).stream().filter(s -> s.function().norm() > allowed).toList();
    List<Double> edges = new ArrayList<>(Arrays.stream(start).boxed().toList());
    for (int i = 1; i < edges.size(); ) {
      Cancellation.check();
      double from = edges.get(i - 1);
      double to = edges.get(i);
      if (edges.size() > start.length + MOST_ADDED) {
        return Optional.empty();
      } else if (to - from > 1e-7 * l && misses(seen, from, to, degree, allowed)) {
        edges.add(i, (from + to) / 2);
      } else {
        i++;
      }
    }
    return Optional.of(edges.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** A curved jump is never matched. It is only closed in on while it lies well within. */
  private boolean misses(List<GridLine> seen, double from, double to, int degree, double allowed) {
    double extent = -1;
    for (GridLine slice : seen) {
      double[] breaks = slice.breaksIn(from, to, SAME * l);
      if (breaks.length > 0) {
        double span = breaks[breaks.length - 1] - breaks[0];
        extent = Math.max(extent, breaks.length == 1 ? to - from : span);
      } else if (slice.missed(from, to, degree) > allowed) {
        return true;
      }
    }
    return extent >= 0 && to - from > Math.min(l / 3, Math.max(2 * extent, 1e-6 * l));
  }

  /** Whether it is zero on every line. */
  public boolean isZero() {
    return slices.stream().flatMap(List::stream).allMatch(s -> s.function().norm() == 0);
  }

  /** Tells what the user should know of it, under a name. */
  public void remark(String what, Consumer<Advice> warnings, Consumer<Advice> notes) {
    if (cutOff > 1e-8) {
      notes.accept(BoxCause.CUT_OFF.with(what, cutOff));
    }
    double unseen = unseen();
    if (unseen > 0.01) {
      warnings.accept(BoxCause.THIN_CURVE.with(what, 100 * unseen));
    }
  }

  /**
   * The largest modulus of its formula outside the box, out to twice as far, relative to the peak.
   */
  double beyond() {
    return axes()
            .mapToDouble(
                axis ->
                    slices(axis).stream()
                        .map(slice -> formula.along(axis, slice.through()))
                        .flatMapToDouble(
                            line ->
                                DoubleStream.of(-1, 1)
                                    .flatMap(
                                        sign ->
                                            Arrays.stream(
                                                Grids.uniform(
                                                    sign * l * (1 + 1e-9), sign * 2 * l, 12)))
                                    .map(t -> line.at(t).minus(zero).over(unit).abs()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0))
            .max()
            .orElseThrow()
        / Math.max(peak, Math.abs(zero / unit));
  }

  /** The share of its weight that lies in curves too thin for any grid's quadrature to see. */
  private double unseen() {
    double most = 0;
    for (int axis = 0; rough && axis < formula.dimensions(); axis++) {
      double[] edges = refined(axis, new double[] {-l, l}, 21, 1e-6);
      CompositeRule rule = new CompositeRule(CompositeRule.divided(edges, l / 16), 24);
      double lost = 0;
      double all = 0;
      for (GridLine slice : slices(axis)) {
        ComplexSum missing = new ComplexSum();
        slice.function().pieces().forEach(piece -> missing.add(piece.integral(), 1));
        for (int i = 0; i < rule.points.length; i++) {
          missing.add(slice.function().value(rule.points[i]), -rule.weights[i]);
        }
        lost += missing.value().abs();
        all += slice.weight();
      }
      most = Math.max(most, lost / all);
    }
    return most;
  }

  /** Whether its imaginary part is anywhere negative, beyond rounding. */
  boolean dipsBelowTheAxis() {
    return slices(0).stream()
        .flatMap(slice -> slice.function().pieces().stream())
        .anyMatch(piece -> piece.at(piece.middle()).im() < -1e-9 * peak);
  }

  /** A place where it passes continuously through a real level. */
  Optional<String> crossing(double level) {
    for (int axis = 0; level <= 2 * peak && axis < formula.dimensions(); axis++) {
      for (GridLine slice : slices(axis)) {
        for (Series piece : slice.function().pieces()) {
          double[] t = Grids.uniform(piece.from(), piece.to(), piece.width() > 1e-7 * l ? 16 : 1);
          for (int i = 1; i < t.length && t.length > 2; i++) {
            Complex before = piece.at(t[i - 1]).minus(level);
            Complex after = piece.at(t[i]).minus(level);
            if (before.re() * after.re() < 0 && Math.abs(before.im() + after.im()) < 1e-9 * peak) {
              double x = t[i - 1] + (t[i] - t[i - 1]) * before.re() / (before.re() - after.re());
              return Optional.of(place(axis, x, slice.through()));
            }
          }
        }
      }
    }
    return Optional.empty();
  }
}

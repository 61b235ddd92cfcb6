package org.nlpml.physics.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.PlaneCause;
import org.nlpml.formula.Inspectable;
import org.nlpml.formula.Surface;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.report.chart.Axis;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Numbers;

/**
 * A study's source or contrast, with what fitting it along grid lines finds.
 *
 * <p>The lines are a regular few and those through each narrow feature. A breakpoint that several
 * of them share is a grid line's, and any other belongs to a curve.
 */
public final class FittedSurface implements PlaneProblem.Coefficient {
  private static final int REGULAR_LINES = 23;
  private static final int MOST_LINES = 200;

  /** No more intervals are added than this; a function that needs more is rough. */
  private static final int MOST_ADDED = 64;

  /** Breakpoints this near, as a share of l, are one. */
  private static final double SAME = 1e-10;

  private final String key;
  private final Surface formula;
  private final double l;
  private final double zero;
  private final double unit;
  private final Map<Axis, List<Slice>> slices = new EnumMap<>(Axis.class);
  private final Map<Axis, double[]> breakpoints = new EnumMap<>(Axis.class);
  private final double peak;

  /** The largest modulus on the square's edge, relative to the peak. */
  final double cutOff;

  private final boolean rough;

  /**
   * Fits {@code (formula - zero)/unit}.
   *
   * @throws InvalidSettingException if it is not finite
   */
  FittedSurface(String key, Surface formula, double l, double zero, double unit) {
    this.key = key;
    this.formula = formula;
    this.l = l;
    this.zero = zero;
    this.unit = unit;
    Map<Axis, double[]> lines = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      lines.put(
          axis,
          Grids.union(
              regular(REGULAR_LINES), few(formula.throughFeatures(axis == Axis.X ? 1 : 0, l))));
    }
    peak =
        Arrays.stream(Axis.values())
            .flatMapToDouble(axis -> Arrays.stream(lines.get(axis)).map(at -> largest(axis, at)))
            .max()
            .orElseThrow();
    lines.forEach((axis, at) -> slices.put(axis, new ArrayList<>(sliced(axis, at))));
    // A thin strip along one axis shows on the lines across it, and is then sliced lengthwise too.
    for (Axis axis : Axis.values()) {
      double[] edges = Grids.cut(-l, l, shared(other(axis)));
      if (edges.length > 2) {
        slices(axis).addAll(sliced(axis, few(new CompositeRule(edges, 3).points)));
      }
    }
    cutOff = Math.max(atEnds(Axis.X), atEnds(Axis.Y));
    for (Axis axis : Axis.values()) {
      double[] ends = atEnds(axis) > 1e-13 ? new double[] {-l, l} : new double[0];
      breakpoints.put(axis, Grids.union(shared(axis), ends));
    }
    rough = Arrays.stream(Axis.values()).anyMatch(this::isRoughAlong);
  }

  private static Axis other(Axis axis) {
    return axis == Axis.X ? Axis.Y : Axis.X;
  }

  /** Off the round numbers, and lopsided, so that mirror images share no line. */
  private double[] regular(int count) {
    return IntStream.range(0, count).mapToDouble(i -> l * (2 * (i + 0.618) / count - 1)).toArray();
  }

  private static double[] few(double[] lines) {
    int stride = 1 + lines.length / MOST_LINES;
    return IntStream.range(0, lines.length / stride).mapToDouble(i -> lines[i * stride]).toArray();
  }

  private List<Slice> slices(Axis axis) {
    return Objects.requireNonNull(slices.get(axis));
  }

  private double[] probes(Inspectable line) {
    return Grids.union(regular(32), line.probes(-l, l, l / 16));
  }

  private double largest(Axis axis, double at) {
    Inspectable line = formula.along(axis == Axis.X ? 0 : 1, at, at);
    return Arrays.stream(probes(line))
        .map(t -> finite(line, axis, t, at).abs())
        .max()
        .orElseThrow();
  }

  private List<Slice> sliced(Axis axis, double[] lines) {
    double noise = 10 * Approximation.ROUNDING * Math.max(peak, Math.abs(zero / unit));
    return Arrays.stream(lines)
        .mapToObj(
            at -> {
              Cancellation.check();
              Inspectable line = formula.along(axis == Axis.X ? 0 : 1, at, at);
              Approximation fit =
                  Approximation.of(
                      t -> finite(line, axis, t, at),
                      new double[] {-l, 0, l},
                      probes(line),
                      piece -> noise + Approximation.ROUNDING * piece.magnitude());
              return new Slice(at, fit.function(), fit.breakpoints());
            })
        .toList();
  }

  private Complex finite(Formula line, Axis axis, double t, double at) {
    Complex value = line.at(t);
    // A formula such as sin(x)/x has removable gaps.
    value =
        value.isFinite()
            ? value
            : formula
                .along(axis == Axis.X ? 0 : 1, at + 1e-14 * l, at + 1e-14 * l)
                .at(t + 2e-14 * l);
    if (!(value.abs() < 1e100)) {
      throw new InvalidSettingException(
          key, PlaneCause.NOT_FINITE.with(axis == Axis.X ? place(t, at) : place(at, t)));
    }
    return value.minus(zero).over(unit);
  }

  private static String place(double x, double y) {
    return "(x, y) = (" + Numbers.brief(x) + ", " + Numbers.brief(y) + ")";
  }

  /** The breakpoints that three or more lines share. */
  private double[] shared(Axis axis) {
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
      if (to - from >= 3 && Math.abs(all[from]) < l * (1 - 1e3 * SAME)) {
        found.add(all[(from + to) / 2]);
      }
    }
    return found.build().toArray();
  }

  private double atEnds(Axis axis) {
    return slices(axis).stream()
            .flatMapToDouble(s -> DoubleStream.of(-l, l).map(x -> s.function().value(x).abs()))
            .max()
            .orElseThrow()
        / Math.max(Double.MIN_NORMAL, Math.max(peak, Math.abs(zero / unit)));
  }

  private boolean isRoughAlong(Axis axis) {
    double[] edges = Grids.cut(-l, l, breakpoints(axis));
    return IntStream.range(1, edges.length)
            .anyMatch(
                i ->
                    slices(axis).stream()
                        .anyMatch(s -> s.breaksIn(edges[i - 1], edges[i], SAME * l).length > 0))
        || halved(axis, edges, 21, 1e-6).isEmpty();
  }

  @Override
  public void sample(double[] x, double[] y, double[][] re, double[][] im) {
    for (int j = 0; j < y.length; j++) {
      Cancellation.check();
      Formula line = formula.along(0, 0, y[j]);
      for (int i = 0; i < x.length; i++) {
        boolean inside = Math.abs(x[i]) <= l && Math.abs(y[j]) <= l;
        Complex value = inside ? finite(line, Axis.X, x[i], y[j]) : Complex.ZERO;
        re[j][i] = value.re();
        im[j][i] = value.im();
      }
    }
  }

  @Override
  public double[] breakpoints(Axis axis) {
    return Objects.requireNonNull(breakpoints.get(axis)).clone();
  }

  @Override
  public boolean isRough() {
    return rough;
  }

  @Override
  public double[] refined(Axis axis, double[] edges, int degree, double tolerance) {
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

  private Optional<double[]> halved(Axis axis, double[] start, int degree, double tolerance) {
    double norm = slices(axis).stream().mapToDouble(s -> s.function().norm()).max().orElseThrow();
    double allowed = tolerance * norm + 1e-13 * Math.abs(zero / unit) * Math.sqrt(l);
    List<Slice> seen = slices(axis).stream().filter(s -> s.function().norm() > allowed).toList();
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
  private boolean misses(List<Slice> seen, double from, double to, int degree, double allowed) {
    double extent = -1;
    for (Slice slice : seen) {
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
  boolean isZero() {
    return slices.values().stream().flatMap(List::stream).allMatch(s -> s.function().norm() == 0);
  }

  /** The share of its weight that lies in curves too thin for any grid's quadrature to see. */
  double unseen() {
    double most = 0;
    for (Axis axis : rough ? Axis.values() : new Axis[0]) {
      double[] edges = refined(axis, new double[] {-l, l}, 21, 1e-6);
      CompositeRule rule = new CompositeRule(CompositeRule.divided(edges, l / 16), 24);
      double lost = 0;
      double all = 0;
      for (Slice slice : slices(axis)) {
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
    return slices(Axis.X).stream()
        .flatMap(slice -> slice.function().pieces().stream())
        .anyMatch(piece -> piece.at(piece.middle()).im() < -1e-9 * peak);
  }

  /** A place where it passes continuously through a real level. */
  Optional<String> crossing(double level) {
    for (Axis axis : level <= 2 * peak ? Axis.values() : new Axis[0]) {
      for (Slice slice : slices(axis)) {
        for (Series piece : slice.function().pieces()) {
          double[] t = Grids.uniform(piece.from(), piece.to(), piece.width() > 1e-7 * l ? 16 : 1);
          for (int i = 1; i < t.length && t.length > 2; i++) {
            Complex before = piece.at(t[i - 1]).minus(level);
            Complex after = piece.at(t[i]).minus(level);
            if (before.re() * after.re() < 0 && Math.abs(before.im() + after.im()) < 1e-9 * peak) {
              double x = t[i - 1] + (t[i] - t[i - 1]) * before.re() / (before.re() - after.re());
              return Optional.of(axis == Axis.X ? place(x, slice.at()) : place(slice.at(), x));
            }
          }
        }
      }
    }
    return Optional.empty();
  }
}

package org.nlpml.physics.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Body;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Source;

/** A real formula or table on an interval, fitted with its jumps, and zero outside it. */
public final class LineData implements Body.Data, Source {
  private static final int MOST_HALVINGS = 30;
  private final DoubleFunction<Complex> function;
  private final double[] panels;
  private final double[] breakpoints;
  private final double noise;

  LineData(DoubleFunction<Complex> function, double[] panels, double[] breakpoints, double noise) {
    this.function = function;
    this.panels = panels;
    this.breakpoints = breakpoints;
    this.noise = noise;
  }

  @Override
  public Complex at(double x) {
    return x < panels[0] || x > panels[panels.length - 1] ? Complex.ZERO : function.apply(x);
  }

  @Override
  public Complex at(double... point) {
    return at(point[0]);
  }

  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    Arrays.setAll(re, i -> at(axes[0][i]).re());
    Arrays.fill(im, 0);
  }

  @Override
  public double[] breakpoints() {
    return breakpoints.clone();
  }

  @Override
  public double[] breakpoints(int axis) {
    return breakpoints();
  }

  @Override
  public double[] panels() {
    return panels.clone();
  }

  @Override
  public double noise() {
    return noise;
  }

  @Override
  public boolean isRough() {
    return false;
  }

  /**
   * A function that is rough or narrow wherever one of some is. Their phases differ, so that none
   * cancels another.
   */
  static LineData blend(List<LineData> parts) {
    List<Complex> factors =
        IntStream.range(0, parts.size())
            .mapToObj(i -> Complex.polar(1 / parts.get(i).peak(), i))
            .toList();
    return new LineData(
        x ->
            IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).at(x).times(factors.get(i)))
                .reduce(Complex.ZERO, Complex::plus),
        Grids.union(parts.stream().map(LineData::panels).toArray(double[][]::new)),
        Grids.union(parts.stream().map(part -> part.breakpoints).toArray(double[][]::new)),
        parts.stream().mapToDouble(LineData::noise).sum());
  }

  double peak() {
    return Arrays.stream(new CompositeRule(panels, 8).points)
        .map(x -> at(x).abs())
        .max()
        .orElseThrow();
  }

  @Override
  public double[] refined(int axis, double[] edges, int degree, double tolerance) {
    double[] start = Grids.union(edges, breakpoints);
    double allowed = tolerance * peak();
    DoubleStream.Builder found = DoubleStream.builder().add(start[0]);
    for (int i = 1; i < start.length; i++) {
      halve(start[i - 1], start[i], degree, allowed, MOST_HALVINGS, found);
    }
    return found.build().toArray();
  }

  private void halve(
      double from, double to, int degree, double allowed, int left, DoubleStream.Builder found) {
    Series fit = Series.fit(this::at, from, to);
    if (left > 0
        && (fit.magnitudeFrom(degree + 1) > allowed + fit.noise()
            || Arrays.stream(new CompositeRule(Grids.cut(from, to, panels), 2).points)
                .anyMatch(x -> at(x).minus(fit.at(x)).abs() > 10 * (allowed + fit.noise())))) {
      halve(from, fit.middle(), degree, allowed, left - 1, found);
      halve(fit.middle(), to, degree, allowed, left - 1, found);
    } else {
      found.add(to);
    }
  }
}

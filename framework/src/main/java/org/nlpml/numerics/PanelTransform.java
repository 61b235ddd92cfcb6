package org.nlpml.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.nlpml.spi.Complex;
import org.nlpml.support.Lazy;

/**
 * The integral {@code ∫ (1 - cos zr) g(r) dr} of one fitted piece, at a cost that does not grow
 * with z: by its moments for tiny z, by Gauss's rule for moderate z, and exactly, through spherical
 * Bessel functions, for large z.
 */
public final class PanelTransform {
  private final Series series;
  private final WeightedNodes coarse;
  private final Lazy<WeightedNodes> fine;
  private final Lazy<Series> timesDistance;
  private final Complex second;
  private final Complex fourth;

  public PanelTransform(Series series) {
    this.series = series;
    coarse = new WeightedNodes(series, GaussRule.of(Series.TERMS));
    fine = new Lazy<>(() -> new WeightedNodes(series, GaussRule.of(2 * Series.TERMS)));
    timesDistance =
        new Lazy<>(() -> Series.fit(r -> series.at(r).times(r), series.from(), series.to()));
    second = coarse.sum(r -> r * r);
    fourth = coarse.sum(r -> r * r * r * r);
  }

  public Complex moment() {
    return second;
  }

  public Complex versine(double z) {
    if (z * series.to() < 1e-4) {
      return second.minus(fourth.times(z * z / 12)).times(z * z / 2);
    }
    if (oscillates(z)) {
      return series.integral().minus(oscillatory(series, z, 0));
    }
    // 1 - cos would cancel for small arguments.
    return samples(z).sum(r -> 2 * Math.pow(Math.sin(z * r / 2), 2));
  }

  /** The derivative of {@link #versine} in z. */
  public Complex versineSlope(double z) {
    return oscillates(z)
        ? oscillatory(timesDistance.get(), z, 3)
        : samples(z).sum(r -> r * Math.sin(z * r));
  }

  public double from() {
    return series.from();
  }

  /**
   * {@link #versineSlope} of this piece and all the smooth tail after it, by parts, for large zr.
   */
  public double slopeFromHereOn(double z) {
    Series g = timesDistance.get();
    double sum = 0;
    for (int n = 0; n < 5; n++, g = g.derivative()) {
      sum += g.at(from()).re() * Math.cos(z * from() + n * Math.PI / 2) / Math.pow(z, n + 1);
    }
    return sum;
  }

  /**
   * Upward recurrence of the Bessel functions is stable only while the argument exceeds the order.
   */
  private boolean oscillates(double z) {
    return z * series.width() / 2 > Series.TERMS;
  }

  private WeightedNodes samples(double z) {
    return z * series.width() < 8 ? coarse : fine.get();
  }

  /** {@code ∫ cos(zr + quarters π/2) g(r) dr}. */
  private static Complex oscillatory(Series g, double z, int quarters) {
    double angle = z * g.width() / 2;
    double cos = Math.cos(z * g.middle());
    double sin = Math.sin(z * g.middle());
    double[] phases = {cos, -sin, -cos, sin};
    double before = Math.cos(angle) / angle;
    double bessel = Math.sin(angle) / angle;
    ComplexSum sum = new ComplexSum();
    for (int n = 0; n < g.size(); n++) {
      sum.add(g.coefficient(n), g.width() * bessel * phases[(n + quarters) % 4]);
      double next = (2 * n + 1) / angle * bessel - before;
      before = bessel;
      bessel = next;
    }
    return sum.value();
  }

  private static final class WeightedNodes {
    private final double[] distances;
    private final ComplexVector weighted;

    WeightedNodes(Series series, GaussRule rule) {
      double half = series.width() / 2;
      distances = new double[rule.size()];
      Arrays.setAll(distances, i -> series.from() + half * (1 + rule.node(i)));
      weighted =
          ComplexVector.of(rule.size(), i -> series.at(distances[i]).times(half * rule.weight(i)));
    }

    Complex sum(DoubleUnaryOperator factor) {
      ComplexSum sum = new ComplexSum();
      for (int i = 0; i < distances.length; i++) {
        sum.add(weighted.get(i), factor.applyAsDouble(distances[i]));
      }
      return sum.value();
    }
  }
}

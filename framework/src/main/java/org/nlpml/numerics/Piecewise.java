package org.nlpml.numerics;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.Source;

/** A function as adjoining {@link Series}. Outside them it is continued by the nearest. */
public final class Piecewise implements Field {
  private final List<Series> pieces;
  private final double[] edges;
  private final Series[] slopes;

  public Piecewise(List<Series> pieces) {
    this.pieces = List.copyOf(pieces);
    edges = new double[pieces.size() + 1];
    slopes = new Series[pieces.size()];
    for (int i = 0; i < slopes.length; i++) {
      edges[i] = pieces.get(i).from();
      edges[i + 1] = pieces.get(i).to();
      slopes[i] = pieces.get(i).derivative();
    }
  }

  /** Fits a function that is known to be resolved between the edges. */
  public static Piecewise fit(DoubleFunction<Complex> function, double[] edges) {
    return new Piecewise(
        IntStream.range(1, edges.length)
            .mapToObj(i -> Series.fit(function, edges[i - 1], edges[i]))
            .toList());
  }

  public static Piecewise of(Source source) {
    return fit(source::at, source.panels());
  }

  /**
   * Fits a function whose features are known to lie at the edges, halving each interval as needed.
   *
   * @param negligible the integral of the error that a piece may have
   */
  public static Piecewise resolve(
      DoubleFunction<Complex> function, double[] edges, double negligible) {
    List<Series> pieces = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      resolve(function, Series.fit(function, edges[i - 1], edges[i]), negligible, 0, pieces);
    }
    return new Piecewise(pieces);
  }

  private static void resolve(
      DoubleFunction<Complex> function,
      Series fit,
      double negligible,
      int depth,
      List<Series> pieces) {
    double allowed = 3e-14 * fit.magnitude() + fit.noise() + negligible / fit.width();
    if (!(fit.tail() > allowed) || depth == 24) {
      pieces.add(fit.trimmed(allowed / 100));
    } else {
      resolve(
          function, Series.fit(function, fit.from(), fit.middle()), negligible, depth + 1, pieces);
      resolve(
          function, Series.fit(function, fit.middle(), fit.to()), negligible, depth + 1, pieces);
    }
  }

  /** The function of -x. */
  public Piecewise mirrored() {
    return new Piecewise(Lists.reverse(pieces).stream().map(Series::mirrored).toList());
  }

  public boolean covers(double x) {
    return x >= edges[0] && x <= edges[edges.length - 1];
  }

  public Complex integral() {
    return pieces.stream().map(Series::integral).reduce(Complex.ZERO, Complex::plus);
  }

  public List<Series> pieces() {
    return pieces;
  }

  public double[] edges() {
    return edges.clone();
  }

  @Override
  public Complex value(double x) {
    return pieces.get(Grids.interval(edges, x)).at(x);
  }

  @Override
  public Complex derivative(double x) {
    return slopes[Grids.interval(edges, x)].at(x);
  }

  /** The L² norm. */
  public double norm() {
    return Math.sqrt(pieces.stream().mapToDouble(Series::energy).sum());
  }

  /** A bound on the L¹ norm. */
  public double mass() {
    return pieces.stream().mapToDouble(piece -> Math.sqrt(piece.energy() * piece.width())).sum();
  }
}

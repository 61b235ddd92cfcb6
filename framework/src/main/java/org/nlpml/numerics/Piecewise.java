package org.nlpml.numerics;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;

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
}

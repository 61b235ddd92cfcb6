package org.nlpml.pml.fourier;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Tensor;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.physics.time.FrameErrors;
import org.nlpml.physics.time.Frames;
import org.nlpml.physics.time.Spectrum;
import org.nlpml.spi.Body;
import org.nlpml.spi.GridFunction;

/**
 * An even grid on the periodic cube (-half, half), with the operator on it and its trigonometric
 * interpolant.
 */
final class PeriodicBox implements Frames.Basis {
  final int points;
  final double half;
  final int dimensions;
  final TrigTransform transform;
  private final Body body;

  /** For each coefficient, its shell: the modes whose wavenumbers have one modulus. */
  private final int[] shells;

  /** μ in each shell. */
  private final double[] symbols;

  final double[] multiplier;

  PeriodicBox(Body body, int points, double half) {
    this.body = body;
    this.points = points;
    this.half = half;
    dimensions = body.dimensions();
    transform = new TrigTransform(dimensions, points);
    long[] squares = new long[(int) Math.pow(points / 2 + 1, dimensions)];
    for (int i = 0; i < squares.length; i++) {
      for (int rest = i; rest > 0; rest /= points / 2 + 1) {
        long mode = rest % (points / 2 + 1);
        squares[i] += mode * mode;
      }
    }
    long[] distinct = Arrays.stream(squares).sorted().distinct().toArray();
    symbols =
        Arrays.stream(distinct)
            .mapToDouble(
                square ->
                    square == 0 ? 0 : body.symbol(Math.PI * Math.sqrt((double) square) / half))
            .toArray();
    shells =
        Arrays.stream(
                transform.spread(
                    Arrays.stream(squares)
                        .mapToDouble(square -> Arrays.binarySearch(distinct, square))
                        .toArray()))
            .mapToInt(shell -> (int) shell)
            .toArray();
    multiplier = ofSymbol(mu -> mu);
  }

  /** A function of μ at each coefficient. It is called once for each distinct value. */
  double[] ofSymbol(DoubleUnaryOperator function) {
    double[] table = Arrays.stream(symbols).map(function).toArray();
    double[] values = new double[shells.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = table[shells[i]];
    }
    return values;
  }

  private double node(int j) {
    return half * (2.0 * j / points - 1);
  }

  /** The values of some data, times a factor; zeros if there are none. */
  double[] sample(Optional<? extends GridFunction> data, double factor) {
    return Tensor.of(
            data,
            Tensor.cube(dimensions, IntStream.range(0, points).mapToDouble(this::node).toArray()))
        .scale(factor)
        .values
        .re;
  }

  /** The weights that integrate an interpolant over the box (-l, l) exactly. */
  double[] weights() {
    double[] modes = new double[points];
    modes[0] = 2 * body.l();
    for (int mode = 1; mode < points / 2; mode++) {
      double xi = Math.PI * mode / half;
      modes[2 * mode] = (mode % 2 == 0 ? 2 : -2) * Math.sin(xi * body.l()) / xi;
    }
    return FrameErrors.weights(new TrigTransform(1, points).inverse(modes, points), dimensions);
  }

  /**
   * The share of some values' norm in the highest modes, from a share of the grid's wavenumbers on.
   */
  double tail(double[] values, double from) {
    double[] energy =
        Spectrum.shells(transform, transform.forward(values, points), dimensions, points);
    return Math.sqrt(
        Arrays.stream(energy).skip((long) (from * points / 2)).sum()
            / Math.max(Double.MIN_NORMAL, Arrays.stream(energy).sum()));
  }

  @Override
  public int size() {
    return points;
  }

  /** The periodic sinc function {@code sin(nθ) cot θ / n} of each node. */
  @Override
  public ComplexMatrix at(double[] places, boolean slopes) {
    ComplexMatrix rows =
        new ComplexMatrix(Frames.within(body.l() + 4 * half / points, places).length, points);
    double step = Math.PI / points;
    double[] sines = IntStream.range(0, points).mapToDouble(j -> Math.sin(j * step)).toArray();
    double[] cosines = IntStream.range(0, points).mapToDouble(j -> Math.cos(j * step)).toArray();
    for (int row = 0; row < places.length; row++) {
      // Angles are taken from the nearest node, so that the small ones keep their digits.
      double cells = (places[row] / half + 1) * points / 2;
      int nearest = (int) Math.rint(cells);
      double offset = (cells - nearest) * step;
      double sin = Math.sin(offset);
      double cos = Math.cos(offset);
      double wave = Math.sin(points * offset) / points;
      double waveSlope = Math.cos(points * offset);
      double own = 0;
      for (int j = 1; j < points; j++) {
        double cotangent =
            (cos * cosines[j] - sin * sines[j]) / (sin * cosines[j] + cos * sines[j]);
        double value =
            (j % 2 == 0 ? 1 : -1)
                * (slopes
                    ? (waveSlope * cotangent - wave * (1 + cotangent * cotangent))
                        * Math.PI
                        / (2 * half)
                    : wave * cotangent);
        rows.re[row][Math.floorMod(nearest - j, points)] = value;
        own -= value;
      }
      rows.re[row][Math.floorMod(nearest, points)] = own + (slopes ? 0 : 1);
    }
    return rows;
  }
}

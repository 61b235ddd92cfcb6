package org.nlpml.physics.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * Finds the root of least imaginary part in the upper half-plane, by Newton's method from the dips
 * of a grid and from the symbol's real maxima. By quadrature the symbol exists only in the strip
 * where the kernel outweighs {@code exp(|Im z| r)}; a root beyond it is out of reach.
 */
record ComplexRoot(UnaryOperator<Complex> symbol, double width, double height, double trusted) {
  private static final int COLUMNS = 60;
  private static final int ROWS = 24;

  static ComplexRoot ofClosedForm(UnaryOperator<Complex> symbol, ParentKernel kernel) {
    return new ComplexRoot(
        symbol, 30 / kernel.scale(), 30 / kernel.scale(), Double.POSITIVE_INFINITY);
  }

  static ComplexRoot byQuadrature(ParentKernel kernel) {
    double scale = kernel.scale();
    double width = 30 / scale;
    // The kernel falls by 24 digits up to its end, and the tail may cost half of them.
    double height = Math.min(30 / scale, kernel.isCompact() ? Double.MAX_VALUE : 27 / kernel.end());
    if (kernel.hasLongTail()) {
      return new ComplexRoot(z -> Complex.ZERO, width, 0, 0);
    }
    DoubleStream.Builder nodes = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    double[] edges = kernel.panels();
    for (int i = 0; i + 1 < edges.length; i++) {
      GaussRule.of(edges[i + 1] < 1e-3 * scale ? 2 : 24)
          .visit(
              edges[i],
              edges[i + 1],
              20 / width,
              (r, weight) -> {
                nodes.add(r / 2);
                weights.add(4 * weight * kernel.at(r));
              });
    }
    double[] half = nodes.build().toArray();
    double[] weight = weights.build().toArray();
    return new ComplexRoot(
        z -> {
          Cancellation.check();
          ComplexSum sum = new ComplexSum();
          for (int i = 0; i < half.length; i++) {
            sum.add(z.times(half[i]).sin().square(), weight[i]);
          }
          return sum.value();
        },
        width,
        height,
        height);
  }

  /** The symbol at a point of the upper half-plane; empty where quadrature does not reach. */
  Optional<Complex> at(Complex z) {
    return z.im() <= trusted && Math.abs(z.re()) <= width * trusted / height
        ? Optional.of(symbol.apply(z))
        : Optional.empty();
  }

  Optional<Complex> find(double target, List<Double> maxima) {
    Optional<Complex> first = search(target, maxima);
    // A sum of many terms has roots closer than the grid, so a closed form is searched again below.
    return first
        .filter(root -> Double.isInfinite(trusted))
        .flatMap(
            root ->
                new ComplexRoot(symbol, Math.min(width, 2 * root.abs()), 1.1 * root.im(), trusted)
                    .search(target, maxima)
                    .filter(other -> other.im() < 0.999 * root.im()))
        .or(() -> first);
  }

  private Optional<Complex> search(double target, List<Double> maxima) {
    if (height == 0) {
      return Optional.empty();
    }
    List<Complex> seeds = new ArrayList<>(dips(target));
    maxima.stream()
        .filter(z -> z < width)
        .forEach(z -> seeds.add(Complex.of(z, 0.1 * height / ROWS)));
    return seeds.stream()
        .flatMap(seed -> newton(seed, target).stream())
        .map(
            z ->
                Complex.of(
                    Math.abs(z.re()) < 1e-12 * z.abs() ? 0 : -Math.abs(z.re()), Math.abs(z.im())))
        .min(
            (a, b) ->
                Math.abs(a.im() - b.im()) > 1e-10 * a.im()
                    ? Double.compare(a.im(), b.im())
                    : Double.compare(b.re(), a.re()));
  }

  /**
   * The grid's local minima of the residual, nudged off the imaginary axis so as to be free to
   * leave it.
   */
  private List<Complex> dips(double target) {
    double[][] residual = new double[ROWS][COLUMNS];
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        residual[row][column] = symbol.apply(point(row, column)).minus(target).abs();
      }
    }
    List<Complex> dips = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        double value = residual[row][column] * (1 + 1e-9);
        boolean dip =
            (row == 0 || value < residual[row - 1][column])
                && (row == ROWS - 1 || value < residual[row + 1][column])
                && (column == 0 || value < residual[row][column - 1])
                && (column == COLUMNS - 1 || value < residual[row][column + 1]);
        if (dip) {
          dips.add(point(row, column));
        }
      }
    }
    return dips;
  }

  private Complex point(int row, int column) {
    return Complex.of((column + 0.3) * width / COLUMNS, (row + 0.5) * height / ROWS);
  }

  private Optional<Complex> newton(Complex seed, double target) {
    Complex z = seed;
    double longest = width / COLUMNS;
    for (int step = 0; step < 60; step++) {
      double h = 1e-6 * longest;
      Complex slope = symbol.apply(z.plus(h)).minus(symbol.apply(z.minus(h))).over(2 * h);
      Complex move = symbol.apply(z).minus(target).over(slope);
      z = z.minus(move.times(Math.min(1, longest / move.abs())));
      if (!z.isFinite() || Math.abs(z.im()) > 1.1 * height || Math.abs(z.re()) > 1.2 * width) {
        break;
      }
      if (move.abs() < 1e-9 * z.abs()) {
        boolean root = symbol.apply(z).minus(target).abs() < 1e-8 * target;
        return root && Math.abs(z.im()) <= height ? Optional.of(z) : Optional.empty();
      }
    }
    return Optional.empty();
  }
}

package org.nlpml.pml.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Bessel;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Wave;

/**
 * The Fourier transform of the outgoing Green's function, made smooth by cutting its waves off
 * beyond the box's diagonal (Vico, Greengard and Ferrando, J. Comput. Phys. 323 (2016), 191–203).
 *
 * <p>{@code 1/(μ - k²)} is a multiple of {@code 1/(ξ² - k̃²)} for each real root, plus a rest that
 * is smooth. The first is the local Green's function, whose truncation has a closed form. The rest
 * dies out in space, and is kept whole. Both are tabulated on panels that have each root at a
 * centre, so that no sample comes near the quotient 0/0 there.
 */
final class GreensSpectrum {

  private final Wave wave;
  private final double k;
  private final double l;
  private final double top;

  /** Where the waves are cut off. */
  private final double cut;

  /** How far that is beyond the diagonal. */
  private final double margin;

  private final int dimensions;

  private final Piecewise rest;
  private final List<Piecewise> waves;

  /**
   * Tabulates it for all wave vectors whose components go up to a top, with or without room to blur
   * the cut.
   */
  GreensSpectrum(BoxProblem problem, double top, boolean blurred) {
    dimensions = problem.dimensions();
    margin = (blurred ? 0.57 : 0.07) * problem.l();
    cut = 2 * Math.sqrt(dimensions) * problem.l() + margin;
    wave = problem.wave();
    k = problem.k();
    l = problem.l();
    this.top = top;
    double end =
        Math.max(
            1.004 * Math.sqrt(dimensions) * top,
            2 * wave.realRoots().stream().mapToDouble(Wave.Root::wavenumber).max().orElse(0));
    rest = fitRest(end, problem.delta());
    waves = wave.realRoots().stream().map(root -> fitWave(root, end)).toList();
  }

  Complex at(double xi) {
    Complex sum = rest.value(xi);
    for (Piecewise each : waves) {
      sum = sum.plus(each.value(xi));
    }
    return sum;
  }

  /**
   * The same with the cut blurred, which changes nothing in the box. Data that jump have enough
   * weight at the top for a sharp cut to ring all over it.
   */
  Complex blurred(double xi) {
    double from =
        1.5 * wave.realRoots().stream().mapToDouble(Wave.Root::wavenumber).max().orElse(top);
    if (xi <= from || from > 0.7 * top) {
      return at(xi);
    }
    double whole = rest.value(xi).re() + poles(xi);
    return at(xi)
        .minus(whole)
        .times(Math.exp(-36 * Math.pow((xi - from) / (top - from), 8)))
        .plus(whole);
  }

  private double poles(double xi) {
    double sum = 0;
    for (Wave.Root root : wave.realRoots()) {
      sum += Scales.gain(root) / ((xi - root.wavenumber()) * (xi + root.wavenumber()));
    }
    return sum;
  }

  private Complex rest(double xi) {
    return Complex.of(1 / (wave.symbol(xi) - k * k) - poles(xi));
  }

  /** The size of the terms that cancel in the rest, as rounding in μ is magnified by them. */
  private double noise(double xi) {
    double symbol = wave.symbol(xi);
    return 1e-14 * (symbol + k * k) / Math.pow(symbol - k * k, 2);
  }

  private Piecewise fitRest(double end, double delta) {
    List<Series> pieces = new ArrayList<>();
    List<Wave.Root> roots = wave.realRoots();
    double from = 0;
    for (int i = 0; i < roots.size(); i++) {
      double root = roots.get(i).wavenumber();
      double next = i + 1 < roots.size() ? roots.get(i + 1).wavenumber() : Double.MAX_VALUE;
      // The rest is even, so a long wave's panel may lie about 0, with its samples far from the
      // root.
      boolean longWave = i == 0 && 1e3 * root < Math.min(0.5 / delta, next / 3);
      double centre = longWave ? 0 : root;
      double half = Math.min(0.5 / delta, Math.min(longWave ? next : root - from, next - root) / 3);
      DoubleFunction<Complex> even = xi -> rest(Math.abs(xi));
      Series around = Series.fit(even, centre - half, centre + half);
      while (around.tail() > 3 * noise(centre + half / 16)
          && half > (longWave ? 100 : 1e-4) * root) {
        half /= 2;
        around = Series.fit(even, centre - half, centre + half);
      }
      pieces.addAll(longWave ? List.of() : fitBetween(from, around.from()));
      pieces.add(around);
      from = around.to();
    }
    pieces.addAll(from < end ? fitBetween(from, end) : List.of());
    return new Piecewise(pieces);
  }

  private List<Series> fitBetween(double from, double to) {
    return Approximation.of(
            this::rest,
            from == 0
                ? Grids.union(new double[] {0}, Grids.octaves(Math.min(k, to) / 2, to))
                : Grids.octaves(from, to),
            new double[0],
            piece -> 2 * Math.max(noise(piece.from()), noise(piece.to())))
        .function()
        .pieces();
  }

  /** A backward wave leaves with the conjugate Hankel function, or in space exponential. */
  private Piecewise fitWave(Wave.Root root, double end) {

    double kappa = root.wavenumber();
    UnaryOperator<Complex> outgoing = z -> root.slope() > 0 ? z : z.conjugate();
    Complex quarter = Complex.of(0, Math.PI / 2 * cut);
    Complex zeroth = outgoing.apply(Bessel.hankel(0, cut * kappa).times(quarter));
    Complex first = outgoing.apply(Bessel.hankel(1, cut * kappa).times(quarter)).times(kappa);
    double width = 8 / cut;
    int before = (int) Math.ceil(kappa / width - 0.5);
    double[] edges =
        IntStream.rangeClosed(-before, (int) ((end - kappa) / width) + 2)
            .mapToDouble(i -> kappa + (i - 0.5) * width)
            .toArray();
    // The function is even, so the first panel may start below 0; with a long wave it is centred
    // there, which keeps its samples clear of -k̃ as well.
    if (kappa < width / 64) {
      Arrays.setAll(edges, i -> edges[i] - kappa);
    }
    return Piecewise.fit(
        signed -> {
          double xi = Math.abs(signed);
          Complex edge =
              dimensions == 2
                  ? zeroth
                      .times(xi * Bessel.hankel(1, cut * xi).re())
                      .minus(first.times(Bessel.hankel(0, cut * xi).re()))
                  : outgoing.apply(
                      Complex.polar(1, kappa * cut)
                          .times(Complex.of(-Math.cos(cut * xi), kappa * Math.sin(cut * xi) / xi)));
          return edge.plus(1).times(Scales.gain(root) / ((xi - kappa) * (xi + kappa)));
        },
        edges);
  }

  /** The least period of a Fourier series in which the cut waves do not reach the next box. */
  double leastPeriod() {
    return cut + 2.03 * l + margin;
  }

  /**
   * About the relative error that a rule makes in the rest, by its distance from a finer one. Each
   * gives the rest's cosine transform across the box, under a window that ends smoothly at the top.
   */
  double aliasing(Modes rule, Modes finer) {
    double[] x = {0, 0.71 * l, 1.37 * l, 1.83 * l, 2 * l};
    double[] own = transform(rule, x);
    double[] better = transform(finer, x);
    double largest =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.abs(own[i] - better[i]))
            .max()
            .orElseThrow();
    return 4 * largest * l * (wave.isPropagating() ? Math.max(k * k, 1 / (l * l)) : k * k);
  }

  private double[] transform(Modes rule, double[] x) {
    double[] sums = new double[x.length];
    for (int j = 0; j < rule.weights.length; j++) {
      double xi = rule.wavenumbers[j];
      double term = rule.weights[j] * rest.value(xi).re() * Math.exp(-36 * Math.pow(xi / top, 8));
      for (int i = 0; i < x.length; i++) {
        sums[i] += term * Math.cos(xi * x[i]);
      }
    }
    return sums;
  }
}

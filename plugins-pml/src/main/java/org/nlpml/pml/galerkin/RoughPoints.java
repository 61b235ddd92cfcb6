package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Source;

/** Where the solution is not smooth, because the source or the medium is not. */
record RoughPoints(MediumProblem problem) {
  /** The most echoes of one point that get an edge. */
  private static final int MOST_ECHOES = 24;

  private static final int MOST_ECHOING = 200;

  double[] all() {
    return Grids.union(problem.source().breakpoints(), problem.breakpoints());
  }

  /** With their first echoes, unless they are so many that those would be everywhere. */
  double[] withEchoes() {
    double[] all = all();
    return all.length > MOST_ECHOING
        ? all
        : Grids.union(all, Arrays.stream(all).flatMap(x -> Arrays.stream(echoes(x, 2))).toArray());
  }

  /** Those whose boundary layer, as wide as δ, changes the solution by a share of a tolerance. */
  double[] mattering(double tolerance, double sourceNorm) {
    double l = problem.l();
    Source source = problem.source();
    // Around a rough point of f the layer is as high as δ² f.
    DoubleStream ofSource =
        Arrays.stream(source.breakpoints())
            .filter(x -> Math.pow(smallness(x), 2.5) > tolerance / 100)
            .filter(
                x ->
                    Math.abs(x) < l
                        || change(source::at, x, 1e-11 * l) * Math.sqrt(l) / sourceNorm
                            > tolerance / 10);
    DoubleStream ofMedium =
        Arrays.stream(problem.breakpoints())
            // A feature may be far thinner than the horizon.
            .filter(
                x ->
                    DoubleStream.iterate(
                            Math.max(widestHorizon(x), 1e-11 * l),
                            range -> range >= 1e-11 * l,
                            range -> range / 8)
                        .anyMatch(
                            range ->
                                smallness(x) * bondChange(x, range)
                                        + Math.pow(smallness(x), 2)
                                            * share(problem::density, x, range)
                                    > tolerance / 100));
    return Grids.union(ofSource.toArray(), ofMedium.toArray());
  }

  /** δ over the solution's own scale. */
  private double smallness(double x) {
    double side = 1e-11 * problem.l();
    double wavenumber =
        DoubleStream.of(x - side, x + side)
            .map(
                y ->
                    Math.max(
                        problem.wavenumber(y),
                        problem.k() * Math.sqrt(problem.density(y).abs() / problem.stiffness(y))))
            .max()
            .orElseThrow();
    return widestHorizon(x) * Math.max(Math.max(problem.k(), wavenumber), 1 / problem.l());
  }

  double widestHorizon(double x) {
    return Arrays.stream(horizons(x)).max().orElseThrow();
  }

  double narrowestHorizon(double x) {
    return horizons(x)[0];
  }

  private double[] horizons(double x) {
    return Grids.union(
        new double[] {
          problem.horizon(x - 1e-12 * problem.l()), problem.horizon(x + 1e-12 * problem.l())
        });
  }

  /**
   * Where the solution itself jumps, as it does under an integrable kernel with the medium, or with
   * the source by more than a share of that one's peak. Under a kernel like 1/r it does not, but it
   * climbs as 1/log, which a jump follows far better than a polynomial does.
   */
  double[] jumps(double share) {
    if (Double.isInfinite(problem.kernelMass()) && singularity() > 1.25) {
      return new double[0];
    }
    Source source = problem.source();
    double peak =
        Piecewise.of(source).pieces().stream().mapToDouble(Series::magnitude).max().orElseThrow();
    double side = 1e-11 * problem.l();
    return Grids.union(
        Arrays.stream(source.breakpoints())
            .filter(
                x ->
                    change(source::at, x, side)
                        > Math.max(share * peak, 0.5 * change(source::at, x, 3 * side)))
            .toArray(),
        Arrays.stream(problem.breakpoints())
            .filter(x -> mediumChange(x, side) > Math.max(1e-13, 0.5 * mediumChange(x, 3 * side)))
            .toArray());
  }

  /** The β of a kernel like {@code r^-β} at its origin. */
  private double singularity() {
    double horizon = problem.horizon(0);
    PairKernel kernel = problem.pairKernel(horizon);
    return Math.log(kernel.at(0, 1e-9 * horizon).abs() / kernel.at(0, 1e-8 * horizon).abs())
        / Math.log(10);
  }

  private double mediumChange(double x, double range) {
    return bondChange(x, range) + share(problem::density, x, range);
  }

  private double bondChange(double x, double range) {
    return share(y -> Complex.of(problem.stiffness(y)), x, range)
        + share(y -> Complex.of(problem.horizon(y)), x, range);
  }

  private static double share(DoubleFunction<Complex> property, double x, double range) {
    // A kink that is symmetric shows only against the value on it.
    Complex before = property.apply(x - range);
    Complex after = property.apply(x + range);
    return (before.minus(property.apply(x)).abs() + after.minus(property.apply(x)).abs())
        / (before.abs() + after.abs() + Double.MIN_NORMAL);
  }

  private static double change(DoubleFunction<Complex> function, double x, double range) {
    return function.apply(x + range).minus(function.apply(x - range)).abs();
  }

  /**
   * A kink of the kernel repeats a rough point at its distance, one derivative milder each time.
   */
  double[] echoes(double point, int generations) {
    List<Double> found = new ArrayList<>(List.of(point));
    int first = 0;
    for (int generation = 0; generation < generations; generation++) {
      int end = found.size();
      for (double echo :
          found.subList(first, end).stream().flatMapToDouble(this::neighbours).toArray()) {
        if (found.size() <= MOST_ECHOES
            && found.stream().allMatch(other -> Math.abs(other - echo) > 1e-9 * problem.l())) {
          found.add(echo);
        }
      }
      first = end;
    }
    return found.stream().skip(1).mapToDouble(Double::doubleValue).toArray();
  }

  /** The points at a kink of this one's kernel, and those at whose own kernel's kink it lies. */
  private DoubleStream neighbours(double x) {
    DoubleStream.Builder near = DoubleStream.builder();
    for (double horizon : horizons(x)) {
      double[] kinks = problem.pairKernel(horizon).breakpoints();
      for (int j = 0; j < Math.min(2, kinks.length); j++) {
        for (double reach : new double[] {-kinks[j] / horizon, kinks[j] / horizon}) {
          double y = x + reach * horizon;
          near.add(y);
          for (int step = 0; step < 100; step++) {
            double next = x + reach * problem.horizon(y);
            if (Math.abs(next - y) < 1e-15 * problem.l()) {
              near.add(next);
              break;
            }
            y = next;
          }
        }
      }
    }
    return near.build();
  }
}

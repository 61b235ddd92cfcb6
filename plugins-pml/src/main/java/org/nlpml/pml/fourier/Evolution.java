package org.nlpml.pml.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jtransforms.dct.DoubleDCT_1D;
import org.nlpml.physics.time.Propagators;
import org.nlpml.spi.Complex;
import org.nlpml.spi.TimeProblem;

/**
 * The wave equation on a periodic grid, with no error in time. Each mode of a free, uniform medium
 * is a cosine. Otherwise the {@link Propagators} are expanded in Chebyshev polynomials of the
 * operator, after Tal-Ezer and Kosloff, J. Chem. Phys. 81 (1984), 3967.
 */
final class Evolution {
  /** One expansion spans so many radians, which bounds its length and so its memory. */
  private static final double MOST_PHASE = 80;

  /** Frames are summed so many at a time, over so many points, which then stay in the cache. */
  private static final int GROUP = 16;

  private static final int BLOCK = 512;

  private final TimeProblem problem;
  private final PeriodicBox box;

  /** c² over the relative density. */
  private final double[] mobility;

  private final double[] weights;
  private final double[] edge;
  final List<double[]> frames = new ArrayList<>();

  /** Empty unless they were asked for. */
  final double[] energies;

  Evolution(TimeProblem problem, PeriodicBox box, boolean withEnergies) {
    this.problem = problem;
    this.box = box;
    mobility =
        Arrays.stream(box.sample(problem.body().contrast(), 1))
            .map(contrast -> problem.speed() * problem.speed() / (1 + contrast))
            .toArray();
    energies = new double[withEnergies ? problem.frames().length : 0];
    weights = box.weights();
    edge = box.transform.convolve(weights, box.multiplier);
    double[] u = box.sample(problem.displacement(), 1);
    double[] v = box.sample(problem.velocity(), 1);
    if (isFree(problem)) {
      byModes(box.transform.forward(u, box.points), box.transform.forward(v, box.points));
    } else {
      byPolynomials(u, v);
    }
  }

  static boolean isFree(TimeProblem problem) {
    return problem.body().contrast().isEmpty() && problem.source().isEmpty();
  }

  private void byModes(double[] u0, double[] v0) {
    double speed = problem.speed();
    for (double t : problem.frames()) {
      double[] cos = box.ofSymbol(mu -> Math.cos(speed * Math.sqrt(mu) * t));
      double[] sinc =
          box.ofSymbol(
              mu -> mu == 0 ? t : Math.sin(speed * Math.sqrt(mu) * t) / (speed * Math.sqrt(mu)));
      double[] u = new double[u0.length];
      double[] v = new double[u0.length];
      double[] force = new double[u0.length];
      for (int i = 0; i < u.length; i++) {
        u[i] = cos[i] * u0[i] + sinc[i] * v0[i];
        v[i] = cos[i] * v0[i] - speed * speed * box.multiplier[i] * sinc[i] * u0[i];
        force[i] = box.multiplier[i] * u[i];
      }
      record(
          box.transform.inverse(u, box.points),
          () -> box.transform.inverse(v, box.points),
          () -> box.transform.inverse(force, box.points));
    }
  }

  /**
   * The energy of the bonds in the box is {@code Σ w u Lu/2 - Σ (Lw) u²/4}, in which one that
   * leaves it counts half.
   */
  private void record(double[] u, Supplier<double[]> velocity, Supplier<double[]> force) {
    if (energies.length > 0) {
      double[] v = velocity.get();
      double[] lu = force.get();
      double sum = 0;
      for (int i = 0; i < u.length; i++) {
        sum +=
            weights[i] * (v[i] * v[i] / mobility[i] + u[i] * lu[i]) / 2 - edge[i] * u[i] * u[i] / 4;
      }
      energies[frames.size()] = Math.max(0, sum);
    }
    frames.add(u);
    problem
        .body()
        .progress(
            "frame "
                + frames.size()
                + " of "
                + problem.frames().length
                + " on "
                + u.length
                + " points");
  }

  private void byPolynomials(double[] u0, double[] v0) {
    double top =
        Math.sqrt(
            Arrays.stream(mobility).max().orElseThrow()
                * Arrays.stream(box.multiplier).max().orElseThrow());
    double[] force = box.sample(problem.source(), 1);
    Arrays.setAll(force, i -> force[i] * mobility[i]);
    double[][] data = {u0, v0, force};
    double[] times = problem.frames();
    for (double start = 0; frames.size() < times.length; ) {
      double end = Math.min(problem.end(), start + MOST_PHASE / top);
      double[] stops =
          DoubleStream.concat(
                  Arrays.stream(times).skip(frames.size()).filter(t -> t <= end),
                  DoubleStream.of(end))
              .toArray();
      advance(
          data,
          new Propagators(problem, start, stops, top),
          stops.length - 1,
          terms(top * (end - start)),
          top);
      start = end;
    }
  }

  /**
   * With {@code w = top sin(θ/2)}, the coefficients of cos wt are the Bessel functions {@code
   * J_2n(top t)}.
   */
  private static int terms(double phase) {
    return (int) (phase / 2 + 5.5 * Math.cbrt(phase) + 5);
  }

  /** The most arrays of the grid's size that are alive beside the frames. */
  static int workspace(TimeProblem problem) {
    return 20 + (isFree(problem) ? 0 : 3 * (terms(MOST_PHASE) + GROUP));
  }

  /** Records some frames, and moves the data on to the stop that follows them. */
  private void advance(double[][] data, Propagators propagators, int count, int terms, double top) {
    double[] nodes =
        IntStream.range(0, terms)
            .mapToDouble(j -> top * Math.sin(Math.PI * (j + 0.5) / (2 * terms)))
            .toArray();
    List<List<Propagators.Step>> samples =
        Arrays.stream(nodes).mapToObj(w -> propagators.at(Complex.of(w))).toList();
    int[] given =
        IntStream.range(0, data.length)
            .filter(datum -> Arrays.stream(data[datum]).anyMatch(value -> value != 0))
            .toArray();
    List<double[]> basis =
        Arrays.stream(given)
            .boxed()
            .flatMap(datum -> polynomials(data[datum], terms, top).stream())
            .toList();
    DoubleDCT_1D cosines = new DoubleDCT_1D(terms);
    // The series of a stop's displacement (0), velocity (1) or elastic force over the density (2).
    BiFunction<Integer, Integer, double[]> series =
        (stop, kind) ->
            Arrays.stream(given)
                .boxed()
                .flatMapToDouble(
                    datum -> {
                      double[] values =
                          IntStream.range(0, terms)
                              .mapToDouble(
                                  j ->
                                      samples.get(j).get(stop).factor(datum, kind == 1).re()
                                          * (kind == 2 ? nodes[j] * nodes[j] : 1))
                              .toArray();
                      cosines.forward(values, true);
                      return IntStream.range(0, terms)
                          .mapToDouble(n -> values[n] * Math.sqrt((n == 0 ? 1.0 : 2.0) / terms));
                    })
                .toArray();
    int kinds = energies.length > 0 ? 3 : 1;
    for (int first = 0; first < count; first += GROUP) {
      double[][] sums =
          combine(
              basis,
              IntStream.range(kinds * first, kinds * Math.min(count, first + GROUP))
                  .mapToObj(n -> series.apply(n / kinds, n % kinds))
                  .toList());
      for (int n = 0; n < sums.length; n += kinds) {
        int at = n;
        record(
            sums[n],
            () -> sums[at + 1],
            () -> {
              double[] force = sums[at + 2];
              Arrays.setAll(force, i -> force[i] / mobility[i]);
              return force;
            });
      }
    }
    System.arraycopy(
        combine(basis, List.of(series.apply(count, 0), series.apply(count, 1))), 0, data, 0, 2);
  }

  /**
   * {@code T_n(1 - 2 L/(ρ top²))} of some values. The recurrence runs on differences, as Reinsch's
   * does, which keeps the digits of the long waves.
   */
  private List<double[]> polynomials(double[] values, int count, double top) {
    List<double[]> terms = new ArrayList<>(List.of(values));
    double[] difference = new double[values.length];
    for (int n = 1; n < count; n++) {
      double[] last = terms.get(n - 1);
      double[] next = box.transform.convolve(last, box.multiplier);
      double factor = (n == 1 ? 2 : 4) / (top * top);
      for (int i = 0; i < next.length; i++) {
        difference[i] -= factor * mobility[i] * next[i];
        next[i] = last[i] + difference[i];
      }
      terms.add(next);
    }
    return terms;
  }

  private double[][] combine(List<double[]> basis, List<double[]> series) {
    double[][] sums = new double[series.size()][mobility.length];
    IntStream.range(0, (mobility.length + BLOCK - 1) / BLOCK)
        .parallel()
        .forEach(
            block -> {
              for (int j = 0; j < sums.length; j++) {
                double[] factors = series.get(j);
                for (int n = 0; n < factors.length; n++) {
                  add(
                      sums[j],
                      factors[n],
                      basis.get(n),
                      block * BLOCK,
                      Math.min(mobility.length, (block + 1) * BLOCK));
                }
              }
            });
    return sums;
  }

  private static void add(double[] sum, double factor, double[] term, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * term[i];
    }
  }
}

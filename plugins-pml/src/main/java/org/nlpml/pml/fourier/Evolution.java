package org.nlpml.pml.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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
  /**
   * One expansion serves so many frames, or spans so many radians, which bounds its memory and its
   * length.
   */
  static final int GROUP = 16;

  private static final double MOST_PHASE = 200;

  /** A coefficient below this share of the largest is rounding. */
  private static final double NEGLIGIBLE = 4e-15;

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
      double reach = start + MOST_PHASE / top;
      double[] group =
          Arrays.stream(times).skip(frames.size()).limit(GROUP).filter(t -> t <= reach).toArray();
      double[] stops = group.length > 0 ? group : new double[] {reach};
      double[][] states = advance(data, start, stops, top);
      for (int n = 0; n < group.length; n++) {
        double[] u = states[2 * n];
        double[] v = states[2 * n + 1];
        record(u, () -> v, () -> box.transform.convolve(u, box.multiplier));
      }
      data[0] = states[states.length - 2];
      data[1] = states[states.length - 1];
      start = stops[stops.length - 1];
    }
  }

  /** The displacement and the velocity at each stop, in turn. */
  private double[][] advance(double[][] data, double start, double[] stops, double top) {
    // With w = top sin(θ/2), cos wt has the Bessel functions J_2n(top t) as its coefficients.
    double phase = top * (stops[stops.length - 1] - start);
    int terms = (int) (phase / 2 + 6 * Math.cbrt(phase) + 6);
    Propagators propagators = new Propagators(problem, start, stops, top);
    List<List<Propagators.Step>> samples =
        IntStream.range(0, terms)
            .mapToObj(
                j -> propagators.at(Complex.of(top * Math.sin(Math.PI * (j + 0.5) / (2 * terms)))))
            .toList();
    double[][] states = new double[2 * stops.length][mobility.length];
    for (int datum = 0; datum < data.length; datum++) {
      int given = datum;
      if (Arrays.stream(data[datum]).anyMatch(value -> value != 0)) {
        expand(
            data[datum],
            IntStream.range(0, states.length)
                .mapToObj(
                    n ->
                        coefficients(
                            samples.stream()
                                .mapToDouble(
                                    steps -> steps.get(n / 2).factor(given, n % 2 == 1).re())
                                .toArray()))
                .toList(),
            top,
            states);
      }
    }
    return states;
  }

  private static double[] coefficients(double[] samples) {
    int size = samples.length;
    double[] terms = samples.clone();
    new DoubleDCT_1D(size).forward(terms, true);
    Arrays.setAll(terms, n -> terms[n] * Math.sqrt((n == 0 ? 1.0 : 2.0) / samples.length));
    double floor = NEGLIGIBLE * Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    while (size > 0 && Math.abs(terms[size - 1]) <= floor) {
      size--;
    }
    return Arrays.copyOf(terms, size);
  }

  /**
   * Adds a series of {@code T_n(1 - 2 L/(ρ top²))} of some values to each sum. The recurrence runs
   * on differences, as Reinsch's does, which keeps the digits of the long waves.
   */
  private void expand(double[] values, List<double[]> series, double top, double[][] sums) {
    double[] term = values.clone();
    double[] difference = new double[term.length];
    int length = series.stream().mapToInt(each -> each.length).max().orElseThrow();
    for (int n = 0; n < length; n++) {
      int degree = n;
      if (n > 0) {
        double[] force = box.transform.convolve(term, box.multiplier);
        double factor = (n == 1 ? 2 : 4) / (top * top);
        for (int i = 0; i < term.length; i++) {
          difference[i] -= factor * mobility[i] * force[i];
          term[i] += difference[i];
        }
      }
      IntStream.range(0, sums.length)
          .filter(j -> degree < series.get(j).length)
          .forEach(j -> add(sums[j], series.get(j)[degree], term));
    }
  }

  private static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }
}

package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Layer;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.Cancellation;

/**
 * Forecasts the frequencies and the local wavenumbers of a problem in time, by ray theory, and lays
 * elements out for them.
 */
final class TimeMesh {
  private static final int SAMPLES = 200;

  /**
   * Where μ has fallen to this share of ξ², waves hardly travel. Shorter ones are left to
   * refinement.
   */
  private static final double SLOW = 0.04;

  /**
   * Galerkin's error outside the domain comes back to it nearly squared, so there it may be this
   * power of the tolerance.
   */
  static final double OUTSIDE = 0.6;

  /**
   * The forecast of a term is too large by about this factor, as a wave fills few elements at a
   * time.
   */
  private static final double GENEROUS = 10;

  private final TimeProblem problem;
  private final MediumProblem medium;
  private final double bandwidth;
  private final double fastest;

  /** The highest frequency that the data hold. */
  final double top;

  /** The medium's layers do not matter. */
  TimeMesh(TimeProblem problem, MediumProblem medium, double bandwidth, double share) {
    this.problem = problem;
    this.medium = medium;
    this.bandwidth = bandwidth;
    double[] places =
        new CompositeRule(
                CompositeRule.divided(
                    Grids.union(medium.panels(), medium.source().panels()),
                    2 * medium.l() / SAMPLES),
                1)
            .points;
    double peak = Arrays.stream(places).map(x -> medium.source().at(x).abs()).max().orElseThrow();
    double[] held =
        Arrays.stream(places).filter(x -> medium.source().at(x).abs() >= share * peak).toArray();
    fastest = Arrays.stream(held).map(this::speed).max().orElseThrow();
    double narrowest = Arrays.stream(held).map(medium::horizon).min().orElseThrow();
    top =
        fastest
            * Arrays.stream(Grids.uniform(0, bandwidth, SAMPLES))
                .map(xi -> unitFrequency(narrowest, xi))
                .max()
                .orElseThrow();
  }

  private double speed(double x) {
    return Math.sqrt(medium.stiffness(x) / medium.density(x).re());
  }

  private double unitFrequency(double horizon, double xi) {
    double ratio = horizon / problem.body().delta();
    return xi == 0 ? 0 : Math.sqrt(problem.body().symbol(xi * ratio)) / ratio;
  }

  private double frequency(double x, double xi) {
    return speed(x) * unitFrequency(medium.horizon(x), xi);
  }

  /**
   * The shortest wave near x. A ray's wavenumber grows at the rate of its frequency's gradient, for
   * ever if it meets its cutoff.
   */
  private double wavenumber(double x, double width) {
    double xi = Math.min(1 / medium.l(), bandwidth);
    double most = bandwidth * Math.max(1, fastest / speed(x));
    while (xi < most
        && frequency(x, xi) < top
        && Math.pow(unitFrequency(medium.horizon(x), xi) / xi, 2) > SLOW) {
      xi *= 1.1;
    }
    double gradient =
        Math.abs(frequency(x + width / 100, xi) - frequency(x - width / 100, xi)) * 50 / width;
    return frequency(x, xi) < top
        ? Math.max(xi, Math.min(xi + problem.end() * gradient, 4 * xi))
        : xi;
  }

  /**
   * A mesh for a truncated medium, whose elements follow these waves when they have lost some
   * degrees.
   */
  Mesh of(MediumProblem truncated, double tolerance, int degree, int dropped) {
    return resolved(
        FirstMesh.of(truncated, tolerance, degree), truncated, tolerance, degree - dropped + 1, 0);
  }

  /**
   * Halves the elements beyond a distance from the centre until the term of some degree is
   * negligible in every wave that reaches them.
   */
  Mesh resolved(Mesh mesh, MediumProblem truncated, double tolerance, int unseen, double beyond) {
    DoubleStream.Builder edges = DoubleStream.builder().add(mesh.edge(0));
    for (int e = 0; e < mesh.elements(); e++) {
      double from = mesh.edge(e);
      double to = mesh.edge(e + 1);
      if (Math.abs(from + to) / 2 > beyond) {
        divide(truncated, from, to, tolerance, unseen, edges);
      } else {
        edges.add(to);
      }
    }
    return mesh.with(edges.build().toArray());
  }

  private void divide(
      MediumProblem truncated,
      double from,
      double to,
      double tolerance,
      int unseen,
      DoubleStream.Builder edges) {
    Cancellation.check();
    double middle = (from + to) / 2;
    boolean inside = Math.abs(middle) < medium.l();
    double shortest =
        DoubleStream.of(0.1, 0.5, 0.9)
            .map(at -> wavenumber(from + at * (to - from), to - from))
            .max()
            .orElseThrow();
    Layer layer = truncated.side(middle).layer();
    double absorbed =
        Math.min(Math.abs(layer.stretched(from).im()), Math.abs(layer.stretched(to).im()));
    double accuracy = GENEROUS * (inside ? tolerance : Math.pow(tolerance, OUTSIDE));
    double nepers = -Math.log(tolerance);
    // The data's spectrum is taken to fall as a Gaussian, and the n-th Legendre term of a wave as
    // (eθ/2n)ⁿ.
    double widest =
        DoubleStream.iterate(shortest, xi -> xi > 1e-6 * shortest, xi -> xi / 1.25)
            .map(
                xi -> {
                  double allowed =
                      accuracy
                          * Math.exp(
                              xi * absorbed
                                  + nepers * Math.pow(xi / Math.max(shortest, bandwidth), 2) / 2);
                  return allowed > 1
                      ? Double.POSITIVE_INFINITY
                      : 4 * unseen / Math.E * Math.pow(allowed, 1.0 / unseen) / xi;
                })
            .min()
            .orElseThrow();
    double parts = Math.ceil(layer.stretched(to).minus(layer.stretched(from)).abs() / widest);
    if (parts > 1 && Math.abs(middle) > truncated.side(middle).start() && layer.sigma0() > 0) {
      divide(truncated, from, middle, tolerance, unseen, edges);
      divide(truncated, middle, to, tolerance, unseen, edges);
    } else {
      Arrays.stream(Mesh.divide(new double[] {from, to}, (to - from) / Math.max(1, parts)))
          .skip(1)
          .forEach(edges::add);
    }
  }
}

package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.MediumSide;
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
   * Waves whose group speed is below this share of their phase speed hardly travel, and are left to
   * refinement.
   */
  private static final double SLOW = 0.03;

  /** The most that |ω| may grow across an element. */
  private static final double MOST_STRETCH = 4;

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

  /** The shortest waves beyond the left and the right end. */
  private final double[] outside;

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
    outside =
        new double[] {
          wavenumber(-2 * medium.l(), medium.l()), wavenumber(2 * medium.l(), medium.l())
        };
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
        && frequency(x, 1.1 * xi) - frequency(x, xi) > 0.1 * SLOW * frequency(x, xi)) {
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
   * Cuts the elements beyond a distance from the centre until the term of some degree is negligible
   * in every wave that reaches them. Those of a stretched layer are laid out anew, from the inside.
   */
  Mesh resolved(Mesh mesh, MediumProblem truncated, double tolerance, int unseen, double beyond) {
    double[] frame =
        Mesh.withMore(
            Grids.union(
                Arrays.stream(mesh.edges()).filter(x -> !isStretched(truncated, x)).toArray(),
                new double[] {-truncated.left().wall(), truncated.right().wall()}),
            MediumSide.seamsOf(truncated),
            1e-12 * medium.l());
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int e = 1; e < frame.length; e++) {
      double middle = (frame[e - 1] + frame[e]) / 2;
      if (isStretched(truncated, middle)) {
        double last = middle < 0 ? frame[e - 1] : frame[e];
        Layer layer = truncated.side(middle).layer();
        for (double from = middle < 0 ? frame[e] : frame[e - 1], to = last;
            from != last;
            from = to, to = last) {
          while (Math.abs(to - from) > MeshRefinement.NARROWEST * medium.l()
              && (parts(layer, from, to, tolerance, unseen) > 1
                  || layer.omega(from + 0.99 * (to - from)).abs()
                      > MOST_STRETCH * layer.omega(from).abs())) {
            to = from + 0.85 * (to - from);
          }
          edges.add(to);
        }
      } else if (Math.abs(middle) > beyond) {
        Arrays.stream(
                Grids.uniform(
                    frame[e - 1],
                    frame[e],
                    (int)
                        Math.min(
                            1e5,
                            parts(
                                truncated.side(middle).layer(),
                                frame[e - 1],
                                frame[e],
                                tolerance,
                                unseen))))
            .forEach(edges::add);
      }
    }
    return mesh.with(Grids.union(frame, edges.build().toArray()));
  }

  private static boolean isStretched(MediumProblem truncated, double x) {
    return Math.abs(x) > truncated.side(x).start() && truncated.side(x).layer().sigma0() > 0;
  }

  /** How many elements an interval needs. */
  private double parts(Layer layer, double from, double to, double tolerance, int unseen) {
    Cancellation.check();
    boolean inside = Math.abs(from + to) / 2 < medium.l();
    double shortest =
        inside
            ? DoubleStream.of(0.1, 0.5, 0.9)
                .map(at -> wavenumber(from + at * (to - from), to - from))
                .max()
                .orElseThrow()
            : outside[from + to < 0 ? 0 : 1];
    double absorbed =
        Math.min(Math.abs(layer.stretched(from).im()), Math.abs(layer.stretched(to).im()));
    double accuracy = GENEROUS * (inside ? tolerance : Math.pow(tolerance, OUTSIDE));
    double widest = Double.POSITIVE_INFINITY;
    // The data's spectrum is taken to fall as a Gaussian, and the n-th Legendre term of a wave as
    // (eθ/2n)ⁿ.
    for (double xi = shortest; xi * absorbed > 0.1 || xi > shortest / 10; xi /= 1.25) {
      double allowed =
          accuracy
              * Math.exp(
                  xi * absorbed
                      - Math.log(tolerance) * Math.pow(xi / Math.max(shortest, bandwidth), 2) / 2);
      widest = Math.min(widest, 4 * unseen / Math.E * Math.pow(allowed, 1.0 / unseen) / xi);
    }
    return Math.max(1, Math.ceil(layer.stretched(to).minus(layer.stretched(from)).abs() / widest));
  }
}

package org.nlpml.physics.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Wave;

/** What a method can know of a problem in the plane before it solves it. */
public final class Scales {
  private Scales() {}

  /** The source and the contrast, where they are not zero. */
  public static List<PlaneProblem.Coefficient> data(PlaneProblem problem) {
    return Stream.concat(problem.source().stream(), problem.contrast().stream()).toList();
  }

  public static boolean isRough(PlaneProblem problem) {
    return data(problem).stream().anyMatch(PlaneProblem.Coefficient::isRough);
  }

  public static double[] breakpoints(PlaneProblem problem, Axis axis) {
    double[] all =
        Grids.union(data(problem).stream().map(c -> c.breakpoints(axis)).toArray(double[][]::new));
    return Grids.distinct(all, 1e-10 * problem.l());
  }

  /** Whether the data jump or have a kink anywhere but on the square's edge. */
  public static boolean breaksInside(PlaneProblem problem) {
    return isRough(problem)
        || Stream.of(Axis.values())
            .flatMapToDouble(axis -> Arrays.stream(breakpoints(problem, axis)))
            .anyMatch(x -> Math.abs(x) < problem.l());
  }

  /** Edges from -l to l, refined for the source and the contrast alike. */
  public static double[] refined(
      PlaneProblem problem, Axis axis, double[] edges, int degree, double tolerance) {
    double[] refined = edges;
    for (PlaneProblem.Coefficient coefficient : data(problem)) {
      refined = coefficient.refined(axis, refined, degree, tolerance);
    }
    return refined;
  }

  /** A rule for the data times what is smooth between the edges; finer if the data are rough. */
  public static CompositeRule rule(PlaneProblem problem, Axis axis, double[] edges, int degree) {
    int own = Math.min(21, degree + 6);
    int points = degree + own / 2;
    double[] cells = refined(problem, axis, edges, own, isRough(problem) ? 1e-6 : 1e-11);
    return new CompositeRule(
        isRough(problem) ? CompositeRule.divided(cells, problem.l() * points / 400) : cells,
        points);
  }

  /**
   * How much a relative change of μ is magnified: it shifts the wave's phase across the domain, and
   * grows near the cutoff.
   */
  public static double sensitivity(PlaneProblem problem) {
    double k = problem.k();
    Wave wave = problem.wave();
    double drift =
        wave.realRoots().stream()
            .mapToDouble(root -> 2 * problem.l() * k * k / Math.abs(root.slope()))
            .max()
            .orElse(0);
    return 5 + drift + 1 / Math.abs(1 - Math.pow(wave.cutoff() / k, 2));
  }

  /**
   * About the relative L² size of what a jump in the data adds to the solution within a few δ of
   * it: a layer as wide as δ and as high as δ² times the jump.
   */
  public static double nonlocality(PlaneProblem problem) {
    return Math.pow(problem.delta() * Math.max(problem.k(), 1 / problem.l()), 2.5);
  }

  /** About the share of the data that lies on the square's edge, where they are cut off. */
  public static double cutOff(PlaneProblem problem) {
    double l = problem.l();
    double[] grid = Grids.uniform(-l, l, 40);
    double[] ends = {-l, l};
    double most = 0;
    for (PlaneProblem.Coefficient coefficient : data(problem)) {
      double edge =
          ComplexMatrix.of(coefficient, ends, grid).flat().norm()
              + ComplexMatrix.of(coefficient, grid, ends).flat().norm();
      most =
          edge > 0
              ? Math.max(most, edge / ComplexMatrix.of(coefficient, grid, grid).flat().norm())
              : most;
    }
    return most;
  }

  /** {@code 2k̃/μ'}: the multiple of the local Green's function that a root adds. */
  public static double gain(Wave.Root root) {
    return 2 * root.wavenumber() / root.slope();
  }

  /** What radiates, on a grid: {@code f + k² contrast · u} for the given values of u. */
  public static ComplexMatrix forcing(
      PlaneProblem problem, double[] x, double[] y, ComplexMatrix u) {
    ComplexMatrix sum = sampled(problem.source(), x, y);
    return problem.contrast().isEmpty()
        ? sum
        : sum.add(
            Complex.of(problem.k() * problem.k()), sampled(problem.contrast(), x, y).scale(u));
  }

  /** A function on a grid, or zeros if there is none. */
  public static ComplexMatrix sampled(Optional<? extends PlaneFunction> f, double[] x, double[] y) {
    return f.map(given -> ComplexMatrix.of(given, x, y))
        .orElseGet(() -> new ComplexMatrix(y.length, x.length));
  }

  /** The L² distance between two outgoing fields, relative to the whole of the first's u. */
  public static double distance(
      PlaneProblem problem,
      PlaneFunction field,
      PlaneFunction other,
      CompositeRule along,
      CompositeRule down) {
    ComplexMatrix own = ComplexMatrix.of(field, along.points, down.points);
    double difference =
        ComplexMatrix.of(other, along.points, down.points)
            .add(Complex.of(-1), own)
            .energy(down.weights, along.weights);
    own.add(Complex.ONE, sampled(problem.incident(), along.points, down.points));
    return Math.sqrt(difference / own.energy(down.weights, along.weights));
  }

  /**
   * The width of the narrowest smooth feature, as polynomials of degree 20 see it to a tolerance.
   */
  public static double narrowest(PlaneProblem problem, double tolerance) {
    double l = problem.l();
    double narrowest = l;
    for (Axis axis : Axis.values()) {
      double[] given = Grids.cut(-l, l, Grids.union(breakpoints(problem, axis), new double[] {0}));
      double[] edges = refined(problem, axis, given, 20, tolerance);
      for (int i = 1; i < edges.length; i++) {
        boolean halved =
            Arrays.binarySearch(given, edges[i - 1]) < 0
                || Arrays.binarySearch(given, edges[i]) < 0;
        narrowest = halved ? Math.min(narrowest, edges[i] - edges[i - 1]) : narrowest;
      }
    }
    return narrowest;
  }
}

package org.nlpml.physics.box;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.Body;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Wave;

/** What a method can know of a problem on a box before it solves it. */
public final class Scales {
  private Scales() {}

  /** The source and the contrast, where they are not zero. */
  public static List<Body.Data> data(BoxProblem problem) {
    return Stream.<Body.Data>concat(problem.source().stream(), problem.contrast().stream())
        .toList();
  }

  public static Stream<Integer> axes(Body body) {
    return IntStream.range(0, body.dimensions()).boxed();
  }

  public static boolean isRough(BoxProblem problem) {
    return data(problem).stream().anyMatch(Body.Data::isRough);
  }

  public static double[] breakpoints(BoxProblem problem, int axis) {
    double[] all =
        Grids.union(data(problem).stream().map(c -> c.breakpoints(axis)).toArray(double[][]::new));
    return Grids.distinct(all, 1e-10 * problem.l());
  }

  /** Whether the data jump or have a kink anywhere but on the box's edge. */
  public static boolean breaksInside(BoxProblem problem) {
    return isRough(problem)
        || axes(problem)
            .flatMapToDouble(axis -> Arrays.stream(breakpoints(problem, axis)))
            .anyMatch(x -> Math.abs(x) < problem.l());
  }

  /** Edges from -l to l, refined for the source and the contrast alike. */
  public static double[] refined(
      BoxProblem problem, int axis, double[] edges, int degree, double tolerance) {
    double[] refined = edges;
    for (Body.Data coefficient : data(problem)) {
      refined = coefficient.refined(axis, refined, degree, tolerance);
    }
    return refined;
  }

  /** The distance between the points at which rough data are sampled, as a share of l. */
  private static double roughSpacing(BoxProblem problem) {
    return 1.0 / (problem.dimensions() > 2 ? 60 : 400);
  }

  /**
   * About the relative error of a {@link #rule} in the size of a curved inclusion. The cells along
   * its edge err by their own size, each with a random sign.
   */
  public static double samplingError(BoxProblem problem) {
    return problem.contrast().filter(Body.Data::isRough).isPresent()
        ? Math.pow(roughSpacing(problem), (problem.dimensions() + 1) / 2.0)
        : 0;
  }

  /** A rule for the data times what is smooth between the edges; finer if the data are rough. */
  public static CompositeRule rule(
      BoxProblem problem, int axis, double[] edges, int degree, double accuracy) {
    // In space each point is paid for three times over, so none is spent beyond the accuracy.
    boolean sparing = problem.dimensions() > 2;
    int own = Math.min(21, degree + (sparing ? 8 : 6));
    int points = degree + (sparing ? 3 : own / 2);
    double l = problem.l();
    double[] cells =
        refined(
            problem,
            axis,
            Grids.cut(-l, l, edges),
            own,
            isRough(problem) ? 1e-6 : sparing ? Math.max(1e-11, accuracy) : 1e-11);
    return new CompositeRule(
        Grids.union(
            edges,
            isRough(problem)
                ? CompositeRule.divided(cells, l * points * roughSpacing(problem))
                : cells),
        points);
  }

  /**
   * How much a relative change of μ is magnified: it shifts the wave's phase across the domain, and
   * grows near the cutoff.
   */
  public static double sensitivity(BoxProblem problem) {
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
  public static double nonlocality(BoxProblem problem) {
    return Math.pow(problem.delta() * Math.max(problem.k(), 1 / problem.l()), 2.5);
  }

  /** About the share of the data that lies on the box's edge, where they are cut off. */
  public static double cutOff(BoxProblem problem) {
    double l = problem.l();
    double[][] grid =
        Tensor.cube(problem.dimensions(), Grids.uniform(-l, l, problem.dimensions() > 2 ? 12 : 40));
    double most = 0;
    for (Body.Data data :
        problem.isExtended() ? problem.source().stream().toList() : data(problem)) {
      double edge = 0;
      for (int axis = 0; axis < grid.length; axis++) {
        double[][] faces = grid.clone();
        faces[axis] = new double[] {-l, l};
        edge += Tensor.of(data, faces).norm();
      }
      most = edge > 0 ? Math.max(most, edge / Tensor.of(data, grid).norm()) : most;
    }
    return most;
  }

  /** {@code 2k̃/μ'}: the multiple of the local Green's function that a root adds. */
  public static double gain(Wave.Root root) {
    return 2 * root.wavenumber() / root.slope();
  }

  /** What radiates, on a grid: {@code f + k² contrast · u} for the given values of u. */
  public static Tensor forcing(BoxProblem problem, double[][] grid, Tensor u) {
    Tensor sum = Tensor.of(problem.source(), grid);
    return problem.contrast().isEmpty()
        ? sum
        : sum.add(problem.k() * problem.k(), Tensor.of(problem.contrast(), grid).scale(u));
  }

  /**
   * The L² distance between two outgoing fields on some rules, relative to the whole of the first's
   * u.
   */
  public static double distance(
      BoxProblem problem, Tensor field, Tensor other, List<CompositeRule> rules) {
    double[][] weights = CompositeRule.weights(rules);
    return Math.sqrt(
        field.copy().add(-1, other).energy(weights)
            / Tensor.of(problem.incident(), CompositeRule.points(rules))
                .add(1, field)
                .energy(weights));
  }

  /**
   * The width of the narrowest smooth feature, as polynomials of degree 20 see it to a tolerance.
   */
  public static double narrowest(BoxProblem problem, double tolerance) {
    double l = problem.l();
    double narrowest = l;
    for (int axis = 0; axis < problem.dimensions(); axis++) {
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

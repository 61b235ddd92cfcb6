package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.MediumSide;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;

/**
 * Elements from wall to wall, with their unknowns numbered from left to right.
 *
 * <p>Under an integrable kernel the solution jumps where the source or the medium does. No
 * continuous function follows that, so such a vertex has an unknown for each side.
 */
final class Mesh {
  private static final int MOST_ELEMENTS = 5_000_000;

  private final double[] edges;
  private final double[] jumps;
  private final int degree;
  private final Degree rule;
  private final int[] degrees;

  /** The unknown of each element's left vertex; the wall's is -1. */
  private final int[] firsts;

  /** The degree that an element has. */
  @FunctionalInterface
  interface Degree {
    int on(double from, double to);
  }

  Mesh(double[] edges, double[] jumps, int degree) {
    this(edges, jumps, degree, (from, to) -> degree);
  }

  /**
   * Shape functions are numbered for the highest degree, and an element may lack the last bubbles.
   */
  Mesh(double[] edges, double[] jumps, int degree, Degree rule) {
    this.rule = rule;
    degrees = IntStream.range(1, edges.length).map(e -> rule.on(edges[e - 1], edges[e])).toArray();
    this.edges = edges;
    this.jumps = Arrays.stream(jumps).map(x -> Grids.nearest(edges, x)).toArray();
    this.degree = degree;
    firsts = new int[edges.length - 1];
    firsts[0] = -1;
    for (int e = 1; e < firsts.length; e++) {
      firsts[e] = firsts[e - 1] + degrees[e - 1] + (isBroken(e) ? 1 : 0);
    }
  }

  static Mesh uniform(MediumProblem problem, double h, int degree) {
    double[] fixed = fixedEdges(problem);
    double[] jumps =
        Arrays.stream(new RoughPoints(problem).jumps(1e-13))
            .filter(x -> problem.kernelMass() * Math.pow(h / problem.horizon(x), 2) < 1e8)
            .toArray();
    return new Mesh(divide(fixed, h), jumps, degree);
  }

  /** The centre, ±l, the walls, and wherever ω, the source or the medium is not smooth. */
  static double[] fixedEdges(MediumProblem problem) {
    double l = problem.l();
    double[] frame =
        Grids.union(
            new double[] {-problem.left().wall(), -l, 0, l, problem.right().wall()},
            MediumSide.seamsOf(problem));
    return withMore(Grids.distinct(frame, 1e-13 * l), new RoughPoints(problem).all(), 1e-12 * l);
  }

  /** Adds those points that lie between the ends, and farther than a gap from every other. */
  static double[] withMore(double[] edges, double[] more, double gap) {
    return Grids.union(
        edges,
        Arrays.stream(Grids.distinct(Grids.union(more), gap))
            .filter(
                x ->
                    x > edges[0]
                        && x < edges[edges.length - 1]
                        && Math.abs(Grids.nearest(edges, x) - x) > gap)
            .toArray());
  }

  /** The kernel of about the widest horizon, which bounds the band. */
  static PairKernel widestKernel(MediumProblem problem) {
    double[] panels = problem.panels();
    return problem.pairKernel(
        IntStream.range(1, panels.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    Arrays.stream(
                        Grids.uniform(
                            panels[i - 1],
                            panels[i],
                            problem.hasUniformBonds(panels[i - 1], panels[i]) ? 2 : 64)))
            .map(problem::horizon)
            .max()
            .orElseThrow());
  }

  /** Cuts each interval into equal elements no wider than h. */
  static double[] divide(double[] edges, double h) {
    double count = (edges[edges.length - 1] - edges[0]) / h;
    if (count > MOST_ELEMENTS) {
      throw ElementCause.TOO_MANY_ELEMENTS.refusal(count, count * 1e-6);
    }
    return CompositeRule.divided(edges, h);
  }

  /** The mesh with other edges. */
  Mesh with(double[] others) {
    return new Mesh(others, jumps, degree, rule);
  }

  double[] edges() {
    return edges.clone();
  }

  int elements() {
    return firsts.length;
  }

  int degree() {
    return degree;
  }

  int degree(int element) {
    return degrees[element];
  }

  double edge(int e) {
    return edges[e];
  }

  /** Whether the two sides of an edge have unknowns of their own. */
  boolean isBroken(int edge) {
    return Arrays.binarySearch(jumps, edges[edge]) >= 0;
  }

  int unknowns() {
    return firsts[firsts.length - 1] + degrees[firsts.length - 1];
  }

  /** The unknown of an element's i-th shape function, or -1 if it lacks it, as at a wall. */
  int unknown(int element, int i) {
    int unknown = firsts[element] + Math.min(i, degrees[element]);
    return unknown < unknowns() && (i < degrees[element] || i == degree) ? unknown : -1;
  }

  /** The last element within a distance of this one. */
  int lastNeighbour(int element, double reach) {
    return Math.min(
        elements() - 1, Math.max(element + 1, Grids.interval(edges, edges[element + 1] + reach)));
  }

  /** The unknown of an element's left vertex, which at the wall is -1. */
  int first(int element) {
    return firsts[element];
  }

  /**
   * Where to cut an element: in half, or near a rough point that it touches, for a geometric mesh.
   */
  static double cut(double from, double to, double[] rough, double within) {
    boolean left = isAmong(rough, from, to - from);
    boolean right = isAmong(rough, to, to - from);
    return left == right || to - from > within
        ? (from + to) / 2
        : left ? from + 0.24 * (to - from) : to - 0.24 * (to - from);
  }

  /** Whether an element's end is one of some sorted points, but for rounding. */
  static boolean isAmong(double[] points, double end, double width) {
    return points.length > 0
        && Math.abs(Grids.nearest(points, end) - end)
            <= Math.min(1e-12 * Math.abs(end), 0.01 * width);
  }
}

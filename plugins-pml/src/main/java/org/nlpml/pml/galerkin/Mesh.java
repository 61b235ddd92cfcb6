package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Source;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/**
 * Elements of one degree from wall to wall, with their unknowns numbered from left to right.
 *
 * <p>Under an integrable kernel the solution jumps where the source does, by {@code [f]/(μ(∞) -
 * k²)}. No continuous function follows that, so such a vertex has an unknown for each side.
 */
final class Mesh {
  private static final int MOST_ELEMENTS = 5_000_000;

  private final double[] edges;
  private final double[] jumps;
  private final int degree;

  /** The unknown of each element's left vertex; the wall's is -1. */
  private final int[] firsts;

  Mesh(double[] edges, double[] jumps, int degree) {
    this.edges = edges;
    this.jumps = jumps;
    this.degree = degree;
    firsts = new int[edges.length - 1];
    firsts[0] = -1;
    for (int e = 1; e < firsts.length; e++) {
      firsts[e] = firsts[e - 1] + degree + (isBroken(e) ? 1 : 0);
    }
  }

  static Mesh uniform(Problem problem, double h, int degree) {
    double[] fixed = fixedEdges(problem);
    double[] jumps =
        problem.wave().symbolAtInfinity() * h * h < 1e8 ? jumps(problem, 1e-13) : new double[0];
    return new Mesh(divide(fixed, h), jumps, degree);
  }

  /** The centre, ±l, the walls, and wherever ω or the source is not smooth. */
  static double[] fixedEdges(Problem problem) {
    double l = problem.l();
    double wall = l + problem.layer().thickness();
    return Grids.union(
        new double[] {-wall, -l, 0, l, wall},
        problem.layer().breakpoints(),
        problem.source().breakpoints());
  }

  /** Where the source jumps by more than a share of its peak, if the solution follows it. */
  static double[] jumps(Problem problem, double share) {
    if (Double.isInfinite(problem.wave().symbolAtInfinity())) {
      return new double[0];
    }
    Source source = problem.source();
    double peak =
        Piecewise.fit(source::at, source.panels()).pieces().stream()
            .mapToDouble(Series::magnitude)
            .max()
            .orElseThrow();
    double side = 1e-11 * problem.l();
    return Arrays.stream(source.breakpoints())
        .filter(
            x ->
                source.at(x + side).minus(source.at(x - side)).abs()
                    > Math.max(
                        share * peak,
                        0.5 * source.at(x + 3 * side).minus(source.at(x - 3 * side)).abs()))
        .toArray();
  }

  /** Cuts each interval into equal elements no wider than h. */
  static double[] divide(double[] edges, double h) {
    double count = (edges[edges.length - 1] - edges[0]) / h;
    if (count > MOST_ELEMENTS) {
      throw new UnsolvableException(
          "the mesh would have "
              + Numbers.brief(count)
              + " elements and need over "
              + Numbers.brief(count * 1e-6)
              + " GB of heap; raise h, or lower k̃ l");
    }
    return Grids.union(
        IntStream.range(1, edges.length)
            .mapToObj(
                i ->
                    Grids.uniform(
                        edges[i - 1],
                        edges[i],
                        Math.max(1, (int) Math.ceil((edges[i] - edges[i - 1]) / h - 1e-9))))
            .toArray(double[][]::new));
  }

  /** The mesh with other edges. */
  Mesh with(double[] others) {
    return new Mesh(others, jumps, degree);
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

  double edge(int e) {
    return edges[e];
  }

  /** Whether the two sides of an edge have unknowns of their own. */
  boolean isBroken(int edge) {
    return Arrays.binarySearch(jumps, edges[edge]) >= 0;
  }

  int unknowns() {
    return firsts[firsts.length - 1] + degree;
  }

  /** The unknown of an element's i-th shape function, or -1 at a wall. */
  int unknown(int element, int i) {
    return firsts[element] + i < unknowns() ? firsts[element] + i : -1;
  }

  /** The last element within a distance of this one. */
  int lastNeighbour(int element, double reach) {
    return Math.min(
        elements() - 1, Math.max(element + 1, Grids.interval(edges, edges[element + 1] + reach)));
  }

  int band(double reach) {
    return IntStream.range(0, elements())
        .map(e -> firsts[lastNeighbour(e, reach)] + degree - firsts[e])
        .max()
        .orElseThrow();
  }

  /** The multiplications that a factorization takes. */
  double work(Problem problem) {
    double reach = LinearSystem.factoredReach(problem);
    return IntStream.range(0, elements())
        .mapToDouble(
            e -> degree * Math.pow(firsts[lastNeighbour(e, reach)] + degree - firsts[e], 2))
        .sum();
  }

  /**
   * Where to cut an element: in half, or near a rough point that it touches, for a geometric mesh.
   */
  static double cut(double from, double to, double[] rough, double within) {
    boolean left = Arrays.binarySearch(rough, from) >= 0;
    boolean right = Arrays.binarySearch(rough, to) >= 0;
    return left == right || to - from > within
        ? (from + to) / 2
        : left ? from + (to - from) / 6 : to - (to - from) / 6;
  }

  Discretization.Size size(Problem problem) {
    // The matrix, its factors, and the blocks that they are summed from.
    return new Discretization.Size(
        unknowns(),
        (degree > 3 ? 3 : 8) * BandMatrix.bytes(unknowns(), band(problem.pairKernel().reach())));
  }
}

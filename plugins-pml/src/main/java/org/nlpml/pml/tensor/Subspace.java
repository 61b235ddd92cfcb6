package org.nlpml.pml.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Legendre;
import org.nlpml.spi.BoxProblem;

/**
 * The functions along one axis that have at most a degree and vanish from a wall on. Hierarchical
 * shapes make these a subset of a richer space's, so one assembly serves a solve and its check.
 *
 * @param degrees that of each element
 * @param kept their unknowns in the whole space
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
record Subspace(LineSpace whole, int degree, int[] degrees, double wall, int[] kept) {

  /** The least degree of the layer's elements is this share of the domain's. */
  private static final double LEAST_SHARE = 0.4;

  /**
   * The kernel carries the error of the layer's first element straight into the domain. Each later
   * one has less degree than the one before it, by a fall.
   */
  static Subspace of(BoxProblem problem, LineSpace whole, int degree, int fall, double wall) {
    double[] edges = whole.edges();
    int first = Grids.interval(edges, -problem.l());
    int last = Grids.interval(edges, Math.nextDown(problem.l()));
    int[] degrees =
        IntStream.range(0, edges.length - 1)
            .map(
                e ->
                    Math.max(
                        Math.min(degree, (int) (LEAST_SHARE * degree) + 1),
                        degree - fall * Math.max(0, Math.max(first - e, e - last) - 1)))
            .toArray();
    IntStream.Builder kept = IntStream.builder();
    for (int e = 0; e + 1 < edges.length; e++) {
      for (int i = 0; i <= whole.degree() && edges[e] >= -wall && edges[e + 1] <= wall; i++) {
        boolean hat = i == 0 || i == whole.degree();
        if (hat ? Math.abs(edges[i == 0 ? e : e + 1]) < wall : i < degrees[e]) {
          kept.add(whole.unknown(e, i));
        }
      }
    }
    return new Subspace(whole, degree, degrees, wall, kept.build().distinct().sorted().toArray());
  }

  int size() {
    return kept.length;
  }

  double[] edges(double within) {
    return Grids.cut(-within, within, whole.edges());
  }

  ComplexMatrix basis(double[] points, boolean slopes) {
    return whole.basis(points, slopes).select(IntStream.range(0, points.length).toArray(), kept);
  }

  /** The Gauss-Lobatto nodes of every element. */
  double[] nodes() {
    double[] edges = edges(wall);
    double[] unit = Legendre.lobattoNodes(degree);
    return IntStream.rangeClosed(0, (edges.length - 1) * degree)
        .mapToDouble(
            n -> {
              int e = n / degree;
              return n % degree == 0
                  ? edges[e]
                  : edges[e] + (edges[e + 1] - edges[e]) * (1 + unit[n % degree]) / 2;
            })
        .toArray();
  }

  /** Rows that combine its functions into the even and the odd ones; or all, on a lopsided mesh. */
  List<ComplexMatrix> folds() {
    double[] edges = whole.edges();
    int top = whole.degree();
    int[] images = new int[size()];
    int[] signs = new int[size()];
    Arrays.fill(images, -1);
    for (int e = 0; e + 1 < edges.length; e++) {
      int opposite = edges.length - 2 - e;
      for (int i = 0; i <= top; i++) {
        boolean hat = i == 0 || i == top;
        int own = Arrays.binarySearch(kept, whole.unknown(e, i));
        int image = Arrays.binarySearch(kept, whole.unknown(opposite, hat ? top - i : i));
        if (own >= 0) {
          if (image < 0
              || edges[e] != -edges[opposite + 1]
              || (images[own] >= 0 && images[own] != image)) {
            return List.of(ComplexMatrix.identity(size()));
          }
          images[own] = image;
          signs[own] = hat || i % 2 == 1 ? 1 : -1;
        }
      }
    }
    return IntStream.of(1, -1).mapToObj(parity -> fold(images, signs, parity)).toList();
  }

  private ComplexMatrix fold(int[] images, int[] signs, int parity) {
    int[] own =
        IntStream.range(0, size())
            .filter(i -> i < images[i] || (i == images[i] && signs[i] == parity))
            .toArray();
    ComplexMatrix fold = new ComplexMatrix(own.length, size());
    for (int row = 0; row < own.length; row++) {
      fold.re[row][own[row]] = 1;
      fold.re[row][images[own[row]]] = parity * signs[own[row]];
    }
    return fold;
  }

  /** For each function, its place in another subspace, or that one's size if it has none. */
  int[] placesIn(Subspace other) {
    return Arrays.stream(kept)
        .map(unknown -> Arrays.binarySearch(other.kept, unknown))
        .map(place -> place < 0 ? other.size() : place)
        .toArray();
  }
}

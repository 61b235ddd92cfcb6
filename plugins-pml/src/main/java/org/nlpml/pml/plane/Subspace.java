package org.nlpml.pml.plane;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Legendre;

/**
 * The functions along one axis that have at most a degree and vanish from a wall on. Hierarchical
 * shapes make these a subset of a richer space's, so one assembly serves a solve and its check.
 *
 * @param kept their unknowns in the whole space
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
record Subspace(LineSpace whole, int degree, double wall, int[] kept) {
  static Subspace of(LineSpace whole, int degree, double wall) {
    double[] edges = whole.edges();
    IntStream.Builder kept = IntStream.builder();
    for (int e = 0; e + 1 < edges.length; e++) {
      for (int i = 0; i <= whole.degree() && edges[e] >= -wall && edges[e + 1] <= wall; i++) {
        boolean hat = i == 0 || i == whole.degree();
        if (hat ? Math.abs(edges[i == 0 ? e : e + 1]) < wall : i < degree) {
          kept.add(whole.unknown(e, i));
        }
      }
    }
    return new Subspace(whole, degree, wall, kept.build().distinct().toArray());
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

  /** For each function, its place in another subspace, or that one's size if it has none. */
  int[] placesIn(Subspace other) {
    return Arrays.stream(kept)
        .map(unknown -> Arrays.binarySearch(other.kept, unknown))
        .map(place -> place < 0 ? other.size() : place)
        .toArray();
  }
}

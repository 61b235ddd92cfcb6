package org.nlpml.pml.galerkin;

import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.SkylineMatrix;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * The matrix of the weak form, applied to differences of the vertices' values.
 *
 * <p>Its entries are of size 1/h and nearly cancel on a constant, so their rounding would act as a
 * false k² of size ε/h², which ruins a long wave or a finely graded mesh. Here what the form gives
 * for a constant is summed apart, from the terms that do not annihilate one.
 */
final class FormMatrix {
  private final Mesh mesh;
  private final SkylineMatrix entries;
  private final ComplexVector ofConstant;
  private final int[] vertices;

  FormMatrix(Neighbours near) {
    mesh = near.mesh();
    entries = new SkylineMatrix(near.skyline());
    ofConstant = new ComplexVector(mesh.unknowns());
    vertices =
        IntStream.range(1, mesh.elements())
            .flatMap(
                e ->
                    mesh.isBroken(e)
                        ? IntStream.of(mesh.unknown(e, 0) - 1, mesh.unknown(e, 0))
                        : IntStream.of(mesh.unknown(e, 0)))
            .toArray();
  }

  /**
   * Adds a multiple of a matrix over the shape functions of one element or two.
   *
   * @param ofDifferences whether it annihilates a constant, were that not cut off at the walls
   */
  void add(
      LocalMatrix local,
      double factor,
      int first,
      int second,
      boolean mirrored,
      boolean ofDifferences) {
    int degree = mesh.degree();
    Cancellation.check();
    int[] unknowns = new int[local.size()];
    double[] signs = new double[local.size()];
    for (int i = 0; i < unknowns.length; i++) {
      int shape = i % (degree + 1);
      unknowns[i] =
          mesh.unknown(
              i <= degree ? first : second, mirrored ? Shapes.mirror(shape, degree) : shape);
      signs[i] = mirrored ? Shapes.mirrorSign(shape, degree) : 1;
    }
    entries.add(local.lower(), factor, unknowns, signs);
    for (int i = 0; i < unknowns.length; i++) {
      for (int j = 0; j < unknowns.length && unknowns[i] >= 0; j += j == degree ? 1 : degree) {
        if (ofDifferences == (unknowns[j] < 0)) {
          Complex entry = local.get(Math.max(i, j), Math.min(i, j));
          ofConstant.add(unknowns[i], entry.times(factor * (ofDifferences ? -signs[i] : signs[i])));
        }
      }
    }
  }

  /** Adds a multiple of a matrix on the same mesh, and returns this one. */
  FormMatrix add(Complex factor, FormMatrix other) {
    entries.add(factor, other.entries);
    ofConstant.add(factor, other.ofConstant);
    return this;
  }

  SkylineMatrix entries() {
    return entries;
  }

  Complex get(int row, int column) {
    return entries.get(row, column);
  }

  ComplexVector times(ComplexVector x) {
    ComplexVector bubbles = x.copy();
    for (int vertex : vertices) {
      bubbles.set(vertex, Complex.ZERO);
    }
    ComplexVector product = entries.times(bubbles);
    // For each row: the vertex next to it, and the first that it has an entry for.
    int next = 0;
    int first = 0;
    for (int i = 0; i < x.size(); i++) {
      while (next + 1 < vertices.length && vertices[next] < i) {
        next++;
      }
      while (first < vertices.length && vertices[first] < entries.first(i)) {
        first++;
      }
      Complex near = x.get(vertices[next]);
      product.add(i, ofConstant.get(i).times(near));
      for (int v = first; v < vertices.length && entries.first(vertices[v]) <= i; v++) {
        product.add(i, get(i, vertices[v]).times(x.get(vertices[v]).minus(near)));
      }
    }
    return product;
  }
}

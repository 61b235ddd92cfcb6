package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;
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
  private final BandMatrix entries;
  private final ComplexVector ofConstant;
  private final int[] vertices;

  FormMatrix(Neighbours near) {
    mesh = near.mesh();
    entries = new BandMatrix(mesh.unknowns(), near.band());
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
    entries.addSymmetric(local.lower(), factor, unknowns, signs);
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

  BandMatrix entries() {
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
    for (int i = 0; i < x.size(); i++) {
      Complex near = x.get(vertices[Math.min(vertexFrom(i), vertices.length - 1)]);
      product.add(i, ofConstant.get(i).times(near));
      for (int v = vertexFrom(i - entries.band());
          v < vertices.length && vertices[v] <= i + entries.band();
          v++) {
        product.add(i, get(i, vertices[v]).times(x.get(vertices[v]).minus(near)));
      }
    }
    return product;
  }

  private int vertexFrom(int unknown) {
    int found = Arrays.binarySearch(vertices, unknown);
    return found < 0 ? -found - 1 : found;
  }
}

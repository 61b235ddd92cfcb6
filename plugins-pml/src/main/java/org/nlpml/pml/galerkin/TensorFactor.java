package org.nlpml.pml.galerkin;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.UniformLine;
import org.nlpml.pml.tensor.LineSpace;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Problem;

/** The line's mesh and assembly, as the plane uses them along each axis. */
record TensorFactor(Mesh mesh, Map<Problem, Assembly> assemblies) implements LineSpace {
  static Maker maker(int degree) {
    Map<Problem, Assembly> assemblies = new ConcurrentHashMap<>();
    return (edges, jumps) -> new TensorFactor(new Mesh(edges, jumps, degree), assemblies);
  }

  @Override
  public double[] edges() {
    return mesh.edges();
  }

  @Override
  public int degree() {
    return mesh.degree();
  }

  @Override
  public int size() {
    return mesh.unknowns();
  }

  @Override
  public int unknown(int element, int shape) {
    return mesh.unknown(element, shape);
  }

  @Override
  public ComplexMatrix form(Problem problem) {
    Assembly assembly =
        assemblies.computeIfAbsent(
            problem, line -> new Assembly(new UniformLine(line), degree(), 0));
    Neighbours all = Neighbours.all(new UniformLine(problem), mesh);
    FormMatrix matrix = assembly.system(all, Optional.empty()).matrix();
    int band = all.band();
    return ComplexMatrix.of(
        size(), size(), (i, j) -> Math.abs(i - j) <= band ? matrix.get(i, j) : Complex.ZERO);
  }

  @Override
  public ComplexMatrix basis(double[] points, boolean slopes) {
    ComplexMatrix basis = new ComplexMatrix(points.length, size());
    double[] edges = edges();
    Shapes shapes = new Shapes(degree());
    double[] values = new double[degree() + 1];
    for (int row = 0; row < points.length; row++) {
      double x = points[row];
      int e = Grids.interval(edges, x);
      // An edge belongs to the element nearer the centre, so that ±l lies in the domain.
      e -= x > 0 && x == edges[e] ? 1 : 0;
      double width = edges[e + 1] - edges[e];
      double t = ((x - edges[e]) - (edges[e + 1] - x)) / width;
      if (slopes) {
        shapes.differences(t, t, 2 / width, values, 0);
      } else {
        shapes.values(t, 1, values, 0);
      }
      for (int i = 0; i <= degree() && Math.abs(t) <= 1; i++) {
        if (unknown(e, i) >= 0) {
          basis.re[row][unknown(e, i)] = values[i];
        }
      }
    }
    return basis;
  }
}

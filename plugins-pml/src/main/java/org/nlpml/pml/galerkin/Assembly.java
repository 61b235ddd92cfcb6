package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;

/**
 * Sums the weak form over a mesh. A pair of elements is integrated once for all its mirror images,
 * its translates inside the domain, and the later meshes that keep it.
 */
final class Assembly {
  /**
   * A pair as it is used: the elements in the order of its matrix, and whether that is a mirror
   * image.
   */
  private record Use(ElementPair key, int first, int second, boolean mirrored) {}

  private final Problem problem;
  private final PairKernel kernel;
  private final int degree;
  private final Map<ElementPair, LocalMatrix> integrals = new HashMap<>();

  Assembly(Problem problem, int degree) {
    this.problem = problem;
    this.degree = degree;
    kernel = problem.pairKernel();
  }

  /** The assembly for another layer, which keeps the integrals that no layer touches. */
  Assembly forLayerOf(Problem other) {
    Assembly assembly = new Assembly(other, degree);
    integrals.forEach(
        (key, matrix) -> {
          if (Double.isNaN(key.c())) {
            assembly.integrals.put(key, matrix);
          }
        });
    return assembly;
  }

  LinearSystem system(Mesh mesh) {
    double reach = kernel.reach();
    Map<ElementPair, ElementPair> missing = new LinkedHashMap<>();
    for (int e = 0; e < mesh.elements(); e++) {
      uses(mesh, e, reach, missing);
    }
    List<LocalMatrix> computed =
        new ArrayList<>(missing.values())
            .parallelStream().map(pair -> PairIntegral.of(kernel, pair, degree)).toList();
    int next = 0;
    for (ElementPair key : missing.keySet()) {
      integrals.put(key, computed.get(next++));
    }
    FormMatrix matrix = new FormMatrix(mesh, reach);
    ComplexVector load = new ComplexVector(mesh.unknowns());
    double[] panels = problem.source().panels();
    for (int e = 0; e < mesh.elements(); e++) {
      for (Use use : uses(mesh, e, reach, missing)) {
        matrix.add(
            Objects.requireNonNull(integrals.get(use.key)),
            use.first,
            use.second,
            use.mirrored,
            !use.key.isCollar());
      }
      matrix.add(mass(mesh.edge(e), mesh.edge(e + 1)), e, e, false, false);
      addLoad(mesh, e, panels, load);
    }
    return new LinearSystem(mesh, matrix, load, LinearSystem.factoredReach(problem));
  }

  /** The pairs of an element with itself, those to its right and both collars. */
  private List<Use> uses(Mesh mesh, int e, double reach, Map<ElementPair, ElementPair> missing) {
    List<Use> uses = new ArrayList<>();
    double a = mesh.edge(e);
    double b = mesh.edge(e + 1);
    for (int f = e; f <= mesh.lastNeighbour(e, reach); f++) {
      ElementPair pair =
          new ElementPair(a, b, mesh.edge(f), mesh.edge(f + 1), f == e + 1 && !mesh.isBroken(f));
      boolean mirrored =
          kernel.isConvolution(a, pair.e())
              ? b - a > (pair.e() - pair.c()) * (1 + 1e-9)
              : a + pair.e() < 0;
      uses.add(
          mirrored
              ? new Use(key(pair.mirrored(), missing), f, e, true)
              : new Use(key(pair, missing), e, f, false));
    }
    double wall = mesh.edge(mesh.elements());
    if (wall - b < reach) {
      uses.add(
          new Use(
              key(new ElementPair(a, b, wall, Double.POSITIVE_INFINITY, b == wall), missing),
              e,
              e,
              false));
    }
    if (wall + a < reach) {
      uses.add(
          new Use(
              key(
                  new ElementPair(0 - b, 0 - a, wall, Double.POSITIVE_INFINITY, a == -wall),
                  missing),
              e,
              e,
              true));
    }
    return uses;
  }

  private ElementPair key(ElementPair pair, Map<ElementPair, ElementPair> missing) {
    ElementPair key = kernel.isConvolution(pair.a(), pair.e()) ? pair.shape() : pair;
    if (!integrals.containsKey(key)) {
      missing.putIfAbsent(key, pair);
    }
    return key;
  }

  /** {@code -k² ∫ ω u v}. */
  private LocalMatrix mass(double from, double to) {
    LocalMatrix mass = new LocalMatrix(degree + 1);
    Shapes shapes = new Shapes(degree);
    double[] values = new double[degree + 1];
    GaussRule.of(degree + (kernel.isConvolution(from, to) ? 1 : 12))
        .visit(
            -1,
            1,
            (t, weight) -> {
              shapes.values(t, 1, values, 0);
              mass.addSquare(
                  values,
                  problem
                      .layer()
                      .omega(from + (to - from) * (1 + t) / 2)
                      .times(-problem.k() * problem.k() * weight * (to - from) / 2));
            });
    return mass;
  }

  private void addLoad(Mesh mesh, int e, double[] panels, ComplexVector load) {
    double from = mesh.edge(e);
    double to = mesh.edge(e + 1);
    if (Math.abs(from + to) / 2 > problem.l()) {
      return;
    }
    Shapes shapes = new Shapes(degree);
    double[] values = new double[degree + 1];
    double[] cuts = Grids.cut(from, to, panels);
    for (int part = 1; part < cuts.length; part++) {
      // In the element's own coordinate, whose nodes a narrow element does not round.
      GaussRule.forDegree(degree + Series.TERMS)
          .visit(
              2 * (cuts[part - 1] - from) / (to - from) - 1,
              2 * (cuts[part] - from) / (to - from) - 1,
              (t, weight) -> {
                Complex f = problem.source().at(from + (to - from) * (1 + t) / 2);
                shapes.values(t, weight * (to - from) / 2, values, 0);
                for (int i = 0; i <= degree; i++) {
                  if (mesh.unknown(e, i) >= 0) {
                    load.add(mesh.unknown(e, i), f.times(values[i]));
                  }
                }
              });
    }
  }
}

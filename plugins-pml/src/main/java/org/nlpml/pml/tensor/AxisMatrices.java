package org.nlpml.pml.tensor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.support.Numbers;

/**
 * The matrices along one axis, of which the system is a sum of Kronecker products.
 *
 * <p>A factor's kernel acts as {@code m M - A}, for its integral m and its form A. So the plane's
 * form is {@code S ⊗ M + M ⊗ S - Σ w A ⊗ A}, with {@code S = Σ w m A}. Every term stays bounded as
 * δ → 0, where S tends to the stiffness matrix and the last sum to zero. In space S has m² for m,
 * each pair of axes has such a sum with a factor m, and {@code Σ w A ⊗ A ⊗ A} is added.
 *
 * @param mass {@code M = ∫ ω u v}
 * @param stiffness {@code ∫ u' v'/ω}, with a spring across each jump
 * @param sum S
 * @param factors matrices B with {@code Σ B ⊗ B = Σ w A ⊗ A}
 * @param cubes matrices C with {@code Σ C ⊗ C ⊗ C = Σ w A ⊗ A ⊗ A}; none in the plane
 */
record AxisMatrices(
    ComplexMatrix mass,
    ComplexMatrix stiffness,
    ComplexMatrix sum,
    List<ComplexMatrix> factors,
    List<ComplexMatrix> cubes) {
  /** Assembles them for meshes of one degree in one layer. */
  static final class Assembler {
    private final BoxProblem problem;
    private final Layer layer;
    private final List<PlaneProblem.Factor> factors;
    private final CrossTerms crossTerms;
    private final LineSpace.Maker maker;

    /** It gives up a relative error in μ for speed. */
    Assembler(
        BoxProblem problem,
        PlaneProblem.Truncation truncation,
        LineSpace.Maker maker,
        double allowed) {
      crossTerms = new CrossTerms(problem, truncation, allowed);
      this.problem = problem;
      layer = truncation.layer();
      factors = truncation.factors();
      this.maker = maker;
    }

    /** The matrices of each axis. Equal meshes share theirs. */
    List<TensorSystem.Assembled> on(List<AxisMesh> meshes) {
      Map<AxisMesh, TensorSystem.Assembled> known = new HashMap<>();
      return meshes.stream()
          .map(
              mesh ->
                  known.computeIfAbsent(
                      mesh,
                      key -> {
                        LineSpace space = key.space(maker);
                        return new TensorSystem.Assembled(space, on(space), layer);
                      }))
          .toList();
    }

    private AxisMatrices on(LineSpace space) {
      problem.progress("assembling " + Numbers.count(factors.size(), "Gaussian"));
      CompositeRule rule = new CompositeRule(space.edges(), space.degree() + 12);
      ComplexMatrix mass = gram(space, rule, false, layer::omega);
      ComplexMatrix stiffness = gram(space, rule, true, x -> Complex.ONE.over(layer.omega(x)));
      addSprings(space, stiffness);
      List<ComplexMatrix> own =
          factors.parallelStream()
              .map(PlaneProblem.Factor::line)
              .map(line -> space.form(line).add(Complex.of(line.k() * line.k()), mass))
              .toList();
      ComplexMatrix sum = new ComplexMatrix(space.size(), space.size());
      List<ComplexMatrix> scaled = new ArrayList<>();
      List<ComplexMatrix> cubes = new ArrayList<>();
      for (int j = 0; j < own.size(); j++) {
        PlaneProblem.Factor factor = factors.get(j);
        sum.add(Complex.of(crossTerms.weight(factor, 1)), own.get(j));
        if (crossTerms.hasCube(factor)) {
          cubes.add(own.get(j).copy().scale(Math.cbrt(factor.weight())));
        }
        scaled.add(own.get(j).scale(Math.sqrt(crossTerms.weight(factor, 2))));
      }
      return new AxisMatrices(mass, stiffness, sum, crossTerms.of(scaled, norms(mass)), cubes);
    }

    private static ComplexMatrix gram(
        LineSpace space, CompositeRule rule, boolean slopes, DoubleFunction<Complex> weight) {
      ComplexMatrix basis = space.basis(rule.points, slopes);
      ComplexMatrix weighted = new ComplexMatrix(basis.rows(), basis.columns());
      for (int i = 0; i < basis.rows(); i++) {
        weighted.addToRow(i, weight.apply(rule.points[i]).times(rule.weights[i]), basis, i);
      }
      return basis.transposed().times(weighted);
    }

    /**
     * A jump costs the form about 1/δ. Once the mesh resolves δ the mass matrix accounts for that,
     * and the spring is stiffened so as not to scatter the wave.
     */
    private void addSprings(LineSpace space, ComplexMatrix stiffness) {
      double[] edges = space.edges();
      for (int e = 1; e + 1 < edges.length; e++) {
        int left = space.unknown(e - 1, space.degree());
        int right = space.unknown(e, 0);
        double width = Math.max(edges[e] - edges[e - 1], edges[e + 1] - edges[e]);
        double resolved = problem.delta() * space.degree() * space.degree() / width;
        double spring =
            left == right ? 0 : (1 + Math.min(1e4, 10 * resolved * resolved)) / problem.delta();
        stiffness.re[left][left] += spring;
        stiffness.re[right][right] += spring;
        stiffness.re[left][right] -= spring;
        stiffness.re[right][left] -= spring;
      }
    }
  }

  /** The L² norm of each function, as the layer weighs it. */
  double[] norms() {
    return norms(mass);
  }

  private static double[] norms(ComplexMatrix mass) {
    return IntStream.range(0, mass.rows())
        .mapToDouble(i -> Math.sqrt(mass.get(i, i).abs()))
        .toArray();
  }

  /** The matrices of the subspace with only these unknowns. */
  AxisMatrices select(int[] kept) {
    return kept.length == mass.rows()
        ? this
        : new AxisMatrices(
            mass.select(kept, kept),
            stiffness.select(kept, kept),
            sum.select(kept, kept),
            factors.stream().map(factor -> factor.select(kept, kept)).toList(),
            cubes.stream().map(cube -> cube.select(kept, kept)).toList());
  }
}

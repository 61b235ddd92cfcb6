package org.nlpml.pml.tensor;

import java.util.List;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GridFunction;

/**
 * A polynomial on each cell, and zero from the walls on.
 *
 * @param amplification how much its system was seen to magnify an error
 */
record TensorField(List<Subspace> spaces, Tensor coefficients, double amplification)
    implements BoxSolution {
  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    coefficients.times(axis -> spaces.get(axis).basis(axes[axis], false)).copyTo(re, im);
  }

  @Override
  public GridFunction derivative(int along) {
    return Tensor.function(
        axes -> coefficients.times(axis -> spaces.get(axis).basis(axes[axis], axis == along)));
  }

  @Override
  public double[] nodes(int axis) {
    return spaces.get(axis).nodes();
  }

  @Override
  public long unknowns() {
    return coefficients.values.size();
  }

  /** Its coefficients in other subspaces of the same spaces. */
  Tensor in(List<Subspace> others) {
    return coefficients.times(
        axis -> {
          int[] places = others.get(axis).placesIn(spaces.get(axis));
          return ComplexMatrix.of(
              places.length,
              spaces.get(axis).size(),
              (i, j) -> places[i] == j ? Complex.ONE : Complex.ZERO);
        });
  }

  /** Rules that integrate its square over the domain. */
  List<CompositeRule> rules(double l) {
    return spaces.stream()
        .map(space -> new CompositeRule(space.edges(l), space.degree() + 1))
        .toList();
  }

  /** The L² distance from a poorer field on the domain, relative to the whole of u. */
  double distance(TensorField other, BoxProblem problem) {
    List<CompositeRule> rules = rules(problem.l());
    double[][] points = CompositeRule.points(rules);
    return Scales.distance(problem, Tensor.of(this, points), Tensor.of(other, points), rules);
  }
}

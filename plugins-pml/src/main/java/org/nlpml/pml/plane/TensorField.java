package org.nlpml.pml.plane;

import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.physics.plane.Scales;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;

/**
 * A polynomial on each rectangle, and zero from the walls on.
 *
 * @param coefficients with a row for each function of y
 */
record TensorField(Subspace x, Subspace y, ComplexMatrix coefficients) implements PlaneSolution {
  @Override
  public void sample(double[] across, double[] up, double[][] re, double[][] im) {
    coefficients.between(y.basis(up, false), x.basis(across, false)).copyTo(re, im);
  }

  @Override
  public PlaneFunction derivative(Axis axis) {
    return (across, up, re, im) ->
        coefficients
            .between(y.basis(up, axis == Axis.Y), x.basis(across, axis == Axis.X))
            .copyTo(re, im);
  }

  Subspace on(Axis axis) {
    return axis == Axis.X ? x : y;
  }

  @Override
  public double[] nodes(Axis axis) {
    return on(axis).nodes();
  }

  @Override
  public long unknowns() {
    return (long) x.size() * y.size();
  }

  /** Its coefficients in other subspaces of the same spaces. */
  ComplexMatrix in(Subspace otherX, Subspace otherY) {
    return coefficients
        .resized(y.size() + 1, x.size() + 1)
        .select(otherY.placesIn(y), otherX.placesIn(x));
  }

  /** The L² distance from a poorer field on the domain, relative to the whole of u. */
  double distance(TensorField other, PlaneProblem problem) {
    CompositeRule along = new CompositeRule(x.edges(problem.l()), x.degree() + 1);
    CompositeRule down = new CompositeRule(y.edges(problem.l()), y.degree() + 1);
    return Scales.distance(problem, this, other, along, down);
  }
}

package org.nlpml.pml.plane;

import java.util.Arrays;
import java.util.Optional;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.physics.plane.Iteration;
import org.nlpml.physics.plane.Scales;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;

/**
 * The Galerkin system for the outgoing field, which is applied and never formed.
 *
 * <p>The incident wave enters only as the forcing {@code k² contrast · u_inc} in the domain, so it
 * is never formed in the layer, where it would grow. The preconditioner acts from the left and the
 * unknowns are scaled by their functions' norms, so the residual is about an L² error.
 */
final class TensorSystem {
  private final PlaneProblem problem;
  private final Subspace x;
  private final Subspace y;
  private final AxisMatrices alongX;
  private final AxisMatrices alongY;
  private final ComplexMatrix shifted;
  private final LocalInverse inverse;
  private final double[] rowNorms;
  private final double[] columnNorms;
  private final Quadrature across;
  private final Quadrature up;

  /** {@code -k² contrast} times the weights; empty in a uniform medium. */
  private final Optional<ComplexMatrix> potential;

  private final ComplexMatrix rhs;

  private record Quadrature(CompositeRule rule, ComplexMatrix values, ComplexMatrix tests) {
    static Quadrature of(PlaneProblem problem, Axis axis, Subspace space) {
      CompositeRule rule = Scales.rule(problem, axis, space.edges(problem.l()), space.degree());
      ComplexMatrix values = space.basis(rule.points, false);
      return new Quadrature(rule, values, values.transposed());
    }
  }

  /** Takes the matrices of the whole spaces, which may be the same ones. */
  TensorSystem(PlaneProblem problem, Subspace x, Subspace y, AxisMatrices ofX, AxisMatrices ofY) {
    this.problem = problem;
    this.x = x;
    this.y = y;
    double squared = problem.k() * problem.k();
    alongX = ofX.select(x.kept());
    alongY = ofX.equals(ofY) ? alongX : ofY.select(y.kept());
    shifted = alongY.sum().copy().add(Complex.of(-squared), alongY.mass());
    inverse = new LocalInverse(problem, x, y, alongX, alongY);
    rowNorms = norms(alongY);
    columnNorms = norms(alongX);
    across = Quadrature.of(problem, Axis.X, x);
    up = Quadrature.of(problem, Axis.Y, y);
    double[] xs = across.rule.points;
    double[] ys = up.rule.points;

    potential =
        problem
            .contrast()
            .map(
                c ->
                    ComplexMatrix.of(c, xs, ys)
                        .scale(up.rule.weights, across.rule.weights)
                        .scale(-squared));
    ComplexMatrix forcing =
        Scales.sampled(problem.source(), xs, ys).scale(up.rule.weights, across.rule.weights);
    potential.ifPresent(
        given ->
            forcing.add(Complex.of(-1), Scales.sampled(problem.incident(), xs, ys).scale(given)));
    rhs = scaled(inverse.apply(forcing.between(up.tests, across.tests)));
  }

  /** Under a long wave the layer's elements are vast, and must not outweigh the domain's. */
  private double[] norms(AxisMatrices matrices) {
    return Arrays.stream(matrices.norms())
        .map(norm -> Math.min(norm, Math.sqrt(problem.l())))
        .toArray();
  }

  private ComplexMatrix scaled(ComplexMatrix coefficients) {
    return coefficients.scale(rowNorms, columnNorms);
  }

  private ComplexMatrix unscaled(ComplexMatrix scaled) {
    return scaled.scale(
        Arrays.stream(rowNorms).map(norm -> 1 / norm).toArray(),
        Arrays.stream(columnNorms).map(norm -> 1 / norm).toArray());
  }

  /** The peak memory for so many unknowns along the axes, and so many Gaussians. */
  static long bytes(PlaneProblem problem, double across, double up, int factors) {
    double points = Scales.isRough(problem) ? 1e6 + 3 * across * up : 3 * across * up;
    return (long) (16 * ((2 * factors + 16) * (across * across + up * up) + 6 * points))
        + Iteration.bytes((long) (across * up));
  }

  private ComplexMatrix times(ComplexMatrix u) {
    ComplexMatrix turned = new ComplexMatrix(x.size(), y.size());
    for (int j = 0; j < alongX.factors().size(); j++) {
      turned.addProduct(alongX.factors().get(j), alongY.factors().get(j).times(u).transposed());
    }
    turned.scale(-1);
    turned.addProduct(alongX.mass(), shifted.times(u).transposed());
    turned.addProduct(alongX.sum(), alongY.mass().times(u).transposed());
    ComplexMatrix product = turned.transposed();
    potential.ifPresent(
        given ->
            product.add(
                Complex.ONE,
                u.between(up.values, across.values).scale(given).between(up.tests, across.tests)));
    return product;
  }

  /** Solves to a relative residual, from an earlier solution in the same spaces if there is one. */
  TensorField solve(Optional<TensorField> earlier, double share) {
    ComplexMatrix guess =
        earlier
            .map(field -> scaled(field.in(x, y)))
            .orElseGet(() -> new ComplexMatrix(y.size(), x.size()));
    // A weak scatterer's own field sets the scale, or its cross sections would have no digits.
    double own = (earlier.isPresent() ? guess : rhs).flat().norm();
    double scale =
        problem
            .incident()
            .map(wave -> Math.min(own, 2 * problem.l() * wave.value(0, 0).abs()))
            .orElse(own);
    ComplexMatrix scaled =
        Iteration.solve(
            problem, u -> scaled(inverse.apply(times(unscaled(u)))), rhs, guess, share * scale);
    return new TensorField(x, y, unscaled(scaled));
  }

  /** How much the medium magnifies what is put in, as it does near a resonance; at least 1. */
  double magnification(TensorField solution) {
    double given = rhs.flat().norm();
    return given == 0 ? 1 : Math.max(1, scaled(solution.in(x, y)).flat().norm() / given);
  }
}

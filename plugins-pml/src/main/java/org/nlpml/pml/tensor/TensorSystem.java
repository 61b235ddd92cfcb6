package org.nlpml.pml.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Iteration;
import org.nlpml.physics.box.Resonance;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;

/**
 * The Galerkin system for the outgoing field, which is applied and never formed.
 *
 * <p>The incident wave enters only as the forcing {@code k² contrast · u_inc} in the domain, so it
 * is never formed in the layer, where it would grow. The preconditioner acts from the left and the
 * unknowns are scaled by their functions' norms, so the residual is about an L² error.
 */
final class TensorSystem {
  /** The whole space of an axis with its matrices, which hold those of all its subspaces. */
  record Assembled(LineSpace space, AxisMatrices matrices, Layer layer) {}

  private record Side(Subspace space, AxisMatrices matrices, LocalInverse.Factored factored) {
    static Side of(BoxProblem problem, Assembled whole, int degree, int fall, double wall) {
      Subspace space = Subspace.of(problem, whole.space, degree, fall, wall);
      AxisMatrices matrices = whole.matrices.select(space.kept());
      return new Side(
          space,
          matrices,
          LocalInverse.Factored.of(matrices.mass(), matrices.stiffness(), space.folds()));
    }
  }

  private final BoxProblem problem;
  private final List<Subspace> spaces;
  private final List<AxisMatrices> along;
  private final ComplexMatrix shifted;
  private final LocalInverse inverse;
  private final double[][] norms;

  /** For each axis, the functions at the points of its rule, and the transpose. */
  private final List<ComplexMatrix> values;

  private final List<ComplexMatrix> tests;

  /** {@code -k² contrast} times the weights; empty in a uniform medium. */
  private final Optional<Tensor> potential;

  /** Near a cutoff, what the shortest waves gain from the medium, times the weights. */
  private final Optional<Tensor> pointwise;

  private final Tensor rhs;

  /**
   * The system of the functions that have at most a degree, which may fall in the layer, and vanish
   * from a wall on, with the data integrated to an accuracy.
   */
  TensorSystem(
      BoxProblem problem,
      List<Assembled> axes,
      int degree,
      int fall,
      double wall,
      double accuracy) {
    this.problem = problem;
    problem.progress("factoring the local problem");
    Map<Assembled, Side> known = new HashMap<>();
    List<Side> sides =
        axes.stream()
            .map(
                axis ->
                    known.computeIfAbsent(
                        axis, whole -> Side.of(problem, whole, degree, fall, wall)))
            .toList();
    spaces = sides.stream().map(Side::space).toList();
    along = sides.stream().map(Side::matrices).toList();
    double squared = problem.k() * problem.k();
    double l = problem.l();
    shifted = along.get(0).sum().copy().add(Complex.of(-squared), along.get(0).mass());
    inverse =
        LocalInverse.of(
            problem,
            sides.stream().map(Side::factored).toList(),
            2.0 * spaces.get(0).edges(l).length * degree * degree / l);
    // Under a long wave the layer's elements are vast, and must not outweigh the domain's.
    norms =
        along.stream()
            .map(
                axis ->
                    Arrays.stream(axis.norms()).map(norm -> Math.min(norm, Math.sqrt(l))).toArray())
            .toArray(double[][]::new);
    List<CompositeRule> rules =
        Scales.axes(problem)
            .map(
                axis ->
                    Scales.rule(
                        problem,
                        axis,
                        spaces.get(axis).edges(problem.isExtended() ? wall : l),
                        degree,
                        accuracy))
            .toList();
    double[][] points = CompositeRule.points(rules);
    double[][] weights = CompositeRule.weights(rules);
    values = Scales.axes(problem).map(axis -> spaces.get(axis).basis(points[axis], false)).toList();
    tests = values.stream().map(ComplexMatrix::transposed).toList();
    Layer layer = axes.get(0).layer;
    Optional<Tensor> contrast = problem.contrast().map(given -> Tensor.of(given, held(points, l)));
    potential = contrast.map(given -> weighed(given.copy().scale(-squared), rules, layer));
    Tensor forcing = Tensor.of(problem.source(), points).scale(weights);
    potential.ifPresent(
        given -> forcing.add(-1, Tensor.of(problem.incident(), points).scale(given)));
    pointwise =
        contrast
            .filter(given -> Resonance.nearsCutoff(problem))
            .map(
                given -> {
                  Tensor gain = given.scale(squared * inverse.constant());
                  IntStream.range(0, gain.values.size())
                      .forEach(
                          i ->
                              gain.values.set(
                                  i, Resonance.pointwiseInverse(gain.values.get(i)).minus(1)));
                  return weighed(gain, rules, layer);
                });
    rhs = preconditioned(forcing.times(tests::get));
  }

  /** An extended medium keeps in the layer the values that it has on the edge. */
  private static double[][] held(double[][] points, double l) {
    double edge = l * (1 - 1e-12);
    return Arrays.stream(points)
        .map(axis -> Arrays.stream(axis).map(x -> Math.max(-edge, Math.min(edge, x))).toArray())
        .toArray(double[][]::new);
  }

  /** Scales values by their rules' weights, and in the layer by its Jacobian. */
  private Tensor weighed(Tensor field, List<CompositeRule> rules, Layer layer) {
    Tensor weighed = field.scale(CompositeRule.weights(rules));
    for (int axis = 0; axis < rules.size() && problem.isExtended(); axis++) {
      Complex[] omega =
          Arrays.stream(rules.get(axis).points).mapToObj(layer::omega).toArray(Complex[]::new);
      weighed =
          weighed.times(
              axis,
              ComplexMatrix.of(
                  omega.length, omega.length, (i, j) -> i == j ? omega[i] : Complex.ZERO));
    }
    return weighed;
  }

  private Tensor preconditioned(Tensor load) {
    Tensor u = inverse.apply(load);
    pointwise.ifPresent(
        gain ->
            u.add(
                1,
                new LocalInverse(inverse.axes(), 1, 0, 0)
                    .apply(u.times(values::get).scale(gain).times(tests::get))));
    return u.scale(norms);
  }

  private Tensor unscaled(Tensor scaled) {
    return scaled.scale(
        Arrays.stream(norms)
            .map(axis -> Arrays.stream(axis).map(norm -> 1 / norm).toArray())
            .toArray(double[][]::new));
  }

  /** The peak memory for so many unknowns along the axes. */
  static long bytes(BoxProblem problem, double[] sizes) {
    double unknowns = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    double points =
        (Scales.isRough(problem) ? 1e6 : 0) + (problem.dimensions() == 2 ? 3 : 2) * unknowns;
    return (long)
            (16
                * ((2 * problem.truncation().factors().size() + 16)
                        * Arrays.stream(sizes).map(n -> n * n).sum()
                    + 6 * points))
        + Iteration.bytes(problem, unknowns);
  }

  /** The sum of Kronecker products, by Horner's rule over the axes. */
  private Tensor times(Tensor u) {
    AxisMatrices first = along.get(0);
    // The axes so far have taken: only mass matrices; one half of a cross term; a whole term.
    Tensor plain = u.times(0, first.mass());
    List<Tensor> halves =
        new ArrayList<>(first.factors().stream().map(factor -> u.times(0, factor)).toList());
    Tensor sum = u.times(0, shifted);
    for (int axis = 1; axis < along.size(); axis++) {
      AxisMatrices own = along.get(axis);
      boolean last = axis == along.size() - 1;
      sum = sum.times(axis, own.mass()).add(1, plain.times(axis, own.sum()));
      for (int j = 0; j < halves.size(); j++) {
        sum.add(-1, halves.get(j).times(axis, own.factors().get(j)));
        if (!last) {
          halves.set(
              j,
              halves
                  .get(j)
                  .times(axis, own.mass())
                  .add(1, plain.times(axis, own.factors().get(j))));
        }
      }
      plain = last ? plain : plain.times(axis, own.mass());
    }
    for (int j = 0; j < first.cubes().size(); j++) {
      int term = j;
      sum.add(1, u.times(axis -> along.get(axis).cubes().get(term)));
    }
    return potential.isEmpty()
        ? sum
        : sum.add(1, u.times(values::get).scale(potential.get()).times(tests::get));
  }

  /** Solves to a relative residual, from an earlier solution in the same spaces if there is one. */
  TensorField solve(Optional<TensorField> earlier, double share) {
    Tensor guess =
        earlier
            .map(field -> field.in(spaces).scale(norms))
            .orElseGet(() -> new Tensor(rhs.shape()));
    // A weak scatterer's own field sets the scale, or its cross sections would have no digits.
    double own = (earlier.isPresent() ? guess : rhs).norm();
    double scale =
        problem
            .incident()
            .map(
                wave ->
                    Math.min(
                        own,
                        Math.pow(2 * problem.l(), spaces.size() / 2.0)
                            * wave.at(new double[spaces.size()]).abs()))
            .orElse(own);
    Iteration.Result solved =
        Iteration.solve(
            problem, u -> preconditioned(times(unscaled(u))), rhs, guess, share * scale);
    return new TensorField(spaces, unscaled(solved.solution()), solved.amplification());
  }
}

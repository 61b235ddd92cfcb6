package org.nlpml.model.box;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nlpml.data.Column;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.procedure.ErrorColumns;

/** The relative errors on the box, as integrals between the nodes and not sums over them. */
final class BoxErrors {
  /** A rule has three points in each cell, or as many as keep its grid below this size. */
  private static final double MOST_POINTS_IN_SPACE = 2e6;

  private BoxErrors() {}

  static Map<Column, Double> of(TotalField solution, TotalField reference, int dimensions) {
    List<CompositeRule> rules =
        IntStream.range(0, dimensions)
            .mapToObj(
                axis -> {
                  // A coarse mesh's cells are cut until they resolve the reference too.
                  double[] cells =
                      CompositeRule.divided(
                          solution.domainNodes(axis),
                          8 * solution.l() / reference.domainNodes(axis).length);
                  return new CompositeRule(
                      cells,
                      dimensions == 2
                          ? 3
                          : (int)
                              Math.max(
                                  1, Math.min(3, Math.cbrt(MOST_POINTS_IN_SPACE) / cells.length)));
                })
            .toList();
    double[][] points = CompositeRule.points(rules);
    double[][] weights = CompositeRule.weights(rules);
    Tensor exact = Tensor.of(reference, points);
    Tensor error = Tensor.of(solution, points).add(-1, exact);
    Map<Column, Double> errors = new LinkedHashMap<>();
    errors.put(ErrorColumns.L2, Math.sqrt(error.energy(weights) / exact.energy(weights)));
    errors.put(ErrorColumns.MAX, error.values.largest() / exact.values.largest());
    double slopeError = 0;
    double slope = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      exact = Tensor.of(reference.derivative(axis), points);
      slope += exact.energy(weights);
      slopeError += Tensor.of(solution.derivative(axis), points).add(-1, exact).energy(weights);
    }
    errors.put(ErrorColumns.H1, Math.sqrt(slopeError / slope));
    return errors;
  }
}

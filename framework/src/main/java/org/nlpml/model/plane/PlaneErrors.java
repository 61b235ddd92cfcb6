package org.nlpml.model.plane;

import java.util.LinkedHashMap;
import java.util.Map;
import org.nlpml.data.Column;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.procedure.ErrorColumns;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;

/** The relative errors on the square, as integrals between the nodes and not sums over them. */
final class PlaneErrors {
  private final TotalField solution;
  private final TotalField reference;
  private final CompositeRule along;
  private final CompositeRule down;

  private PlaneErrors(TotalField solution, TotalField reference) {
    this.solution = solution;
    this.reference = reference;
    along = rule(Axis.X);
    down = rule(Axis.Y);
  }

  static Map<Column, Double> of(TotalField solution, TotalField reference) {
    return new PlaneErrors(solution, reference).measured();
  }

  /** A coarse mesh's cells are cut until they resolve the reference too. */
  private CompositeRule rule(Axis axis) {
    double widest = 8 * solution.l() / reference.domainNodes(axis).length;
    return new CompositeRule(CompositeRule.divided(solution.domainNodes(axis), widest), 3);
  }

  private Map<Column, Double> measured() {
    ComplexMatrix exact = sampled(reference);
    ComplexMatrix error = sampled(solution).add(Complex.of(-1), exact);
    Map<Column, Double> errors = new LinkedHashMap<>();
    errors.put(ErrorColumns.L2, Math.sqrt(energy(error) / energy(exact)));
    errors.put(ErrorColumns.MAX, error.flat().largest() / exact.flat().largest());
    double slopeError = 0;
    double slope = 0;
    for (Axis axis : Axis.values()) {
      exact = sampled(reference.derivative(axis));
      slope += energy(exact);
      slopeError += energy(sampled(solution.derivative(axis)).add(Complex.of(-1), exact));
    }
    errors.put(ErrorColumns.H1, Math.sqrt(slopeError / slope));
    return errors;
  }

  private ComplexMatrix sampled(PlaneFunction function) {
    return ComplexMatrix.of(function, along.points, down.points);
  }

  private double energy(ComplexMatrix values) {
    return values.energy(down.weights, along.weights);
  }
}

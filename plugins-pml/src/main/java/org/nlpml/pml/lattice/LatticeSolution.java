package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Layer;
import org.nlpml.spi.TimeSolution;

/**
 * The nodal values with what else a solve has found.
 *
 * @param energies empty at one frequency
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LatticeSolution(
    NodalField field,
    long unknowns,
    Optional<Layer> layer,
    Optional<BoxSolution> incident,
    Optional<FarPattern> radiation,
    double[] energies,
    OptionalDouble step,
    OptionalDouble errorEstimate,
    List<Advice> advice)
    implements TimeSolution, Advised {
  @Override
  public List<String> warnings() {
    return Advised.sentences(advice);
  }

  @Override
  public double[] nodes(int axis) {
    return field.nodes(axis);
  }

  @Override
  public GridFunction derivative(int axis) {
    return field.derivative(axis);
  }

  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    field.sample(axes, re, im);
  }

  LatticeSolution judged(OptionalDouble estimate, List<Advice> warnings) {
    return new LatticeSolution(
        field, unknowns, layer, incident, radiation, energies, step, estimate, warnings);
  }

  /**
   * The distance to another solution on the nodes of a cube, relative to this one's total field; in
   * time, of the largest frames.
   */
  double distance(LatticeSolution other, Cube cube) {
    double error = 0;
    double size = Double.MIN_NORMAL;
    for (int frame = 0; frame < Math.max(1, energies.length); frame++) {
      double[][] axes = Arrays.copyOf(cube.axes(), field.grid().length);
      if (energies.length > 0) {
        axes[cube.dimensions()] = new double[] {field.grid()[cube.dimensions()][frame]};
      }
      Tensor own = Tensor.of(field, axes).add(1, Tensor.of(incident, axes));
      size = Math.max(size, own.norm());
      error =
          Math.max(
              error,
              own.add(-1, Tensor.of(other, axes)).add(-1, Tensor.of(other.incident, axes)).norm());
    }
    return error / size;
  }
}

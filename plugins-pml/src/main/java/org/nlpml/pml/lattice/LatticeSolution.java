package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;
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
   * The distance to another solution on a lattice's nodes in the box, relative to this one's total
   * field; in time, of the largest frames. Holes do not count.
   */
  double distance(LatticeSolution other, Lattice lattice) {
    Cube cube = Cube.around(lattice, 0);
    double[] solid = Arrays.stream(cube.real(lattice.stiffness(), 1)).map(Math::signum).toArray();
    Tensor mask = new Tensor(cube.shape(), new ComplexVector(solid, new double[solid.length]));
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
              own.add(-1, Tensor.of(other, axes))
                  .add(-1, Tensor.of(other.incident, axes))
                  .scale(mask)
                  .norm());
    }
    return error / size;
  }
}

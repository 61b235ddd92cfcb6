package org.nlpml.pml.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.advice.BoxCause;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.GridFunction;

/** A field with no layer, which is known on the box alone, with what its method says of it. */
record FourierSolution(
    BoxProblem problem, Radiation.Field field, int size, double estimate, List<Advice> advice)
    implements BoxSolution, Advised {
  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    field.sample(inside(axes), re, im);
  }

  @Override
  public GridFunction derivative(int axis) {
    return (axes, re, im) -> field.derivative(axis).sample(inside(axes), re, im);
  }

  private double[][] inside(double[][] axes) {
    if (Arrays.stream(axes)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(t -> Math.abs(t) > 1.01 * problem.l())) {
      throw BoxCause.OUTSIDE.refusal();
    }
    return axes;
  }

  /**
   * A multiple of 80 cells, or in space of 40, so that round points are nodes; and the places where
   * the data break.
   */
  @Override
  public double[] nodes(int axis) {
    double l = problem.l();
    int cells =
        problem.dimensions() == 2
            ? 80 * Math.max(2, (size + 79) / 80)
            : 40 * Math.max(1, Math.round(size / 50f));
    return Grids.distinct(
        Grids.union(Grids.uniform(-l, l, cells), Scales.breakpoints(problem, axis)), 1e-10 * l);
  }

  @Override
  public long unknowns() {
    return (long) Math.pow(size, problem.dimensions());
  }

  @Override
  public OptionalDouble errorEstimate() {
    return OptionalDouble.of(estimate);
  }

  @Override
  public List<String> warnings() {
    return Advised.sentences(advice);
  }
}

package org.nlpml.pml.tensor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Layer;

/** A field with what its method says of it. */
record Judged(
    TensorField field, OptionalDouble errorEstimate, List<Advice> advice, Optional<Layer> layer)
    implements BoxSolution, Advised {
  @Override
  public List<String> warnings() {
    return Advised.sentences(advice);
  }

  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    field.sample(axes, re, im);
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
  public long unknowns() {
    return field.unknowns();
  }
}

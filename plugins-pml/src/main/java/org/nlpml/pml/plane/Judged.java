package org.nlpml.pml.plane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.report.chart.Axis;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneSolution;

/** A field with what its method says of it. */
record Judged(
    TensorField field, OptionalDouble errorEstimate, List<Advice> advice, Optional<Layer> layer)
    implements PlaneSolution, Advised {
  @Override
  public List<String> warnings() {
    return Advised.sentences(advice);
  }

  @Override
  public void sample(double[] x, double[] y, double[][] re, double[][] im) {
    field.sample(x, y, re, im);
  }

  @Override
  public double[] nodes(Axis axis) {
    return field.nodes(axis);
  }

  @Override
  public PlaneFunction derivative(Axis axis) {
    return field.derivative(axis);
  }

  @Override
  public long unknowns() {
    return field.unknowns();
  }
}

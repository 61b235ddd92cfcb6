package org.nlpml.model.box;

import java.util.Arrays;
import java.util.Optional;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.PlaneWave;
import org.nlpml.physics.box.PosedBox;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.PlaneFunction;

/** u itself in the domain, and only its outgoing part in the layer, where no wave is incident. */
class TotalField implements GridFunction {
  private final BoxSolution outgoing;
  private final Optional<PlaneWave> incident;
  private final double l;

  private TotalField(BoxSolution outgoing, PosedBox problem) {
    this.outgoing = outgoing;
    incident = problem.incident();
    l = problem.l();
  }

  /** In the plane it is a {@link PlaneFunction} too. */
  static TotalField of(BoxSolution outgoing, PosedBox problem) {
    return problem.dimensions() == 2
        ? new InPlane(outgoing, problem)
        : new TotalField(outgoing, problem);
  }

  private static final class InPlane extends TotalField implements PlaneFunction {
    InPlane(BoxSolution outgoing, PosedBox problem) {
      super(outgoing, problem);
    }

    @Override
    public void sample(double[] x, double[] y, double[][] re, double[][] im) {
      PlaneFunction.of(this).sample(x, y, re, im);
    }
  }

  BoxSolution outgoing() {
    return outgoing;
  }

  double l() {
    return l;
  }

  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    sum(outgoing, outgoing.incident().map(GridFunction.class::cast).or(() -> incident), axes)
        .copyTo(re, im);
  }

  GridFunction derivative(int axis) {
    return Tensor.function(
        axes ->
            sum(
                outgoing.derivative(axis),
                outgoing
                    .incident()
                    .map(wave -> wave.derivative(axis))
                    .or(() -> incident.map(wave -> wave.derivative(axis))),
                axes));
  }

  private Tensor sum(GridFunction field, Optional<GridFunction> wave, double[][] axes) {
    double[][] inside =
        Arrays.stream(axes)
            .map(axis -> Arrays.stream(axis).map(x -> Math.abs(x) <= l ? 1 : 0).toArray())
            .toArray(double[][]::new);
    return wave.isEmpty()
        ? Tensor.of(field, axes)
        : Tensor.of(field, axes).add(1, Tensor.of(wave, axes).scale(inside));
  }

  /** The nodes in the domain, with its ends. */
  double[] domainNodes(int axis) {
    return Grids.cut(-l, l, outgoing.nodes(axis));
  }
}

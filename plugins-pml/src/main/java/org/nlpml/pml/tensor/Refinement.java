package org.nlpml.pml.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Layer;

/** Cuts the slabs of elements in which a check has large terms above a degree. */
final class Refinement {
  /** The narrowest element, as a share of l. */
  private static final double NARROWEST = 1e-7;

  private final BoxProblem problem;
  private final Layer layer;
  private final TensorField check;
  private final int degree;

  /** Whether the data jump at the edge of the square, which takes sampling all of them to tell. */
  private final boolean isCutOff;

  Refinement(BoxProblem problem, Layer layer, TensorField check, int degree) {
    this.problem = problem;
    this.layer = layer;
    this.check = check;
    this.degree = degree;
    isCutOff = Scales.cutOff(problem) > 1e-4;
  }

  /** The meshes that should make the error smaller by a factor. */
  List<AxisMesh> of(List<AxisMesh> meshes, double factor) {
    List<double[]> indicators = Scales.axes(problem).map(this::indicators).toList();
    double largest = indicators.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
    double threshold =
        largest * Math.max(Scales.isRough(problem) ? 0.3 : 0.01, Math.min(0.3, 0.3 / factor));
    return Scales.axes(problem)
        .map(
            axis -> {
              double[] edges = check.spaces().get(axis).whole().edges();
              double[] breakpoints = Scales.breakpoints(problem, axis);
              return meshes
                  .get(axis)
                  .with(
                      IntStream.range(1, edges.length - 2)
                          .filter(e -> indicators.get(axis)[e] > threshold)
                          .mapToDouble(e -> cut(edges[e], edges[e + 1], breakpoints))
                          .toArray());
            })
        .toList();
  }

  /** In half, or near a breakpoint that the element touches, for a geometric mesh. */
  private double cut(double from, double to, double[] breakpoints) {
    boolean left = touches(from, breakpoints);
    boolean right = touches(to, breakpoints);
    return left == right ? (from + to) / 2 : left ? from + (to - from) / 5 : to - (to - from) / 5;
  }

  private boolean touches(double edge, double[] breakpoints) {
    boolean matters = Math.abs(edge) != problem.l() || isCutOff;
    return matters
        && Arrays.stream(breakpoints).anyMatch(x -> Math.abs(x - edge) < 1e-9 * problem.l());
  }

  /** For each element, about the L² norm of those terms in its strip across the domain. */
  private double[] indicators(int axis) {
    List<CompositeRule> rules = check.rules(problem.l());
    Tensor values = check.coefficients();
    double[][] weights = CompositeRule.weights(rules);
    for (int other = 0; other < rules.size(); other++) {
      values =
          other == axis
              ? values
              : values.times(
                  other, check.spaces().get(other).basis(rules.get(other).points, false));
    }
    Subspace own = check.spaces().get(axis);
    LineSpace space = own.whole();
    double[] edges = space.edges();
    double[] indicators = new double[edges.length - 1];
    for (int e = 1; e + 1 < indicators.length; e++) {
      double width = edges[e + 1] - edges[e];
      weights[axis] = new double[own.size()];
      for (int shape = Math.max(1, own.degrees()[e] - (own.degree() - degree));
          shape < own.degrees()[e];
          shape++) {
        weights[axis][Arrays.binarySearch(own.kept(), space.unknown(e, shape))] = 1;
      }
      double energy = values.energy(weights);
      indicators[e] =
          width > NARROWEST * problem.l()
              ? damping(edges[e], edges[e + 1]) * Math.sqrt(energy * width)
              : 0;
    }
    // The square of an error in the layer is what returns, unless the kernel carries it across.
    double size =
        check.coefficients().norm()
            * Math.pow(problem.l() / indicators.length, problem.dimensions() / 2.0);
    for (int e = 0; e < indicators.length; e++) {
      if (Math.abs(edges[e] + edges[e + 1]) / 2 > problem.l()) {
        boolean first = Math.min(Math.abs(edges[e]), Math.abs(edges[e + 1])) == problem.l();
        double direct = !first ? 0 : isCutOff ? 1 : Scales.nonlocality(problem);
        indicators[e] *= Math.min(1, direct + 10 * indicators[e] / size);
      }
    }
    return indicators;
  }

  private double damping(double from, double to) {
    double near = Math.max(problem.l(), Math.min(Math.abs(from), Math.abs(to)));
    return Math.exp(-problem.wave().wavenumber() * layer.stretched(near).im() / 4);
  }
}

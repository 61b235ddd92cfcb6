package org.nlpml.pml.plane;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.physics.plane.Scales;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;

/** Cuts the rows and columns of elements in which a check has large terms above a degree. */
final class Refinement {
  /** The narrowest element, as a share of l. */
  private static final double NARROWEST = 1e-7;

  private final PlaneProblem problem;
  private final Layer layer;
  private final TensorField check;
  private final int degree;

  /** Whether the data jump at the edge of the square, which takes sampling all of them to tell. */
  private final boolean isCutOff;

  Refinement(PlaneProblem problem, Layer layer, TensorField check, int degree) {
    this.problem = problem;
    this.layer = layer;
    this.check = check;
    this.degree = degree;
    isCutOff = Scales.cutOff(problem) > 1e-4;
  }

  /** The meshes that should make the error smaller by a factor. */
  List<AxisMesh> of(List<AxisMesh> meshes, double factor) {
    List<double[]> indicators = Stream.of(Axis.values()).map(this::indicators).toList();
    double largest = indicators.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
    double threshold =
        largest * Math.max(Scales.isRough(problem) ? 0.3 : 0.01, Math.min(0.3, 0.3 / factor));
    return Stream.of(Axis.X, Axis.Y)
        .map(
            axis -> {
              int n = axis == Axis.X ? 0 : 1;
              double[] edges = check.on(axis).whole().edges();
              double[] breakpoints = Scales.breakpoints(problem, axis);
              return meshes
                  .get(n)
                  .with(
                      IntStream.range(1, edges.length - 2)
                          .filter(e -> indicators.get(n)[e] > threshold)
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
  private double[] indicators(Axis axis) {
    Subspace other = check.on(axis == Axis.X ? Axis.Y : Axis.X);
    CompositeRule rule = new CompositeRule(other.edges(problem.l()), other.degree() + 1);
    ComplexMatrix values =
        other
            .basis(rule.points, false)
            .times(axis == Axis.X ? check.coefficients() : check.coefficients().transposed());
    LineSpace space = check.on(axis).whole();
    double[] edges = space.edges();
    double[] indicators = new double[edges.length - 1];
    for (int e = 1; e + 1 < indicators.length; e++) {
      double width = edges[e + 1] - edges[e];
      double energy = 0;
      for (int shape = degree; shape < space.degree(); shape++) {
        for (int row = 0; row < rule.weights.length; row++) {
          energy += rule.weights[row] * Math.pow(values.get(row, space.unknown(e, shape)).abs(), 2);
        }
      }
      indicators[e] =
          width > NARROWEST * problem.l()
              ? damping(edges[e], edges[e + 1]) * Math.sqrt(energy * width)
              : 0;
    }
    // The square of an error in the layer is what returns, unless the kernel carries it across.
    double size = check.coefficients().flat().norm() * problem.l() / indicators.length;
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

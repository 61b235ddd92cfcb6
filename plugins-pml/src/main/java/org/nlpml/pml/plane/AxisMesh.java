package org.nlpml.pml.plane;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;

/**
 * The elements along one axis.
 *
 * @param jumps the edges at which the solution may jump
 */
record AxisMesh(List<Double> edges, List<Double> jumps) {
  static AxisMesh of(double[] edges, double[] jumps) {
    return new AxisMesh(
        Arrays.stream(edges).boxed().toList(),
        Arrays.stream(jumps).map(x -> Grids.nearest(edges, x)).boxed().toList());
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  AxisMesh with(double[] more) {
    return of(Grids.union(array(edges), more), array(jumps));
  }

  /** The same elements in the domain, with others beyond it. */
  AxisMesh withLayer(double l, double[] beyond) {
    return of(Grids.union(Grids.cut(-l, l, array(edges)), beyond), array(jumps));
  }

  LineSpace space(LineSpace.Maker maker) {
    return maker.of(array(edges), array(jumps));
  }

  int unknowns(int degree) {
    return (edges.size() - 1) * degree - 1 + jumps.size();
  }

  double narrowest() {
    return IntStream.range(1, edges.size())
        .mapToDouble(i -> edges.get(i) - edges.get(i - 1))
        .min()
        .orElseThrow();
  }
}

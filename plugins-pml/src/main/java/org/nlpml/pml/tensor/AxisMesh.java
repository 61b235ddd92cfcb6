package org.nlpml.pml.tensor;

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

  /** Makes meshes their own mirror images, and equal, where that saves more than it costs. */
  static List<AxisMesh> alike(List<AxisMesh> meshes) {
    List<AxisMesh> even =
        meshes.stream().map(mesh -> mesh.orIfCheap(mesh.mirrored(), 1.2)).toList();
    return even.stream()
        .map(mesh -> even.stream().reduce(mesh, (own, other) -> own.orIfCheap(other, 1.1)))
        .toList();
  }

  private AxisMesh mirrored() {
    return of(
        Grids.union(Arrays.stream(array(edges)).map(x -> -x).toArray()),
        Grids.union(Arrays.stream(array(jumps)).map(x -> -x).toArray()));
  }

  /** The union with another mesh, unless it is larger by more than a factor or has slivers. */
  private AxisMesh orIfCheap(AxisMesh other, double factor) {
    AxisMesh union =
        of(
            Grids.union(array(edges), array(other.edges)),
            Grids.union(array(jumps), array(other.jumps)));
    return union.edges.size() <= factor * edges.size() && union.narrowest() > narrowest() / 2
        ? union
        : this;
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

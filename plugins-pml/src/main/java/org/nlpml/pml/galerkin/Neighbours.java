package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.GaussRule;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.MediumProblem;

/**
 * Which pairs of elements are integrated one by one. Where the kernel spans many elements, those
 * are only the near ones, and a {@link SemiseparableKernel} holds the rest.
 */
final class Neighbours {
  /** The rank that is assumed in forecasts of the work. */
  private static final int RANK = 10;

  private final Mesh mesh;
  private final int[] last;

  /**
   * For each element, the nodes that interpolate the far kernel; empty if there is no far field.
   */
  private final int[] nodes;

  /** How many stations lie before each element. */
  private final int[] stations;

  private Neighbours(Mesh mesh, int[] last, int[] nodes) {
    this.mesh = mesh;
    this.last = last;
    this.nodes = nodes;
    stations = new int[last.length + 1];
    for (int e = 0; e < last.length; e++) {
      stations[e + 1] = stations[e] + (isStation(e) ? 1 : 0);
    }
  }

  /** All that lie within the kernel's reach. */
  static Neighbours all(MediumProblem problem, Mesh mesh) {
    double reach = Mesh.widestKernel(problem).reach();
    return new Neighbours(
        mesh,
        IntStream.range(0, mesh.elements()).map(e -> mesh.lastNeighbour(e, reach)).toArray(),
        new int[0]);
  }

  /** The cheaper of the two ways. */
  static Neighbours of(MediumProblem problem, Mesh mesh) {
    Neighbours all = all(problem, mesh);
    int count = mesh.elements();
    int[] next = IntStream.range(0, count).map(e -> Math.min(e + 1, count - 1)).toArray();
    if (all.work() < new Neighbours(mesh, group(mesh, next), next).work()) {
      return all;
    }
    FarKernel kernel = new FarKernel(problem);
    double clearance = kernel.clearance(mesh.edge(count) - mesh.edge(0));
    int[] last =
        IntStream.range(0, count)
            .map(e -> Math.min(all.last[e], mesh.lastNeighbour(e, clearance)))
            .toArray();
    int[] nodes = new int[count];
    for (int e = 0; e < count; e++) {
      nodes[e] = 3;
      for (; last[e] < all.last[e]; last[e]++) {
        OptionalInt needed = kernel.nodes(mesh.edge(e), mesh.edge(e + 1), mesh.edge(last[e] + 1));
        if (needed.isPresent()) {
          nodes[e] = Math.max(nodes[e], needed.getAsInt());
          break;
        }
      }
      for (int before = e - 2; before >= 0 && all.last[before] >= e; before--) {
        if (last[before] < e) {
          OptionalInt needed = kernel.nodes(mesh.edge(e), mesh.edge(e + 1), mesh.edge(before + 1));
          if (needed.isPresent()) {
            nodes[e] = Math.max(nodes[e], needed.getAsInt());
            break;
          }
          last[before] = e;
        }
      }
    }
    Arrays.parallelPrefix(last, Math::max);
    group(mesh, last);
    Neighbours near = new Neighbours(mesh, last, nodes);
    return near.work() < all.work() ? near : all;
  }

  /** Lets runs of elements share their last neighbour, so that stations are few within the band. */
  private static int[] group(Mesh mesh, int[] last) {
    int within = 0;
    for (int first = 0, e = 0; e < last.length; e++) {
      while (last[within] < first) {
        within++;
      }
      int least = Math.max(16, (mesh.first(last[within]) - mesh.first(within)) / 3);
      if (e + 1 == last.length || mesh.first(e + 1) - mesh.first(first) >= least) {
        Arrays.fill(last, first, e, last[e]);
        first = e + 1;
      }
    }
    return last;
  }

  /** Whether the elements up to this one are, for some other, all that is far to its left. */
  boolean isStation(int element) {
    return hasFarField() && element + 1 < last.length && last[element] < last[element + 1];
  }

  Mesh mesh() {
    return mesh;
  }

  /** The last neighbour of an element, which does not fall from one element to the next. */
  int last(int element) {
    return last[element];
  }

  boolean hasFarField() {
    return nodes.length > 0;
  }

  GaussRule rule(int element) {
    return GaussRule.of(nodes[element]);
  }

  int band() {
    return IntStream.range(0, last.length).map(this::span).max().orElseThrow();
  }

  /** For each unknown, the first that it is coupled to. */
  int[] skyline() {
    int[] first = new int[mesh.unknowns()];
    for (int e = 0, i = 0; e < last.length; e++) {
      for (; i < first.length && i <= mesh.first(e) + span(e); i++) {
        first[i] = Math.max(0, mesh.first(e));
      }
    }
    return first;
  }

  private int span(int element) {
    return mesh.first(last[element]) + mesh.degree(last[element]) - mesh.first(element);
  }

  /** About the multiplications that it takes to assemble and factor the matrix. */
  double work() {
    return IntStream.range(0, last.length)
        .mapToDouble(
            e ->
                (mesh.degree(e) + (isStation(e) ? 2 * RANK : 0)) * Math.pow(factoredSpan(e), 2)
                    + 100.0 * (last[e] - e + 1) * mesh.degree() * mesh.degree()
                    + (hasFarField() ? 1e5 : 0))
        .sum();
  }

  private int factoredSpan(int element) {
    return span(element) + 2 * RANK * (stations[last[element] + 1] - stations[element]);
  }

  Discretization.Size size() {
    // The matrix, the blocks that it is summed from, and its factors.
    return new Discretization.Size(
        mesh.unknowns(),
        (mesh.degree() > 3 ? 2 : 7) * BandMatrix.bytes(mesh.unknowns(), band())
            + BandMatrix.bytes(
                mesh.unknowns() + 2L * RANK * stations[last.length],
                IntStream.range(0, last.length).map(this::factoredSpan).max().orElseThrow()));
  }
}

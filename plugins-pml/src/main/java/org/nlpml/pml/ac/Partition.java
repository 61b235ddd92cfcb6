package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;

/** Clusters that cover the nodes of a tree, and the band of a matrix over their bases. */
final class Partition {
  final List<Cluster> clusters;

  /** Where each cluster's coefficients start, and at last their number. */
  final int[] starts;

  /** For each cluster, the last one that it is coupled to. */
  final int[] neighbours;

  private final double[] firsts;
  private final DoubleUnaryOperator edge;
  private final double reach;

  private Partition(List<Cluster> clusters, DoubleUnaryOperator edge, double reach) {
    this.clusters = clusters;
    this.edge = edge;
    this.reach = reach;
    int count = clusters.size();
    starts = new int[count + 1];
    firsts = new double[count + 1];
    double[] edges = new double[count + 1];
    for (int i = 0; i <= count; i++) {
      firsts[i] = i < count ? clusters.get(i).first() : clusters.get(i - 1).last() + 1;
      edges[i] = edge.applyAsDouble(firsts[i]);
      starts[i] = i == 0 ? 0 : starts[i - 1] + clusters.get(i - 1).rank();
    }
    neighbours = new int[count];
    for (int i = 0; i < count; i++) {
      neighbours[i] =
          Math.max(Math.min(i + 1, count - 1), Grids.interval(edges, edges[i + 1] + reach));
    }
  }

  /**
   * The roots of a tree.
   *
   * @param edge the place of the lower edge of a node's cell
   * @param reach the distance between such places past which couplings are left out
   */
  static Partition of(ClusterTree tree, DoubleUnaryOperator edge, double reach) {
    List<Cluster> roots =
        tree.roots.stream().map(root -> new Cluster(root.first(), root.size())).toList();
    return new Partition(roots, edge, reach);
  }

  /** Halves clusters, and their halves in turn, as long as they are too long. */
  Partition refined(Predicate<Cluster> tooLong) {
    List<Cluster> finer = new ArrayList<>();
    for (Cluster cluster : clusters) {
      collect(cluster, tooLong, finer);
    }
    return new Partition(finer, edge, reach);
  }

  private static void collect(Cluster cluster, Predicate<Cluster> tooLong, List<Cluster> found) {
    if (!cluster.isExact() && tooLong.test(cluster)) {
      collect(cluster.half(0), tooLong, found);
      collect(cluster.half(1), tooLong, found);
    } else {
      found.add(cluster);
    }
  }

  int indexOf(int node) {
    return Grids.interval(firsts, node);
  }

  int unknowns() {
    return starts[clusters.size()];
  }

  int band() {
    return IntStream.range(0, neighbours.length).map(this::band).max().orElse(0);
  }

  private int band(int i) {
    return starts[neighbours[i] + 1] - 1 - starts[i];
  }

  /** About the number of operations that factoring the matrix takes. */
  double work() {
    double work = 0;
    for (int i = 0; i < neighbours.length; i++) {
      work += clusters.get(i).rank() * Math.pow(band(i), 2);
    }
    return work;
  }
}

package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.List;
import org.nlpml.numerics.ComplexVector;

/**
 * Nested clusters of some nodes, whose roots are {@link Span}s.
 *
 * <p>A vector over the tree holds the nodes' own values first, which are the leaves' coefficients,
 * and then the coefficients of the larger clusters.
 */
final class ClusterTree {
  /** A parent's basis at the points of one of its halves, and where each has its coefficients. */
  private record Transfer(int parent, int half, SmallMatrix values) {}

  final List<Span> roots;

  /** Its first node, and the number of them. */
  final int first;

  final int size;

  /** Halves before their parents. */
  private final List<Transfer> transfers = new ArrayList<>();

  /** The slots of the larger clusters, by the node at which each is cut. */
  private final int[] slotsByCut;

  private int slots;

  ClusterTree(List<Span> roots) {
    this.roots = roots;
    first = roots.get(0).first();
    size = roots.get(roots.size() - 1).last() + 1 - first;
    slots = size;
    slotsByCut = new int[size];
    for (Span root : roots) {
      grow(new Cluster(root.first(), root.size()));
    }
  }

  private int grow(Cluster cluster) {
    if (cluster.isExact()) {
      return cluster.first() - first;
    }
    int lower = grow(cluster.half(0));
    int upper = grow(cluster.half(1));
    int slot = slots;
    slots += Basis.RANK;
    slotsByCut[cluster.half(1).first() - first] = slot;
    Basis basis = cluster.basis();
    transfers.add(new Transfer(slot, lower, basis.atHalf(0)));
    transfers.add(new Transfer(slot, upper, basis.atHalf(1)));
    return slot;
  }

  /** Where a cluster's coefficients start in a vector over the tree; -1 if it lies outside. */
  int slot(int node, int count) {
    if (node < first || node >= first + size) {
      return -1;
    }
    return count <= Basis.RANK ? node - first : slotsByCut[node + Basis.split(count) - first];
  }

  ComplexVector zeros() {
    return new ComplexVector(slots);
  }

  /** The moments of nodal values against every cluster's basis. */
  ComplexVector moments(ComplexVector values) {
    ComplexVector moments = zeros();
    values.copyTo(0, moments, 0, size);
    for (Transfer transfer : transfers) {
      transfer.values.addTimes(true, moments, transfer.half, transfer.parent);
    }
    return moments;
  }

  /** Sums every cluster's polynomial at the nodes; the coefficients are used up. */
  ComplexVector evaluate(ComplexVector coefficients) {
    for (int i = transfers.size() - 1; i >= 0; i--) {
      Transfer transfer = transfers.get(i);
      transfer.values.addTimes(false, coefficients, transfer.parent, transfer.half);
    }
    ComplexVector values = new ComplexVector(size);
    coefficients.copyTo(0, values, 0, size);
    return values;
  }
}

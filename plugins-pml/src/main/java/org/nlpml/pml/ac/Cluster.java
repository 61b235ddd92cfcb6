package org.nlpml.pml.ac;

import java.util.List;

/** A run of nodes in the tree, with its halves unless its basis is exact. */
final class Cluster {
  final int first;
  final Basis basis;

  /** Where its coefficients start in a vector over the whole tree. */
  final int slot;

  final List<Cluster> children;

  Cluster(int first, Basis basis, int slot, List<Cluster> children) {
    this.first = first;
    this.basis = basis;
    this.slot = slot;
    this.children = children;
  }

  int size() {
    return basis.size();
  }

  int rank() {
    return basis.rank();
  }

  int last() {
    return first + basis.size() - 1;
  }

  /** Its halves, or itself if it has none. */
  List<Cluster> parts() {
    return children.isEmpty() ? List.of(this) : children;
  }
}

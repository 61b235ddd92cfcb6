package org.nlpml.pml.ac;

/** A run of nodes in a {@link ClusterTree}. */
record Cluster(int first, int size) {
  int last() {
    return first + size - 1;
  }

  int rank() {
    return Math.min(size, Basis.RANK);
  }

  Basis basis() {
    return Basis.of(size);
  }

  /** Whether its basis holds every function on its nodes, so that it has no halves. */
  boolean isExact() {
    return size <= Basis.RANK;
  }

  /** The lower half, 0, or the upper one, 1. */
  Cluster half(int half) {
    int split = Basis.split(size);
    return half == 0 ? new Cluster(first, split) : new Cluster(first + split, size - split);
  }
}

package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.nlpml.numerics.ComplexVector;

/**
 * Nested clusters of the nodes {@code n ≥ 0}. The roots end at the wall and at the kinks of ω, so
 * that the couplings are smooth across every cluster.
 *
 * <p>A vector over the tree holds the nodes' own values first, which are the leaves' coefficients,
 * and then the coefficients of the larger clusters.
 */
final class ClusterTree {
  /** A parent's basis at the points of one of its children. */
  private record Transfer(Cluster parent, Cluster child, TwoWayMatrix matrices) {}

  private final List<Cluster> unknowns = new ArrayList<>();
  private final List<Cluster> collar = new ArrayList<>();

  /** Children before their parents. */
  private final List<Transfer> transfers = new ArrayList<>();

  private final Map<List<Integer>, TwoWayMatrix> interpolations = new HashMap<>();
  private final int unknownTransfers;
  private int slots;

  ClusterTree(Grid grid, double[] kinks) {
    TreeSet<Integer> cuts = new TreeSet<>(List.of(0, grid.wall(), grid.collarEnd()));
    for (double kink : kinks) {
      int node = (int) Math.round(kink / grid.h());
      if (node > 0) {
        cuts.addAll(List.of(node, Math.min(node + 1, grid.collarEnd())));
      }
    }
    slots = grid.collarEnd();
    int counted = 0;
    for (int first : cuts.headSet(grid.collarEnd())) {
      Cluster root = grow(first, Objects.requireNonNull(cuts.higher(first)) - first);
      (first < grid.wall() ? unknowns : collar).add(root);
      counted = first < grid.wall() ? transfers.size() : counted;
    }
    unknownTransfers = counted;
  }

  private Cluster grow(int first, int size) {
    Basis basis = Basis.of(size);
    if (basis.isExact()) {
      return new Cluster(first, basis, first, List.of());
    }
    List<Cluster> children =
        List.of(grow(first, basis.split()), grow(first + basis.split(), size - basis.split()));
    Cluster parent = new Cluster(first, basis, slots, children);
    slots += basis.rank();
    for (Cluster child : children) {
      int offset = child.first - first;
      transfers.add(
          new Transfer(
              parent,
              child,
              interpolations.computeIfAbsent(
                  List.of(size, offset),
                  unused -> new TwoWayMatrix(basis.at(child.basis, offset)))));
    }
    return parent;
  }

  /** The roots over the unknowns. */
  List<Cluster> unknowns() {
    return unknowns;
  }

  /** The roots over the collar. */
  List<Cluster> collar() {
    return collar;
  }

  /**
   * The moments of nodal values, which may run on into the collar, against every cluster's basis.
   */
  ComplexVector moments(ComplexVector values, boolean withCollar) {
    ComplexVector moments = new ComplexVector(slots);
    values.copyTo(0, moments, 0, values.size());
    for (Transfer transfer : withCollar ? transfers : transfers.subList(0, unknownTransfers)) {
      RealMatrices.addProduct(
          transfer.matrices.transposed,
          moments,
          transfer.child.slot,
          moments,
          transfer.parent.slot);
    }
    return moments;
  }

  ComplexVector zeros() {
    return new ComplexVector(slots);
  }

  /** Sums every cluster's polynomial at the unknowns' nodes; the coefficients are used up. */
  ComplexVector evaluate(ComplexVector coefficients) {
    for (int i = unknownTransfers - 1; i >= 0; i--) {
      Transfer transfer = transfers.get(i);
      RealMatrices.addProduct(
          transfer.matrices.plain,
          coefficients,
          transfer.parent.slot,
          coefficients,
          transfer.child.slot);
    }
    return ComplexVector.of(unknowns.get(unknowns.size() - 1).last() + 1, coefficients::get);
  }
}

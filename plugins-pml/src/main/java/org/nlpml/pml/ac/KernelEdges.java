package org.nlpml.pml.ac;

import java.util.Arrays;

/**
 * The distances at which the kernel jumps or has a kink, such as a compact one's horizon. Where the
 * horizon varies they curve through the matrix, and samples could miss them.
 */
final class KernelEdges {
  private final Couplings couplings;
  private final CellGrid grid;

  /** In units of the horizon. */
  private final double[] edges;

  KernelEdges(Couplings couplings) {
    this.couplings = couplings;
    grid = couplings.grid;
    double[] kinks = couplings.problem.pairKernel(grid.widestHorizon).breakpoints();
    edges = Arrays.stream(kinks).map(kink -> kink / grid.widestHorizon).toArray();
  }

  /** Whether one lies among a patch's distances. */
  boolean cross(Patch patch) {
    if (edges.length == 0) {
      return false;
    }
    double lastRow = patch.first() + patch.rows() - 1;
    double firstColumn = patch.first() + patch.shift();
    double outer = patch.mirrored() ? -lastRow : patch.first();
    double last = firstColumn + patch.columns() - 1;
    double nearest = grid.gap(patch.mirrored() ? -patch.first() : lastRow, firstColumn);
    double farthest = grid.piece(last).x(last + 0.5) - grid.piece(outer).x(outer - 0.5);
    return cross(patch.first(), patch.rows(), nearest, farthest)
        || cross(firstColumn, patch.columns(), nearest, farthest);
  }

  private boolean cross(double first, int size, double nearest, double farthest) {
    Span span = couplings.span(first);
    double least = span.leastHorizon();
    double widest = span.widestHorizon();
    if (least < widest && cross(least, widest, nearest, farthest)) {
      least = Double.POSITIVE_INFINITY;
      widest = 0;
      for (int i = 0; i < size; i++) {
        double horizon = couplings.problem.horizon(grid.x(first + i));
        least = Math.min(least, horizon);
        widest = Math.max(widest, horizon);
      }
    }
    return cross(least, widest, nearest, farthest);
  }

  private boolean cross(double least, double widest, double nearest, double farthest) {
    for (double edge : edges) {
      if (edge * widest > nearest && edge * least < farthest) {
        return true;
      }
    }
    return false;
  }

  /** Whether one lies among a patch's distances anywhere along a span. */
  boolean meet(Patch patch, Span span) {
    double width = grid.piece(span.first()).width();
    return cross(
        span.leastHorizon(),
        span.widestHorizon(),
        (patch.gap() - 1) * width,
        (patch.shift() + patch.columns()) * width);
  }

  /** Whether one passes from cell to cell in a patch, as that moves along a span. */
  boolean moveThrough(Patch patch, Span span) {
    double width = grid.piece(span.first()).width();
    for (double edge : edges) {
      double least = edge * span.leastHorizon() / width;
      double widest = edge * span.widestHorizon() / width;
      if (widest > patch.gap() - 1
          && least < patch.shift() + patch.columns()
          && Math.floor(least) < Math.floor(widest)) {
        return true;
      }
    }
    return false;
  }
}

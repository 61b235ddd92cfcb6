package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Covers the matrix with blocks that polynomials interpolate to rounding. A block is sampled, and
 * split if its highest Chebyshev terms are not negligible, so nothing is assumed of the kernel: a
 * singularity or a compact kernel's edge is closed in on, as the diagonal is.
 */
final class Compression {
  /** Pairs of clusters below this size are not worth a task of their own. */
  private static final int SMALLEST_TASK = 16 * Basis.RANK;

  private record Pair(Cluster rows, Cluster columns, boolean mirrored) {
    BlockSamples.Shape shape() {
      return new BlockSamples.Shape(
          rows.size(), columns.size(), Block.gap(rows, columns, mirrored), mirrored);
    }
  }

  private final long reach;
  private final BlockSamples samples;
  private final double[] kinkCells;

  Compression(Couplings couplings) {
    reach = couplings.grid().reach();
    samples = new BlockSamples(couplings);
    kinkCells =
        Arrays.stream(couplings.problem().pairKernel().breakpoints())
            .map(s -> s / couplings.grid().h())
            .toArray();
  }

  /**
   * The blocks between clusters of the first list and those of the second that are not before them.
   */
  List<Block> blocks(List<Cluster> rows, List<Cluster> columns) {
    List<Pair> pairs = pairs(rows, columns, false);
    pairs.addAll(pairs(rows, columns, true));
    return cover(pairs);
  }

  private List<Pair> pairs(List<Cluster> rows, List<Cluster> columns, boolean mirrored) {
    List<Pair> pairs = new ArrayList<>();
    for (Cluster row : rows) {
      for (Cluster column : columns) {
        if (row.first <= column.first && Block.gap(row, column, mirrored) <= reach) {
          pairs.add(new Pair(row, column, mirrored));
        }
      }
    }
    return pairs;
  }

  private List<Block> cover(List<Pair> pairs) {
    List<Block> blocks = new ArrayList<>();
    pairs.parallelStream()
        .map(
            pair -> {
              List<Block> found = new ArrayList<>();
              cover(pair, found);
              return found;
            })
        .toList()
        .forEach(blocks::addAll);
    return blocks;
  }

  private void cover(Pair pair, List<Block> found) {
    BlockSamples.Shape shape = pair.shape();
    boolean splitRows = !pair.rows.basis.isExact();
    boolean splitColumns = !pair.columns.basis.isExact();
    if (!(splitRows || splitColumns) || maybeSmooth(shape)) {
      BlockSamples.Sample sample = samples.at(shape, pair.rows.first);
      if (sample.rowsResolved() && sample.columnsResolved()) {
        found.add(new Block(pair.rows, pair.columns, pair.mirrored, sample.entries()));
        return;
      }
      splitRows = !sample.rowsResolved();
      splitColumns = !sample.columnsResolved();
    }
    boolean same = pair.rows.equals(pair.columns);
    boolean rowsGo = same || (splitRows && (!splitColumns || 2 * shape.rows() > shape.columns()));
    boolean columnsGo =
        same || (splitColumns && (!splitRows || 2 * shape.columns() > shape.rows()));
    List<Pair> parts =
        pairs(
            rowsGo ? pair.rows.parts() : List.of(pair.rows),
            columnsGo ? pair.columns.parts() : List.of(pair.columns),
            pair.mirrored);
    if (shape.span() > SMALLEST_TASK && parts.size() > 1) {
      found.addAll(cover(parts));
    } else {
      parts.forEach(part -> cover(part, found));
    }
  }

  /** False where the couplings are known not to be smooth. */
  private boolean maybeSmooth(BlockSamples.Shape shape) {
    double nearest = shape.gap() - 1;
    for (double kink : kinkCells) {
      if (kink > nearest && kink < nearest + shape.span() + 2) {
        return false;
      }
    }
    // The factor 1/j in the couplings is a pole at the diagonal, whatever the kernel.
    int smooth =
        (shape.rows() > Basis.RANK ? shape.rows() : 0)
            + (shape.columns() > Basis.RANK ? shape.columns() : 0);
    return nearest >= 0.2 * smooth;
  }
}

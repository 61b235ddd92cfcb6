package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Problem;

/**
 * Covers the matrix with blocks that polynomials interpolate to rounding. A block is sampled, and
 * split if its highest Chebyshev terms are not negligible, so nothing is assumed of the kernel: a
 * singularity or a compact kernel's edge is closed in on, as the diagonal is.
 */
final class Compression {
  private static final double RELATIVE = 2e-13;

  /** Picks the two highest Chebyshev terms from values at the interpolation points. */
  private static final double[][] HIGHEST_TERMS = highestTerms();

  private record Pair(Cluster rows, Cluster columns, boolean mirrored) {
    int gap() {
      return Block.gap(rows, columns, mirrored);
    }

    int span() {
      return rows.size() + columns.size() - 2;
    }
  }

  private record Sample(ComplexVector entries, boolean rowsResolved, boolean columnsResolved) {}

  private final Couplings couplings;

  /** The first diagonals, from which the smallest blocks are read. */
  private final List<Diagonal> near;

  private final double[] kinkCells;
  private final double negligible;
  private final Map<List<Integer>, Sample> toeplitz = new ConcurrentHashMap<>();

  Compression(Couplings couplings, List<Diagonal> near) {
    this.couplings = couplings;
    this.near = near;
    Problem problem = couplings.problem();
    kinkCells =
        Arrays.stream(problem.pairKernel().breakpoints())
            .map(s -> s / couplings.grid().h())
            .toArray();
    negligible = 1e-15 * problem.k() * problem.k();
  }

  /**
   * The blocks between clusters of the first list and those of the second that are not before them.
   */
  List<Block> blocks(List<Cluster> rows, List<Cluster> columns) {
    List<Pair> pairs = new ArrayList<>();
    addPairs(rows, columns, false, pairs);
    addPairs(rows, columns, true, pairs);
    return cover(pairs);
  }

  private void addPairs(
      List<Cluster> rows, List<Cluster> columns, boolean mirrored, List<Pair> pairs) {
    for (Cluster row : rows) {
      for (Cluster column : columns) {
        if (row.first <= column.first
            && Block.gap(row, column, mirrored) <= couplings.grid().reach()) {
          pairs.add(new Pair(row, column, mirrored));
        }
      }
    }
  }

  private List<Block> cover(List<Pair> pairs) {
    boolean large = pairs.stream().anyMatch(pair -> pair.span() > 16 * Basis.RANK);
    return (large ? pairs.parallelStream() : pairs.stream())
        .map(this::cover)
        .flatMap(List::stream)
        .toList();
  }

  private List<Block> cover(Pair pair) {
    boolean splitRows = !pair.rows.basis.isExact();
    boolean splitColumns = !pair.columns.basis.isExact();
    if (!(splitRows || splitColumns) || maybeSmooth(pair)) {
      Sample sample = sample(pair);
      if (sample.rowsResolved && sample.columnsResolved) {
        return List.of(new Block(pair.rows, pair.columns, pair.mirrored, sample.entries));
      }
      splitRows = !sample.rowsResolved;
      splitColumns = !sample.columnsResolved;
    }
    boolean same = pair.rows.equals(pair.columns);
    boolean rowsGo =
        same || (splitRows && (!splitColumns || 2 * pair.rows.size() >= pair.columns.size()));
    boolean columnsGo =
        same || (splitColumns && (!splitRows || 2 * pair.columns.size() >= pair.rows.size()));
    List<Pair> parts = new ArrayList<>();
    addPairs(
        rowsGo ? pair.rows.parts() : List.of(pair.rows),
        columnsGo ? pair.columns.parts() : List.of(pair.columns),
        pair.mirrored,
        parts);
    return cover(parts);
  }

  /** False where the couplings are known not to be smooth. */
  private boolean maybeSmooth(Pair pair) {
    double nearest = pair.gap() - 1;
    double farthest = nearest + pair.span() + 2;
    // The factor 1/j in the couplings is a pole at the diagonal, whatever the kernel.
    return nearest >= 0.2 * pair.span()
        && Arrays.stream(kinkCells).noneMatch(kink -> kink > nearest && kink < farthest);
  }

  private Sample sample(Pair pair) {
    int first = pair.mirrored ? -pair.columns.last() : pair.rows.first;
    if (!couplings.isToeplitz(first, pair.columns.last())) {
      return sample(pair, false);
    }
    List<Integer> shape =
        List.of(pair.rows.size(), pair.columns.size(), pair.gap(), pair.mirrored ? 1 : 0);
    return toeplitz.computeIfAbsent(shape, unused -> sample(pair, true));
  }

  private Sample sample(Pair pair, boolean isToeplitz) {
    Basis rows = pair.rows.basis;
    Basis columns = pair.columns.basis;
    int width = columns.rank();
    ComplexVector entries = new ComplexVector(rows.rank() * width);
    boolean exact = rows.isExact() && columns.isExact();
    boolean same = pair.rows.equals(pair.columns);
    for (int i = 0; i < rows.rank(); i++) {
      for (int j = same ? i : 0; j < width; j++) {
        double distance =
            pair.gap()
                + columns.point(j)
                + (pair.mirrored ? rows.point(i) : rows.size() - 1 - rows.point(i));
        double row = (pair.rows.first + rows.point(i)) * (pair.mirrored ? -1 : 1);
        if (distance > 0) {
          Complex entry =
              exact && distance <= near.size()
                  ? near.get((int) distance - 1).at((int) row)
                  : isToeplitz ? couplings.toeplitz(distance) : couplings.at(row, distance);
          entries.set(i * width + j, entry);
          entries.set(same ? j * width + i : i * width + j, entry);
        }
      }
    }
    double largest = 0;
    for (int i = 0; i < entries.size() && !exact; i++) {
      largest = Math.max(largest, Math.abs(entries.re[i]) + Math.abs(entries.im[i]));
    }
    double allowed = RELATIVE * largest + negligible / Math.max(rows.size(), columns.size());
    return new Sample(
        entries,
        rows.isExact() || tail(entries, width, 1, width) <= allowed,
        columns.isExact() || tail(entries, 1, width, rows.rank()) <= allowed);
  }

  /** The largest of the highest terms along each of some lines of a block. */
  private static double tail(ComplexVector entries, int along, int across, int lines) {
    double tail = 0;
    for (int line = 0; line < lines; line++) {
      for (double[] term : HIGHEST_TERMS) {
        ComplexSum sum = new ComplexSum();
        for (int i = 0; i < Basis.RANK; i++) {
          sum.add(entries.get(line * across + i * along), term[i]);
        }
        tail = Math.max(tail, sum.value().abs());
      }
    }
    return tail;
  }

  private static double[][] highestTerms() {
    int degree = Basis.RANK - 1;
    double[][] terms = new double[2][Basis.RANK];
    for (int i = 0; i <= degree; i++) {
      double weight = (i == 0 || i == degree ? 0.5 : 1) / degree;
      terms[0][i] = weight * Math.cos(Math.PI * i);
      // The term before the last is weighed down: the next one left out is smaller still.
      terms[1][i] = 0.3 * weight * Math.cos(Math.PI * i * (degree - 1) / degree);
    }
    return terms;
  }
}

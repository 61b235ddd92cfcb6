package org.nlpml.pml.ac;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The couplings a(n, n + j) within one span, as series in n for runs of j. An entry costs a few
 * dozen products here, and several values of the kernel if it is integrated.
 */
final class Diagonals {
  /** From a row's samples, in its rows, to their Chebyshev terms. */
  private static final SmallMatrix TERMS = Chebyshev.OF_LAGRANGE.transpose();

  private final Couplings couplings;
  private final KernelEdges edges;
  private final Span span;
  private final Function<Patch, Optional<double[]>> integrate;

  /** The farthest whole distance that is coupled. */
  private final int reach;

  /** The runs of {@link Basis#RANK} whole distances, by their first. */
  private final Map<Integer, Run> whole = new HashMap<>();

  /** The octaves of real distances, by the logarithm of their first. */
  private final Run[] octaves = new Run[Integer.SIZE];

  private final double[] scratch = new double[2 * Basis.RANK];

  /** The function integrates a patch of one row, and gives nothing if it must be split. */
  Diagonals(
      Couplings couplings,
      KernelEdges edges,
      Span span,
      Function<Patch, Optional<double[]>> integrate) {
    this.couplings = couplings;
    this.edges = edges;
    this.span = span;
    this.integrate = integrate;
    CellGrid grid = couplings.grid;
    reach = (int) Math.ceil(grid.reach / grid.piece(span.first()).width());
  }

  /**
   * Puts a(n, n + j) for whole distances into a row of a patch, where they are known here.
   *
   * @param shift the first column's distance, which may be negative
   * @return the first column that is still to be integrated
   */
  int putWhole(double n, int shift, double[] entries, int start, int width) {
    int column = Math.max(0, 1 - shift);
    while (column < width && shift + column <= reach) {
      int first = (shift + column - 1) / Basis.RANK * Basis.RANK + 1;
      int size = Math.min(Basis.RANK, reach - first + 1);
      Run run = whole.computeIfAbsent(first, from -> new Run(from, size, span.first()));
      double[] values = run.at(n);
      if (values == null) {
        return column;
      }
      int from = shift + column - first;
      int count = Math.min(width - column, run.size - from);
      System.arraycopy(values, from, entries, start + column, count);
      System.arraycopy(values, run.size + from, entries, start + width + column, count);
      column += count;
    }
    return width;
  }

  /**
   * The same for the points of a basis that starts at a real distance.
   *
   * @return a bit for each column that is still to be integrated
   */
  int putReal(double n, double shift, Basis columns, double[] entries, int start) {
    int width = columns.rank();
    int missing = 0;
    for (int column = 0; column < width; ) {
      double j = shift + columns.point(column);
      if (j < Basis.RANK) {
        missing |= 1 << column++;
        continue;
      }
      Run run = octave(Integer.highestOneBit((int) j));
      double[] terms = run.at(n);
      while (terms == null && run.size > Basis.RANK + 1) {
        run = run.half(n, j);
        terms = run.at(n);
      }
      int last = run.first + run.size - 1;
      for (; column < width && (j = shift + columns.point(column)) < last; column++) {
        if (terms == null) {
          missing |= 1 << column;
        } else {
          double t = ((j - run.first) - (last - j)) / (last - run.first);
          Chebyshev.sum(terms, t, entries, start + column, width);
        }
      }
    }
    return missing;
  }

  private Run octave(int first) {
    int place = Integer.numberOfTrailingZeros(first);
    if (octaves[place] == null) {
      octaves[place] = new Run(first, first + 1, span.first());
    }
    return octaves[place];
  }

  /** Some distances from the first on. If they are many, adjoining runs share an end. */
  private final class Run {
    private final int first;
    private final int size;
    private final int firstRow;
    private final int lastRow;
    private final @Nullable Family family;

    /**
     * Its halves for its own rows, and then for the later rows, which it overshoots the span from.
     */
    private final Run[] halves = new Run[4];

    Run(int first, int size, int firstRow) {
      this.firstRow = firstRow;
      this.first = first;
      this.size = size;
      lastRow = span.last() + 1 - first - size;
      Patch eldest = Patch.ofRow(span.first(), first, size);
      boolean rough = eldest.isExact() ? edges.moveThrough(eldest, span) : edges.meet(eldest, span);
      family =
          rough || lastRow < firstRow + (span.uniform() ? 0 : 2 * Basis.RANK)
              ? null
              : new Family(
                  firstRow,
                  span.uniform() ? firstRow : lastRow,
                  1,
                  couplings.negligible(eldest) / 2,
                  n -> {
                    Optional<double[]> row = integrate.apply(eldest.startingAt(n));
                    return eldest.isExact() ? row : row.map(TERMS::after);
                  });
    }

    /** A row's entries, or their Chebyshev terms if they are many; null if there is no series. */
    double @Nullable [] at(double n) {
      if (family == null || (n > lastRow && !span.uniform())) {
        return null;
      }
      Optional<PatchSeries> series = family.at(n);
      return series.isPresent() ? series.get().at(n, scratch) : null;
    }

    Run half(double n, double j) {
      int length = size / 2;
      int half = j < first + length ? 0 : 1;
      boolean later = n > lastRow && !span.uniform();
      int place = later ? 2 + half : half;
      if (halves[place] == null) {
        halves[place] =
            new Run(
                first + half * length, length + 1, later ? Math.max(firstRow, lastRow) : firstRow);
      }
      return halves[place];
    }
  }
}

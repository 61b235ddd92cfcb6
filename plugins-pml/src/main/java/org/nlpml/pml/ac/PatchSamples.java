package org.nlpml.pml.ac;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * The couplings of a patch at its interpolation points. Nothing is assumed of the kernel: a patch
 * whose highest Chebyshev terms are not negligible must be split, so a singularity or a compact
 * kernel's edge is closed in on, as the diagonal is.
 */
final class PatchSamples {
  /** The share of the largest entry that the highest terms may have. */
  private static final double TOLERANCE = 2e-13;

  private static final double[][] ANALYSIS = Chebyshev.analysis(Basis.RANK - 1);

  private final Couplings couplings;
  private final KernelEdges edges;
  private final Families families;
  private final IdentityHashMap<Span, Diagonals> diagonals = new IdentityHashMap<>();

  /** Both the product and the coarse space ask for the patches that belong to no family. */
  private final Map<Patch, Optional<double[]>> single = new HashMap<>();

  PatchSamples(Couplings couplings) {
    this.couplings = couplings;
    edges = new KernelEdges(couplings);
    families = new Families(couplings, false, this::remembered);
    for (Span span : couplings.spans) {
      if (span.size() > Basis.RANK) {
        diagonals.put(span, new Diagonals(couplings, edges, span, row -> sample(row, false)));
      }
    }
  }

  /** Empty if the patch must be split. */
  Optional<PatchSeries> at(Patch patch) {
    return patch.isExact() || maybeSmooth(patch) ? families.at(patch) : Optional.empty();
  }

  /** The couplings of a node to up to {@link Basis#RANK} of those that follow it. */
  double[] row(int node, int shift, int columns) {
    return sample(Patch.ofRow(node, shift, columns), true).orElseThrow();
  }

  /** False where the couplings are known not to be smooth. */
  private boolean maybeSmooth(Patch patch) {
    // The factor 1/j in the couplings is a pole at the diagonal, whatever the kernel.
    int smooth =
        (patch.rows() > Basis.RANK ? patch.rows() : 0)
            + (patch.columns() > Basis.RANK ? patch.columns() : 0);
    return patch.gap() - 1 >= 0.2 * smooth && !edges.cross(patch);
  }

  private Optional<double[]> remembered(Patch patch) {
    if (patch.first() != Math.rint(patch.first())) {
      return sample(patch, true);
    }
    return single.computeIfAbsent(patch, whole -> sample(whole, true));
  }

  private Optional<double[]> sample(Patch patch, boolean tabulated) {
    Cancellation.check();
    Sampling sampling = new Sampling(patch, tabulated ? tableOf(patch) : null);
    double[] entries = sampling.entries;
    int height = sampling.rows.rank();
    int width = sampling.columns.rank();
    // The row nearest to the diagonal comes first, since it is the likeliest to fail.
    int nearest = patch.mirrored() ? 0 : height - 1;
    sampling.putRow(nearest);
    boolean wide = !sampling.columns.isExact();
    if (wide && !isResolved(entries, 2 * nearest * width, 1, width, 4 * allowed(patch, entries))) {
      return Optional.empty();
    }
    for (int i = 0; i < height; i++) {
      if (i != nearest) {
        sampling.putRow(i);
      }
    }
    double allowed = patch.isExact() ? 0 : allowed(patch, entries);
    for (int i = 0; i < height && wide; i++) {
      if (!isResolved(entries, 2 * i * width, 1, width, allowed)) {
        return Optional.empty();
      }
    }
    for (int j = 0; j < width && !sampling.rows.isExact(); j++) {
      if (!isResolved(entries, j, 2 * width, width, allowed)) {
        return Optional.empty();
      }
    }
    return Optional.of(entries);
  }

  /** The diagonals of the span that holds all of a patch, if one does. */
  private @Nullable Diagonals tableOf(Patch patch) {
    Span span = couplings.span(patch.first());
    return patch.liesIn(span) ? diagonals.get(span) : null;
  }

  private double allowed(Patch patch, double[] entries) {
    return TOLERANCE * Chebyshev.largest(entries) + couplings.negligible(patch);
  }

  /** Tests one line of samples, whose imaginary parts lie a width after the real ones. */
  private static boolean isResolved(
      double[] entries, int start, int stride, int width, double allowed) {
    for (int first = start; first <= start + width; first += width) {
      double before = 0;
      double last = 0;
      for (int i = 0; i < Basis.RANK; i++) {
        before += ANALYSIS[Basis.RANK - 2][i] * entries[first + i * stride];
        last += ANALYSIS[Basis.RANK - 1][i] * entries[first + i * stride];
      }
      if (!(Chebyshev.tail(Math.abs(before), Math.abs(last)) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  /** One patch's entries, taken from a table as far as that has them, and else integrated. */
  private final class Sampling {
    private final Patch patch;
    private final @Nullable Diagonals table;
    private final Basis rows;
    private final Basis columns;
    private final double[] entries;
    private final Couplings.Cell[] cells;

    Sampling(Patch patch, @Nullable Diagonals table) {
      this.patch = patch;
      this.table = table;
      rows = Basis.of(patch.rows());
      columns = Basis.of(patch.columns());
      entries = new double[patch.length()];
      cells = new Couplings.Cell[columns.rank()];
    }

    void putRow(int i) {
      int width = columns.rank();
      double n = patch.first() + rows.point(i);
      int missing = -1;
      if (table != null) {
        missing =
            patch.isExact()
                ? -1 << table.putWhole(n, patch.shift() - i, entries, 2 * i * width, width)
                : table.putReal(n, patch.shift() - rows.point(i), columns, entries, 2 * i * width);
      }
      if ((missing & ((1 << width) - 1)) != 0) {
        integrate(i, missing);
      }
    }

    private void integrate(int i, int missing) {
      int width = columns.rank();
      double base = patch.mirrored() ? 0 : patch.first();
      double start = patch.first() - base;
      Couplings.Cell row =
          couplings.cell(base, (patch.mirrored() ? -1 : 1) * (start + rows.point(i)));
      // A mirrored square is its own transpose, for which it also stands.
      double share = patch.mirrored() && patch.shift() == 0 ? 0.5 : 1;
      for (int j = 0; j < width; j++) {
        double offset = start + patch.shift() + columns.point(j);
        if ((missing & (1 << j)) == 0 || offset <= row.offset()) {
          continue;
        }
        if (cells[j] == null) {
          cells[j] = couplings.cell(base, offset);
        }
        // Samples are not cut off at the reach, which would make them rough.
        if (!patch.isExact() || couplings.areCoupled(row, cells[j])) {
          Complex entry = couplings.at(row, cells[j]);
          entries[2 * i * width + j] = share * entry.re();
          entries[(2 * i + 1) * width + j] = share * entry.im();
        }
      }
    }
  }
}

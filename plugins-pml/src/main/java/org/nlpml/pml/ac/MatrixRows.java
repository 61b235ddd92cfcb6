package org.nlpml.pml.ac;

import java.util.Arrays;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/** The scheme's matrix entry by entry. The direct solvers work from it. */
final class MatrixRows {
  private final CellGrid grid;
  private final PatchSamples samples;
  private final boolean even;
  private final int first;

  /** For each unknown, its couplings to the later ones. */
  private final ComplexVector[] rows;

  /** The diagonal entry plus the couplings to other unknowns. */
  private final ComplexVector rowSums;

  MatrixRows(Couplings couplings) {
    grid = couplings.grid;
    even = couplings.even;
    samples = new PatchSamples(couplings);
    first = grid.leftWall + 1;
    rows = new ComplexVector[grid.unknowns()];
    rowSums = couplings.ownTerms(first, grid.rightWall - 1);
    for (int n = grid.rightWall - 1; n >= first; n--) {
      addRow(n);
    }
    for (int n = grid.leftWall; n > grid.leftEnd && !even; n--) {
      ComplexVector row = couplings(n, first, Math.min(grid.farthest(n), grid.rightWall - 1));
      for (int j = first - n - 1; j < row.size(); j++) {
        rowSums.add(n + j + 1 - first, row.get(j).negate());
      }
    }
  }

  /** In an even matrix the left collar mirrors the right one, and a(n, m) is a(-m, -n). */
  private void addRow(int n) {
    int from = even ? Math.max(n + 1, -n) : n + 1;
    int last = grid.farthest(n);
    int inside = Math.min(last, grid.rightWall - 1) - n;
    ComplexVector row = couplings(n, from, last);
    for (int m = n + 1; m < from && m <= last; m++) {
      ComplexVector mirror = rows[-m - first];
      row.set(m - n - 1, m - n <= mirror.size() ? mirror.get(m - n - 1) : Complex.ZERO);
    }
    for (int j = inside; j < row.size(); j++) {
      rowSums.add(n - first, row.get(j).negate());
      if (even) {
        rowSums.add(-n - first, row.get(j).negate());
      }
    }
    rows[n - first] = inside == row.size() ? row : ComplexVector.of(inside, row::get);
  }

  /** The couplings of a node to those up to the last, of which those before one are left at 0. */
  private ComplexVector couplings(int n, int from, int last) {
    ComplexVector row = new ComplexVector(Math.max(0, last - n));

    for (int start = (from - n - 1) / Basis.RANK * Basis.RANK;
        from <= last && start < row.size();
        start += Basis.RANK) {
      int count = Math.min(Basis.RANK, row.size() - start);
      double[] entries = samples.row(n, start + 1, count);
      System.arraycopy(entries, 0, row.re, start, count);
      System.arraycopy(entries, count, row.im, start, count);
    }
    return row;
  }

  static long bytes(CellGrid grid) {
    return 16L * grid.unknowns() * (grid.band() + 8L);
  }

  /** Receives the entries on and above the diagonal, each once. */
  interface Visitor {
    void add(int row, int column, Complex value);
  }

  int band() {
    return Arrays.stream(rows).mapToInt(ComplexVector::size).max().orElseThrow();
  }

  void visit(Visitor entries) {
    ComplexVector diagonal = rowSums.copy();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].size(); j++) {
        Complex entry = rows[i].get(j);
        entries.add(i, i + j + 1, entry);
        diagonal.add(i, entry.negate());
        diagonal.add(i + j + 1, entry.negate());
      }
      entries.add(i, i, diagonal.get(i));
    }
  }

  /** The product from differences of u, which keeps k² from drowning in the rounding of 1/h². */
  ComplexVector times(ComplexVector u) {
    ComplexVector product = ComplexVector.of(rows.length, i -> rowSums.get(i).times(u.get(i)));
    for (int i = 0; i < rows.length; i++) {
      ComplexVector row = rows[i];
      for (int j = 0; j < row.size(); j++) {
        Complex flux = row.get(j).times(u.get(i + j + 1).minus(u.get(i)));
        product.add(i, flux);
        product.add(i + j + 1, flux.negate());
      }
    }
    return product;
  }
}

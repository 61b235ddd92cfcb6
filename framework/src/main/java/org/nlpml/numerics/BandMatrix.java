package org.nlpml.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * A complex band matrix with an LU factorization by partial pivoting, which EJML lacks.
 *
 * <p>Each row is a ring: column j stands at place {@code j mod width}. So a row operation touches
 * the same places of two arrays, which the JIT vectorizes, and a row swap is a swap of references.
 */
public final class BandMatrix {
  /** How many columns are eliminated in one pass over the rows, which then stay in cache. */
  private static final int PANEL = 8;

  /** The least number of entries in a pass that is worth a second core. */
  private static final int PARALLEL = 20_000;

  private final int size;
  private final int band;
  private final int width;
  private final ComplexVector[] rows;

  /** The columns between which each row has entries. A graded mesh fills little of the band. */
  private final int[] first;

  private final int[] last;

  /** A zero matrix with room for {@code |i - j| ≤ band}. */
  public BandMatrix(int size, int band) {
    this.size = size;
    this.band = Math.min(band, size - 1);
    width = Math.min(2 * this.band + 2 * PANEL, size);
    rows = new ComplexVector[size];
    Arrays.setAll(rows, i -> new ComplexVector(width));
    first = IntStream.range(0, size).toArray();
    last = first.clone();
  }

  /** The memory that a matrix takes once it is factored. */
  public static long bytes(long size, long band) {
    return size * (16 * (Math.min(2 * band + 2 * PANEL, size) + Math.min(band, size)) + 140);
  }

  public int size() {
    return size;
  }

  public void add(int row, int column, double re, double im) {
    int place = column % width;
    rows[row].re[place] += re;
    rows[row].im[place] += im;
    cover(row, column, column);
  }

  private void cover(int row, int from, int to) {
    first[row] = Math.min(first[row], from);
    last[row] = Math.max(last[row], to);
  }

  /**
   * Adds a multiple of a block at a row and a column, and its transpose at that column and row.
   *
   * @param block its rows in turn, each as its real parts and then its imaginary ones
   */
  public void addWithTranspose(int row, int column, int columns, double[] block, double factor) {
    int height = block.length / (2 * columns);
    for (int i = 0; i < height; i++) {
      addLine(row + i, column, columns, block, 2 * i * columns, 1, columns, factor);
    }
    for (int j = 0; j < columns; j++) {
      addLine(column + j, row, height, block, j, 2 * columns, columns, factor);
    }
  }

  private void addLine(
      int row,
      int column,
      int count,
      double[] block,
      int start,
      int stride,
      int apart,
      double factor) {
    ComplexVector target = rows[row];
    int place = column % width;
    for (int j = 0; j < count; j++) {
      target.re[place] += factor * block[start + j * stride];
      target.im[place] += factor * block[start + j * stride + apart];
      place = place + 1 == width ? 0 : place + 1;
    }
    cover(row, column, column + count - 1);
  }

  /** Adds to an entry and, off the diagonal, to its transpose. */
  public void addSymmetric(int row, int column, Complex value) {
    add(row, column, value.re(), value.im());
    if (row != column) {
      add(column, row, value.re(), value.im());
    }
  }

  /** An entry within the band. */
  public Complex get(int row, int column) {
    return rows[row].get(column % width);
  }

  public ComplexVector times(ComplexVector x) {
    return ComplexVector.of(size, i -> rowTimes(i, first[i], x));
  }

  private Complex rowTimes(int i, int from, ComplexVector x) {
    Cancellation.check();
    double[] re = rows[i].re;
    double[] im = rows[i].im;
    double sumRe = 0;
    double sumIm = 0;
    double[] xRe = x.re;
    double[] xIm = x.im;
    // The ring is taken in at most two straight runs.
    for (int start = from; start <= last[i]; ) {
      int shift = start - start % width;
      int end = Math.min(last[i] + 1, shift + width);
      for (int j = start; j < end; j++) {
        double a = re[j - shift];
        double b = im[j - shift];
        sumRe += a * xRe[j] - b * xIm[j];
        sumIm += a * xIm[j] + b * xRe[j];
      }
      start = end;
    }
    return Complex.of(sumRe, sumIm);
  }

  /**
   * Factors in place, which uses the matrix up, and returns the solver. If the matrix is singular,
   * the solver's results are not finite.
   */
  public UnaryOperator<ComplexVector> factor() {
    int[] pivots = new int[size];
    ComplexVector[] multipliers = new ComplexVector[size];
    int[] lowest = lowestRows();
    for (int start = 0; start < size; start += PANEL) {
      Cancellation.check();
      int end = Math.min(size, start + PANEL);
      for (int k = start; k < end; k++) {
        pivots[k] = pivot(k, lowest[k] - k);
        multipliers[k] = eliminate(k, lowest[k] - k, end);
      }
      update(start, end, lowest[end - 1] + 1);
    }
    return rhs -> solve(pivots, multipliers, rhs.copy());
  }

  /** For each column, the last row that can have an entry in it when its turn comes. */
  private int[] lowestRows() {
    int[] lowest = new int[size];
    for (int i = 0; i < size; i++) {
      lowest[first[i]] = i;
    }
    for (int k = 1; k < size; k++) {
      lowest[k] = Math.max(lowest[k], lowest[k - 1]);
    }
    return lowest;
  }

  private int pivot(int k, int below) {
    int place = k % width;
    int best = k;
    double largest = 0;
    for (int i = k; i <= k + below; i++) {
      // The diagonal is kept unless it is clearly smaller, which spares fill.
      double modulus =
          (Math.abs(rows[i].re[place]) + Math.abs(rows[i].im[place])) * (i == k ? 4 : 1);
      if (modulus > largest) {
        largest = modulus;
        best = i;
      }
    }
    ComplexVector row = rows[best];
    rows[best] = rows[k];
    rows[k] = row;
    int end = last[best];
    last[best] = last[k];
    last[k] = end;
    return best;
  }

  /**
   * Eliminates column k within the panel that ends before the given column. The pivot's inverse
   * takes its place, and each multiplier that of the entry it clears, until the panel is done.
   */
  private ComplexVector eliminate(int k, int below, int end) {
    int place = k % width;
    ComplexVector pivot = rows[k];
    Complex inverse = Complex.ONE.over(pivot.get(place));
    pivot.set(place, inverse);
    int count = Math.min(end, last[k] + 1) - k - 1;
    ComplexVector multipliers = new ComplexVector(below);
    for (int i = k + 1; i <= k + below; i++) {
      double[] re = rows[i].re;
      double[] im = rows[i].im;
      if (re[place] != 0 || im[place] != 0) {
        double a = re[place] * inverse.re() - im[place] * inverse.im();
        double b = re[place] * inverse.im() + im[place] * inverse.re();
        multipliers.re[i - k - 1] = a;
        multipliers.im[i - k - 1] = b;
        re[place] = a;
        im[place] = b;
        for (int j = 0, at = place; j < count; j++) {
          at = at + 1 == width ? 0 : at + 1;
          re[at] -= a * pivot.re[at] - b * pivot.im[at];
          im[at] -= a * pivot.im[at] + b * pivot.re[at];
        }
        last[i] = Math.max(last[i], last[k]);
      }
    }
    return multipliers;
  }

  /** Applies a panel's eliminations to the columns after it: to its own rows first, in order. */
  private void update(int from, int end, int bottom) {
    boolean parallel = (long) (bottom - end) * (last[end - 1] - end) > PARALLEL;
    for (int i = from + 1; i < (parallel ? end : bottom); i++) {
      updateRow(i, from, end);
    }
    if (parallel) {
      IntStream.range(end, bottom).parallel().forEach(i -> updateRow(i, from, end));
    }
  }

  private void updateRow(int i, int from, int end) {
    ComplexVector row = rows[i];
    int start = end % width;
    for (int k = from, place = from % width; k < Math.min(i, end); k++) {
      double re = row.re[place];
      double im = row.im[place];
      if (re != 0 || im != 0) {
        row.re[place] = 0;
        row.im[place] = 0;
        int stop = start + last[k] + 1 - end;
        row.add(-re, -im, rows[k], start, Math.min(stop, width));
        if (stop > width) {
          row.add(-re, -im, rows[k], 0, stop - width);
        }
      }
      place = place + 1 == width ? 0 : place + 1;
    }
  }

  private ComplexVector solve(int[] pivots, ComplexVector[] multipliers, ComplexVector x) {
    for (int k = 0; k < size; k++) {
      Complex value = x.get(pivots[k]);
      x.set(pivots[k], x.get(k));
      x.set(k, value);
      double[] re = multipliers[k].re;
      double[] im = multipliers[k].im;
      for (int i = 0; i < re.length; i++) {
        x.re[k + 1 + i] -= re[i] * value.re() - im[i] * value.im();
        x.im[k + 1 + i] -= re[i] * value.im() + im[i] * value.re();
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      x.set(k, x.get(k).minus(rowTimes(k, k + 1, x)).times(get(k, k)));
    }
    return x;
  }
}

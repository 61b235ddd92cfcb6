package org.nlpml.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * A complex symmetric matrix, of which each row is kept from its first entry to the diagonal. It
 * takes half the memory of a {@link BandMatrix}, and its LDLᵀ factors half the work.
 */
public final class SkylineMatrix {
  /** The most that elimination may magnify entries of size 1, and with them their rounding. */
  private static final double MOST_GROWTH = 1e6;

  private final int[] first;

  /** Real and imaginary parts in turn. */
  private final double[][] rows;

  /** A zero matrix with each row's first column, which must not fall from one row to the next. */
  public SkylineMatrix(int[] first) {
    this.first = first;
    rows = new double[first.length][];
    Arrays.setAll(rows, i -> new double[2 * (i - first[i] + 1)]);
  }

  public int first(int row) {
    return first[row];
  }

  public Complex get(int row, int column) {
    int i = Math.max(row, column);
    int at = 2 * (Math.min(row, column) - first[i]);
    return at < 0 ? Complex.ZERO : Complex.of(rows[i][at], rows[i][at + 1]);
  }

  /**
   * Adds a multiple of a symmetric matrix at some rows and the same columns.
   *
   * @param lower its lower triangle, by rows
   * @param indices where each of its rows goes; a negative one is left out
   * @param scales a factor for each of its rows, and so for each column
   */
  public void add(ComplexVector lower, double factor, int[] indices, double[] scales) {
    for (int i = 0; i < indices.length; i++) {
      for (int j = 0, from = i * (i + 1) / 2; j <= i && indices[i] >= 0; j++) {
        if (indices[j] >= 0) {
          int row = Math.max(indices[i], indices[j]);
          int at = 2 * (Math.min(indices[i], indices[j]) - first[row]);
          double scale =
              factor * scales[i] * scales[j] * (j < i && indices[i] == indices[j] ? 2 : 1);
          rows[row][at] += scale * lower.re[from + j];
          rows[row][at + 1] += scale * lower.im[from + j];
        }
      }
    }
  }

  /** Adds a multiple of a matrix of the same skyline. */
  public void add(Complex factor, SkylineMatrix other) {
    for (int i = 0; i < rows.length; i++) {
      addScaled(factor.re(), factor.im(), other.rows[i], rows[i].length, rows[i], 0);
    }
  }

  /** Adds this matrix to another, at some rows and the same columns. */
  public void addTo(BandMatrix band, int[] places) {
    for (int i = 0; i < rows.length; i++) {
      Cancellation.check();
      for (int j = first[i]; j <= i; j++) {
        Complex entry = get(i, j);
        if (entry.re() != 0 || entry.im() != 0) {
          band.addSymmetric(places[i], places[j], entry);
        }
      }
    }
  }

  /** Some rows, in rising order, and the same columns, each times the scale of its old place. */
  public SkylineMatrix part(int[] kept, double[] scales) {
    int[] starts = new int[kept.length];
    for (int i = 0, j = 0; i < kept.length; i++) {
      while (kept[j] < first[kept[i]]) {
        j++;
      }
      starts[i] = j;
    }
    SkylineMatrix part = new SkylineMatrix(starts);
    for (int i = 0; i < kept.length; i++) {
      copyRow(kept[i], kept, starts[i], scales, part.rows[i]);
    }
    return part;
  }

  private void copyRow(int row, int[] kept, int start, double[] scales, double[] into) {
    for (int at = 0; at < into.length; at += 2) {
      int column = kept[start + at / 2];
      double scale = scales[row] * scales[column];
      into[at] = scale * rows[row][2 * (column - first[row])];
      into[at + 1] = scale * rows[row][2 * (column - first[row]) + 1];
    }
  }

  public ComplexVector times(ComplexVector vector) {
    double[] x = interleaved(vector);
    double[] y = new double[x.length];
    for (int i = 0; i < rows.length; i++) {
      addScaled(x[2 * i], x[2 * i + 1], rows[i], rows[i].length - 2, y, 2 * first[i]);
      subtractDot(rows[i], x, 2 * first[i], rows[i].length, y, 2 * i, -1);
    }
    return parted(y);
  }

  /**
   * The solver by LDLᵀ without pivoting, for a matrix scaled to entries of size 1. It is empty if a
   * pivot is too small for that.
   */
  public Optional<UnaryOperator<ComplexVector>> factor() {
    double[][] factors = new double[rows.length][];
    double[] inverses = new double[2 * rows.length];
    for (int i = 0; i < rows.length; i++) {
      Cancellation.check();
      factors[i] = rows[i].clone();
      if (!(eliminate(i, factors, inverses) <= MOST_GROWTH)) {
        return Optional.empty();
      }
    }
    return Optional.of(rhs -> solve(factors, inverses, rhs));
  }

  /** Turns a row into that of L, finds the inverse of its pivot, and returns the growth. */
  private double eliminate(int i, double[][] factors, double[] inverses) {
    double[] row = factors[i];
    int diagonal = row.length - 2;
    for (int at = 2, j = first[i] + 1; at < diagonal; at += 2, j++) {
      subtractDot(row, factors[j], 2 * (first[i] - first[j]), at, row, at, 1);
    }
    double growth = 0;
    for (int at = 0, j = 2 * first[i]; at < diagonal; at += 2, j += 2) {
      double re = row[at] * inverses[j] - row[at + 1] * inverses[j + 1];
      double im = row[at] * inverses[j + 1] + row[at + 1] * inverses[j];
      double lostRe = re * row[at] - im * row[at + 1];
      double lostIm = re * row[at + 1] + im * row[at];
      row[diagonal] -= lostRe;
      row[diagonal + 1] -= lostIm;
      growth += Math.abs(lostRe) + Math.abs(lostIm);
      row[at] = re;
      row[at + 1] = im;
    }
    double square = row[diagonal] * row[diagonal] + row[diagonal + 1] * row[diagonal + 1];
    inverses[2 * i] = row[diagonal] / square;
    inverses[2 * i + 1] = -row[diagonal + 1] / square;
    return growth;
  }

  private ComplexVector solve(double[][] factors, double[] inverses, ComplexVector rhs) {
    double[] y = interleaved(rhs);
    double[] x = new double[y.length];
    for (int i = 0; i < rows.length; i++) {
      subtractDot(factors[i], y, 2 * first[i], factors[i].length - 2, y, 2 * i, 1);
      x[2 * i] = y[2 * i] * inverses[2 * i] - y[2 * i + 1] * inverses[2 * i + 1];
      x[2 * i + 1] = y[2 * i] * inverses[2 * i + 1] + y[2 * i + 1] * inverses[2 * i];
    }
    for (int i = rows.length - 1; i > 0; i--) {
      addScaled(-x[2 * i], -x[2 * i + 1], factors[i], factors[i].length - 2, x, 2 * first[i]);
    }
    return parted(x);
  }

  /** Takes a multiple of the product of two runs of numbers from one entry. */
  private static void subtractDot(
      double[] a, double[] b, int start, int length, double[] target, int at, double factor) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < length; k += 2) {
      re += a[k] * b[start + k] - a[k + 1] * b[start + k + 1];
      im += a[k] * b[start + k + 1] + a[k + 1] * b[start + k];
    }
    target[at] -= factor * re;
    target[at + 1] -= factor * im;
  }

  private static void addScaled(
      double re, double im, double[] run, int length, double[] target, int start) {
    for (int k = 0; k < length; k += 2) {
      double a = run[k];
      double b = run[k + 1];
      target[start + k] += re * a - im * b;
      target[start + k + 1] += re * b + im * a;
    }
  }

  private static double[] interleaved(ComplexVector vector) {
    double[] both = new double[2 * vector.size()];
    for (int i = 0; i < vector.size(); i++) {
      both[2 * i] = vector.re[i];
      both[2 * i + 1] = vector.im[i];
    }
    return both;
  }

  private static ComplexVector parted(double[] both) {
    ComplexVector vector = new ComplexVector(both.length / 2);
    for (int i = 0; i < vector.size(); i++) {
      vector.re[i] = both[2 * i];
      vector.im[i] = both[2 * i + 1];
    }
    return vector;
  }
}

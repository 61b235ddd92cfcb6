package org.nlpml.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * A mutable dense complex matrix, with each part of each row in an array of its own.
 *
 * <p>That is the one layout whose products HotSpot 17 vectorizes, which makes them several times as
 * fast as EJML's. A product skips the zeros of its left factor, so a banded or a real one costs
 * only what it should.
 */
public final class ComplexMatrix {
  /** So many rows of the right factor stay in the cache while as many of the product use them. */
  private static final int BLOCK = 32;

  private static final long WORTH_SHARING = 200_000;

  public final double[][] re;
  public final double[][] im;
  private final int columns;

  public ComplexMatrix(int rows, int columns) {
    re = new double[rows][columns];
    im = new double[rows][columns];
    this.columns = columns;
  }

  /** A matrix by its entries. */
  @FunctionalInterface
  public interface Entries {
    Complex at(int row, int column);
  }

  public static ComplexMatrix of(int rows, int columns, Entries entries) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, entries.at(i, j));
      }
    }
    return matrix;
  }

  public static ComplexMatrix identity(int size) {
    ComplexMatrix identity = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      identity.re[i][i] = 1;
    }
    return identity;
  }

  /** The inverse of {@link #flat}. */
  public static ComplexMatrix of(int rows, ComplexVector flat) {
    ComplexMatrix matrix = new ComplexMatrix(rows, flat.size() / rows);
    for (int i = 0; i < rows; i++) {
      System.arraycopy(flat.re, i * matrix.columns, matrix.re[i], 0, matrix.columns);
      System.arraycopy(flat.im, i * matrix.columns, matrix.im[i], 0, matrix.columns);
    }
    return matrix;
  }

  /** The rows, one after another. */
  public ComplexVector flat() {
    ComplexVector flat = new ComplexVector(rows() * columns);
    for (int i = 0; i < rows(); i++) {
      System.arraycopy(re[i], 0, flat.re, i * columns, columns);
      System.arraycopy(im[i], 0, flat.im, i * columns, columns);
    }
    return flat;
  }

  /** A copy that is cut off, or padded with zeros, to a size. */
  public ComplexMatrix resized(int rows, int width) {
    ComplexMatrix resized = new ComplexMatrix(rows, width);
    for (int i = 0; i < Math.min(rows, rows()); i++) {
      System.arraycopy(re[i], 0, resized.re[i], 0, Math.min(width, columns));
      System.arraycopy(im[i], 0, resized.im[i], 0, Math.min(width, columns));
    }
    return resized;
  }

  public ComplexMatrix copy() {
    return resized(rows(), columns);
  }

  public int rows() {
    return re.length;
  }

  public int columns() {
    return columns;
  }

  public Complex get(int row, int column) {
    return Complex.of(re[row][column], im[row][column]);
  }

  public void set(int row, int column, Complex value) {
    re[row][column] = value.re();
    im[row][column] = value.im();
  }

  /** The entries in some rows and columns. */
  public ComplexMatrix select(int[] rows, int[] kept) {
    ComplexMatrix part = new ComplexMatrix(rows.length, kept.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < kept.length; j++) {
        part.re[i][j] = re[rows[i]][kept[j]];
        part.im[i][j] = im[rows[i]][kept[j]];
      }
    }
    return part;
  }

  /** The transpose, not conjugated. */
  public ComplexMatrix transposed() {
    ComplexMatrix transposed = new ComplexMatrix(columns, rows());
    transpose(re, transposed.re);
    transpose(im, transposed.im);
    return transposed;
  }

  private static void transpose(double[][] from, double[][] to) {
    for (int start = 0; start < from.length; start += BLOCK) {
      int end = Math.min(from.length, start + BLOCK);
      for (int j = 0; j < to.length; j++) {
        double[] row = to[j];
        for (int i = start; i < end; i++) {
          row[i] = from[i][j];
        }
      }
    }
  }

  public ComplexMatrix conjugated() {
    ComplexMatrix conjugate = copy();
    for (double[] row : conjugate.im) {
      Arrays.setAll(row, j -> -row[j]);
    }
    return conjugate;
  }

  /** Adds a multiple of another matrix, and returns this one. */
  public ComplexMatrix add(Complex factor, ComplexMatrix other) {
    for (int i = 0; i < rows(); i++) {
      addToRow(i, factor, other, i);
    }
    return this;
  }

  /** Adds a multiple of a row of another matrix, or of another row of this one. */
  public void addToRow(int row, Complex factor, ComplexMatrix other, int otherRow) {
    add(re[row], columns, factor.re(), other.re[otherRow], -factor.im(), other.im[otherRow]);
    add(im[row], columns, factor.re(), other.im[otherRow], factor.im(), other.re[otherRow]);
  }

  /** Adds {@code a u + b v} to the places before an end. */
  static void add(double[] sum, int end, double a, double[] u, double b, double[] v) {
    for (int j = 0; j < end; j++) {
      sum[j] += a * u[j] + b * v[j];
    }
  }

  /** Scales this matrix, and returns it. */
  public ComplexMatrix scale(double factor) {
    for (double[][] part : List.of(re, im)) {
      for (double[] row : part) {
        for (int j = 0; j < row.length; j++) {
          row[j] *= factor;
        }
      }
    }
    return this;
  }

  /** Multiplies each entry by the factors of its row and its column, and returns this matrix. */
  public ComplexMatrix scale(double[] rowFactors, double[] columnFactors) {
    for (double[][] part : List.of(re, im)) {
      for (int i = 0; i < part.length; i++) {
        double[] row = part[i];
        double factor = rowFactors[i];
        for (int j = 0; j < row.length; j++) {
          row[j] *= factor * columnFactors[j];
        }
      }
    }
    return this;
  }

  public ComplexMatrix times(ComplexMatrix right) {
    return new ComplexMatrix(rows(), right.columns).addProduct(this, right);
  }

  /** {@code A X Bᵀ} for this X: A acts down the columns, and B along the rows. */
  public ComplexMatrix between(ComplexMatrix down, ComplexMatrix along) {
    return along.times(down.times(this).transposed()).transposed();
  }

  /** Adds a product, and returns this matrix. The sum does not depend on the number of cores. */
  public ComplexMatrix addProduct(ComplexMatrix left, ComplexMatrix right) {
    IntStream blocks = IntStream.range(0, (rows() + BLOCK - 1) / BLOCK);
    ((long) rows() * columns * left.columns > WORTH_SHARING ? blocks.parallel() : blocks)
        .forEach(block -> addProduct(left, right, block * BLOCK));
    return this;
  }

  private void addProduct(ComplexMatrix left, ComplexMatrix right, int first) {
    Cancellation.check();
    Combination sum = new Combination();
    for (int from = 0; from < left.columns; from += BLOCK) {
      for (int i = first; i < Math.min(rows(), first + BLOCK); i++) {
        sum.add(this, i, left.re[i], left.im[i], right, from, Math.min(left.columns, from + BLOCK));
      }
    }
  }

  /** Adds to a row the rows [from, to) of a matrix, each times its own factor. */
  void addRows(
      int row, double[] factorRe, double[] factorIm, ComplexMatrix rows, int from, int to) {
    Combination sum = new Combination();
    for (int start = from; start < to; start += BLOCK) {
      sum.add(this, row, factorRe, factorIm, rows, start, Math.min(to, start + BLOCK));
    }
  }

  /** The terms of a sum of rows whose factors are not zero, to be added four at a time. */
  private static final class Combination {
    private final double[] toRe = new double[2 * BLOCK + 3];
    private final double[] toIm = new double[2 * BLOCK + 3];
    private final int[] places = new int[2 * BLOCK + 3];

    void add(
        ComplexMatrix sum,
        int row,
        double[] re,
        double[] im,
        ComplexMatrix rows,
        int from,
        int to) {
      int count = 0;
      for (int k = from; k < to; k++) {
        if (re[k] != 0) {
          toRe[count] = re[k];
          toIm[count] = re[k];
          places[count++] = k;
        }
        if (im[k] != 0) {
          toRe[count] = -im[k];
          toIm[count] = im[k];
          places[count++] = ~k;
        }
      }
      for (; count % 4 != 0; count++) {
        toRe[count] = 0;
        toIm[count] = 0;
        places[count] = places[0];
      }
      addTerms(sum.re[row], toRe, rows.re, rows.im, count);
      addTerms(sum.im[row], toIm, rows.im, rows.re, count);
    }

    /** A complemented place stands for the other part of that row. */
    private void addTerms(double[] sum, double[] by, double[][] same, double[][] other, int count) {
      for (int n = 0; n < count; n += 4) {
        addFour(
            sum,
            by[n],
            by[n + 1],
            by[n + 2],
            by[n + 3],
            row(places[n], same, other),
            row(places[n + 1], same, other),
            row(places[n + 2], same, other),
            row(places[n + 3], same, other));
      }
    }

    private static double[] row(int place, double[][] same, double[][] other) {
      return place >= 0 ? same[place] : other[~place];
    }

    /** Four terms are the most that the compiler still unrolls, and so vectorizes. */
    private static void addFour(
        double[] sum,
        double a,
        double b,
        double c,
        double d,
        double[] p,
        double[] q,
        double[] r,
        double[] s) {
      for (int j = 0; j < sum.length; j++) {
        sum[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
      }
    }
  }
}

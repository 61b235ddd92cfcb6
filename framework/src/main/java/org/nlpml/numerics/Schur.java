package org.nlpml.numerics;

import java.util.List;
import org.nlpml.advice.SolveCause;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Cancellation;

/**
 * The complex Schur form {@code A = Q T Qᴴ}, with Q unitary and T upper triangular, which neither
 * EJML nor Commons Math has. By reduction to Hessenberg form and QR steps with Wilkinson's shift.
 */
public final class Schur {
  private static final int MOST_STEPS = 100;

  private final int size;
  private final ComplexMatrix triangle;

  /** Qᴴ, whose rows can be rotated faster than Q's columns. */
  private final ComplexMatrix adjoint;

  private final double[] cosines;
  private final ComplexVector sines;

  private Schur(ComplexMatrix matrix) {
    size = matrix.rows();
    triangle = matrix.copy();
    adjoint = ComplexMatrix.identity(size);
    cosines = new double[size];
    sines = new ComplexVector(size);
  }

  /** Throws an {@link UnsolvableException} if the iteration does not converge. */
  public static Schur of(ComplexMatrix matrix) {
    Schur schur = new Schur(matrix);
    for (int column = 0; column + 2 < schur.size; column++) {
      schur.clearBelowSubdiagonal(column);
    }
    schur.iterate();
    return schur;
  }

  /** T. */
  public ComplexMatrix triangle() {
    return triangle;
  }

  /** Qᴴ. */
  public ComplexMatrix adjoint() {
    return adjoint;
  }

  private static Complex dot(ComplexMatrix matrix, int row, double[] re, double[] im, int from) {
    double[] a = matrix.re[row];
    double[] b = matrix.im[row];
    double sumRe = 0;
    double sumIm = 0;
    for (int j = from; j < re.length; j++) {
      sumRe += a[j] * re[j] - b[j] * im[j];
      sumIm += a[j] * im[j] + b[j] * re[j];
    }
    return Complex.of(sumRe, sumIm);
  }

  /** Applies Householder's reflection {@code 1 - v vᴴ} from both sides. */
  private void clearBelowSubdiagonal(int column) {
    Cancellation.check();
    int first = column + 1;
    ComplexVector v =
        ComplexVector.of(size, i -> i < first ? Complex.ZERO : triangle.get(i, column));
    double length = v.norm();
    if (length == 0) {
      return;
    }
    v.add(first, Complex.polar(length, v.get(first).arg()));
    v.scale(Math.sqrt(2) / v.norm());
    ComplexMatrix conjugate = ComplexMatrix.of(1, v).conjugated();
    for (ComplexMatrix matrix : List.of(triangle, adjoint)) {
      ComplexMatrix projection = new ComplexMatrix(1, size);
      projection.addRows(0, conjugate.re[0], conjugate.im[0], matrix, first, size);
      for (int i = first; i < size; i++) {
        matrix.addToRow(i, v.get(i).negate(), projection, 0);
      }
    }
    for (int i = 0; i < size; i++) {
      triangle.addToRow(i, dot(triangle, i, v.re, v.im, first).negate(), conjugate, 0);
      if (i > first) {
        triangle.set(i, column, Complex.ZERO);
      }
    }
  }

  private void iterate() {
    for (int last = size - 1, steps = 0; last > 0; ) {
      Cancellation.check();
      int first = last;
      while (first > 0 && !isNegligible(first)) {
        first--;
      }
      if (first > 0) {
        triangle.set(first, first - 1, Complex.ZERO);
      }
      if (first == last) {
        last--;
        steps = 0;
      } else if (++steps > MOST_STEPS) {
        throw SolveCause.SCHUR_DIVERGED.refusal();
      } else {
        // An odd shift now and then breaks a cycle.
        double nudge = steps % 10 == 0 ? triangle.get(last, last - 1).abs() : 0;
        step(first, last, shift(last).plus(nudge));
      }
    }
  }

  private boolean isNegligible(int row) {
    return triangle.get(row, row - 1).abs()
        <= 2e-16 * (triangle.get(row, row).abs() + triangle.get(row - 1, row - 1).abs());
  }

  /** The eigenvalue of the last 2 × 2 block that is nearer to its last entry. */
  private Complex shift(int last) {
    Complex corner = triangle.get(last, last);
    Complex half = triangle.get(last - 1, last - 1).minus(corner).times(0.5);
    Complex product = triangle.get(last - 1, last).times(triangle.get(last, last - 1));
    Complex root = half.square().plus(product).sqrt();
    Complex larger =
        half.plus(root).abs() > half.minus(root).abs() ? half.plus(root) : half.minus(root);
    return larger.abs() == 0 ? corner : corner.minus(product.over(larger));
  }

  /** An explicit step, so that all the rotations from the right pass along a row in one go. */
  private void step(int first, int last, Complex shift) {
    addToDiagonal(first, last, shift.negate());
    for (int i = first; i < last; i++) {
      Complex upper = triangle.get(i, i);
      Complex lower = triangle.get(i + 1, i);
      double radius = Complex.of(upper.abs(), lower.abs()).abs();
      Complex phase = upper.abs() == 0 ? Complex.ONE : upper.over(upper.abs());
      cosines[i] = radius == 0 ? 1 : upper.abs() / radius;
      sines.set(i, radius == 0 ? Complex.ZERO : phase.times(lower.conjugate()).over(radius));
      rotateRows(triangle, i, i);
      rotateRows(adjoint, i, 0);
      triangle.set(i + 1, i, Complex.ZERO);
    }
    for (int row = 0; row <= last; row++) {
      rotateAlong(triangle.re[row], triangle.im[row], Math.max(first, row - 1), last);
    }
    addToDiagonal(first, last, shift);
  }

  private void addToDiagonal(int first, int last, Complex value) {
    for (int i = first; i <= last; i++) {
      triangle.set(i, i, triangle.get(i, i).plus(value));
    }
  }

  private void rotateRows(ComplexMatrix matrix, int i, int from) {
    double c = cosines[i];
    double s = sines.re[i];
    double t = sines.im[i];
    double[] upperRe = matrix.re[i];
    double[] upperIm = matrix.im[i];
    double[] lowerRe = matrix.re[i + 1];
    double[] lowerIm = matrix.im[i + 1];
    for (int j = from; j < size; j++) {
      double a = upperRe[j];
      double b = upperIm[j];
      double x = lowerRe[j];
      double y = lowerIm[j];
      upperRe[j] = c * a + (s * x - t * y);
      upperIm[j] = c * b + (s * y + t * x);
      lowerRe[j] = c * x - (s * a + t * b);
      lowerIm[j] = c * y - (s * b - t * a);
    }
  }

  private void rotateAlong(double[] re, double[] im, int from, int last) {
    double a = re[from];
    double b = im[from];
    for (int j = from; j < last; j++) {
      double c = cosines[j];
      double s = sines.re[j];
      double t = sines.im[j];
      double x = re[j + 1];
      double y = im[j + 1];
      re[j] = c * a + (s * x + t * y);
      im[j] = c * b + (s * y - t * x);
      double next = c * x - (s * a - t * b);
      b = c * y - (s * b + t * a);
      a = next;
    }
    re[last] = a;
    im[last] = b;
  }
}

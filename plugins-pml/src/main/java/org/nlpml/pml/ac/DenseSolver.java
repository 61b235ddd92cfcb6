package org.nlpml.pml.ac;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.TriangularSolver_ZDRM;
import org.ejml.dense.row.decompose.qr.QRDecompositionHouseholderColumn_ZDRM;
import org.ejml.dense.row.decompose.qr.QrHelperFunctions_ZDRM;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.support.Cancellation;

/** EJML's dense QR, in {@code N³} operations: a cross-check that shares no solver code. */
final class DenseSolver implements LinearSolver {
  /** EJML keeps a matrix in one array. */
  private static final int MOST_UNKNOWNS = 32_000;

  @Override
  public long bytes(MediumProblem problem, CellGrid grid) {
    double bytes = MatrixRows.bytes(grid) + 32.0 * grid.unknowns() * grid.unknowns();
    if (grid.unknowns() > MOST_UNKNOWNS) {
      throw AcCause.TOO_LARGE_FOR_DENSE.refusal(grid.unknowns(), bytes / 1e9);
    }
    return (long) bytes;
  }

  @Override
  public ComplexVector solve(Couplings couplings, ComplexVector rhs) {
    int size = rhs.size();
    MatrixRows rows = new MatrixRows(couplings);
    ZMatrixRMaj matrix = new ZMatrixRMaj(size, size);
    rows.visit(
        (row, column, value) -> {
          matrix.set(row, column, value.re(), value.im());
          matrix.set(column, row, value.re(), value.im());
        });
    // EJML's LU has no step that could be overridden to obey a timeout.
    QRDecompositionHouseholderColumn_ZDRM qr =
        new QRDecompositionHouseholderColumn_ZDRM() {
          @Override
          protected void householder(int column) {
            Cancellation.check();
            super.householder(column);
          }
        };
    // A singular matrix shows in the residual.
    qr.decompose(matrix);
    ZMatrixRMaj upper = qr.getR(matrix, true);
    return CheckedSolve.of(rows::times, vector -> solve(qr, upper, vector), rhs);
  }

  private static ComplexVector solve(
      QRDecompositionHouseholderColumn_ZDRM qr, ZMatrixRMaj upper, ComplexVector vector) {
    ZMatrixRMaj b = new ZMatrixRMaj(vector.size(), 1);
    for (int i = 0; i < vector.size(); i++) {
      b.set(i, 0, vector.re[i], vector.im[i]);
    }
    for (int j = 0; j < vector.size(); j++) {
      // The reflector's leading 1 is not stored.
      double[] reflector = qr.getQR()[j].clone();
      reflector[2 * j] = 1;
      reflector[2 * j + 1] = 0;
      QrHelperFunctions_ZDRM.rank1UpdateMultR(
          b, reflector, 0, qr.getGammas()[j], 0, j, vector.size(), new double[2]);
    }
    TriangularSolver_ZDRM.solveU(upper.data, b.data, vector.size());
    return ComplexVector.of(vector.size(), i -> Complex.of(b.getReal(i, 0), b.getImag(i, 0)));
  }
}

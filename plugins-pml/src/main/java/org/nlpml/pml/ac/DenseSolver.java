package org.nlpml.pml.ac;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;

/** EJML's dense LU, in {@code N³} operations: a cross-check that shares no solver code. */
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
    LinearSolverDense<ZMatrixRMaj> lu = LinearSolverFactory_ZDRM.lu(size);
    // A singular matrix shows in the residual.
    lu.setA(matrix);
    return CheckedSolve.of(rows::times, vector -> solve(lu, vector), rhs);
  }

  private static ComplexVector solve(LinearSolverDense<ZMatrixRMaj> lu, ComplexVector vector) {
    ZMatrixRMaj b = new ZMatrixRMaj(vector.size(), 1);
    for (int i = 0; i < vector.size(); i++) {
      b.set(i, 0, vector.re[i], vector.im[i]);
    }
    ZMatrixRMaj x = b.createLike();
    lu.solve(b, x);
    return ComplexVector.of(vector.size(), i -> Complex.of(x.getReal(i, 0), x.getImag(i, 0)));
  }
}

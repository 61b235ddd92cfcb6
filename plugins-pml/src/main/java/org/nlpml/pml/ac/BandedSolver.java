package org.nlpml.pml.ac;

import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.MediumProblem;

/** Band LU, in {@code N b²} operations. */
final class BandedSolver implements LinearSolver {
  @Override
  public long bytes(MediumProblem problem, CellGrid grid) {
    return MatrixRows.bytes(grid) + BandMatrix.bytes(grid.unknowns(), grid.band());
  }

  @Override
  public ComplexVector solve(Couplings couplings, ComplexVector rhs) {
    MatrixRows rows = new MatrixRows(couplings);
    BandMatrix matrix = new BandMatrix(rhs.size(), rows.band());
    rows.visit(matrix::addSymmetric);
    return CheckedSolve.of(rows::times, matrix.factor(), rhs);
  }
}

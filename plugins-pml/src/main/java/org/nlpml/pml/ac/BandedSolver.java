package org.nlpml.pml.ac;

import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;

/** Band LU, in {@code N b²} operations. */
final class BandedSolver implements LinearSolver {
  @Override
  public long bytes(Grid grid) {
    return Diagonals.bytes(grid) + BandMatrix.bytes(grid.unknowns(), grid.band());
  }

  @Override
  public ComplexVector solve(Couplings couplings, ComplexVector rhs) {
    Diagonals diagonals = new Diagonals(couplings);
    BandMatrix matrix = new BandMatrix(rhs.size(), couplings.grid().band());
    diagonals.visit(matrix::addSymmetric);
    return CheckedSolve.of(diagonals::times, matrix.factor(), rhs);
  }
}

package org.nlpml.pml.ac;

import java.util.List;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;

/** Compares a medium with itself at other places. */
final class MediumValues {
  /** Two fits of one formula differ by less. */
  private static final double SAME = 1e-13;

  private MediumValues() {}

  /** Whether every property has the same value at two points, to a relative tolerance. */
  static boolean areClose(MediumProblem problem, double x, double y, double tolerance) {
    Complex density = problem.density(x);
    double stiffness = problem.stiffness(x);
    double horizon = problem.horizon(x);
    return density.minus(problem.density(y)).abs() <= tolerance * density.abs()
        && Math.abs(stiffness - problem.stiffness(y)) <= tolerance * stiffness
        && Math.abs(horizon - problem.horizon(y)) <= tolerance * horizon;
  }

  /** Whether the matrix is unchanged by {@code n → -n}. It sees the medium at the nodes alone. */
  static boolean isEven(MediumProblem problem, CellGrid grid) {
    if (!problem.left().layer().equals(problem.right().layer())
        || grid.leftWall != -grid.rightWall) {
      return false;
    }
    List<Piece> pieces = grid.pieces();
    for (int i = 1; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Piece mirror = pieces.get(pieces.size() - 1 - i);
      if (piece.first() != -mirror.last()
          || Math.abs(piece.from() + mirror.to()) > 1e-14 * problem.l()) {
        return false;
      }
    }
    for (int n = 1, last = grid.nodeAt(problem.l()) + 1; n <= last; n++) {
      if (!areClose(problem, grid.x(n), grid.x(-n), SAME)) {
        return false;
      }
    }
    return true;
  }
}

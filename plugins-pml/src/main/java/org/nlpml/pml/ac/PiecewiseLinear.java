package org.nlpml.pml.ac;

import java.util.List;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/**
 * The nodal values joined by straight lines, and zero from the walls on. At a jump of the medium,
 * where u jumps or has a kink, each side's last line runs on to it.
 */
record PiecewiseLinear(CellGrid grid, ComplexVector values) implements Solution {

  @Override
  public double[] nodes() {
    List<Piece> pieces = grid.pieces();
    double[] nodes = new double[values.size() + 1 + pieces.size()];
    int count = 0;
    for (Piece piece : pieces) {
      if (count > 0) {
        nodes[count++] = grid.start(piece);
      }
      for (int n = Math.max(piece.first(), grid.leftWall);
          n <= Math.min(piece.last(), grid.rightWall);
          n++) {
        nodes[count++] = piece.x(n);
      }
    }
    return nodes;
  }

  @Override
  public long unknowns() {
    return values.size();
  }

  @Override
  public Complex value(double x) {
    Piece piece = grid.pieceAt(x);
    int n = before(piece, x);
    double share = (x - piece.x(n)) / piece.width();
    return Complex.of(
        node(values.re, n) + share * rise(values.re, piece, n),
        node(values.im, n) + share * rise(values.im, piece, n));
  }

  @Override
  public Complex derivative(double x) {
    Piece piece = grid.pieceAt(x);
    int n = before(piece, x);
    return Complex.of(
        rise(values.re, piece, n) / piece.width(), rise(values.im, piece, n) / piece.width());
  }

  /** The node at which the line through a point starts. */
  private static int before(Piece piece, double x) {
    double nearest = Math.rint(piece.index(x));
    int n = (int) (x < piece.x(nearest) ? nearest - 1 : nearest);
    return Math.max(piece.first(), Math.min(piece.last() - 1, n));
  }

  private double rise(double[] part, Piece piece, int n) {
    return node(part, Math.min(n + 1, piece.last())) - node(part, n);
  }

  private double node(double[] part, int n) {
    int i = n - grid.leftWall - 1;
    return i >= 0 && i < part.length ? part[i] : 0;
  }
}

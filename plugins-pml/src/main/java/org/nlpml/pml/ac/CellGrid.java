package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.List;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.MediumProblem;

/**
 * The nodes and their cells. Without jumps in the medium {@code x(n) = nh}. With them, each jump is
 * an edge between two cells, which are equal and at most h wide from one jump to the next.
 *
 * <p>The unknowns lie between the walls. From each wall on lies a collar of zeros, whose couplings
 * count in the diagonal.
 */
final class CellGrid {
  private static final int MOST_CELLS = 400_000_000;

  /** The nodes on the walls. */
  final int leftWall;

  final int rightWall;

  /** The first nodes of the collars that are not summed one by one. */
  final int leftEnd;

  final int rightEnd;

  /** The nominal cell size, by which all rows are scaled. */
  final double h;

  final double widestHorizon;

  /** The distance past which no two points are coupled. */
  final double reach;

  private final Piece[] pieces;

  /** The lower edges of the pieces, as lengths and as indices. */
  private final double[] edges;

  private final double[] indices;

  CellGrid(MediumProblem problem, double asked) {
    double left = problem.left().wall();
    double right = problem.right().wall();
    refuseUnfit(problem, asked, (left + right) / asked);
    double cells = Math.rint(right / asked);
    h = right / cells;
    double[] jumps = jumps(problem);
    if (jumps.length == 0) {
      leftWall = (int) -Math.rint(left / h);
      rightWall = (int) cells;
      pieces = new Piece[] {new Piece(-Piece.ENDLESS, Piece.ENDLESS, 0, 0, right, cells)};
    } else {
      pieces = pieces(left, jumps, right, h);
      leftWall = (int) pieces[0].anchor();
      rightWall = (int) pieces[jumps.length].anchor();
    }
    edges = new double[pieces.length + 1];
    indices = new double[pieces.length + 1];
    for (int i = 1; i < pieces.length; i++) {
      edges[i] = jumps[i - 1];
      indices[i] = pieces[i].first() - 0.5;
    }
    widestHorizon = widestHorizon(problem);
    reach = problem.pairKernel(widestHorizon).reach();
    leftEnd = leftWall - collar(pieces[0]);
    rightEnd = rightWall + collar(pieces[jumps.length]);
  }

  private static void refuseUnfit(MediumProblem problem, double h, double cells) {
    if (cells > MOST_CELLS) {
      throw AcCause.TOO_MANY_CELLS.refusal(Math.rint(cells), cells * 3e-7);
    }
    if (h > problem.l()) {
      throw AcCause.CELL_TOO_WIDE.refusal(h);
    }
  }

  /** A kink costs the scheme no order, so only the breakpoints at which a value jumps count. */
  private static double[] jumps(MediumProblem problem) {
    double aside = 2e-12 * problem.l();
    return Arrays.stream(problem.breakpoints())
        .filter(x -> !MediumValues.areClose(problem, x - aside, x + aside, 1e-7))
        .toArray();
  }

  private static Piece[] pieces(double left, double[] jumps, double right, double h) {
    int last = jumps.length;
    double[] lengths = new double[last + 1];
    int[] counts = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      double from = i == 0 ? -left : jumps[i - 1];
      double to = i == last ? right : jumps[i];
      boolean outer = i == 0 || i == last;
      lengths[i] = to - from;
      // A wall is a node, so it takes half a cell; and an even medium needs a node at 0.
      counts[i] = Math.max(1, (int) Math.ceil(lengths[i] / h - (outer ? 0.5 : 0) - 1e-6));
      counts[i] |= !outer && Math.abs(from + to) < 1e-9 * h ? 1 : 0;
    }
    Piece[] pieces = new Piece[last + 1];
    int first = -(Arrays.stream(counts).sum() / 2);
    for (int i = 0; i <= last; i++) {
      int next = first + counts[i];
      if (i == 0) {
        pieces[i] =
            new Piece(-Piece.ENDLESS, next - 1, first - 1, -left, lengths[i], counts[i] + 0.5);
      } else if (i == last) {
        pieces[i] = new Piece(first, Piece.ENDLESS, next, right, lengths[i], counts[i] + 0.5);
      } else {
        pieces[i] = new Piece(first, next - 1, first - 0.5, jumps[i - 1], lengths[i], counts[i]);
      }
      first = next;
    }
    return pieces;
  }

  /** A cell has the horizon of its node, so no other points matter. */
  private double widestHorizon(MediumProblem problem) {
    double[] panels = problem.panels();
    double widest = Math.max(problem.horizon(x(leftWall)), problem.horizon(x(rightWall)));
    for (int i = 1; i < panels.length; i++) {
      if (problem.hasUniformBonds(panels[i - 1], panels[i])) {
        widest = Math.max(widest, problem.horizon((panels[i - 1] + panels[i]) / 2));
      } else {
        for (int n = nodeAt(panels[i - 1]), last = nodeAt(panels[i]); n <= last; n++) {
          widest = Math.max(widest, problem.horizon(x(n)));
        }
      }
    }
    return widest;
  }

  private int collar(Piece outer) {
    return (int) Math.min(Math.ceil(reach / outer.width()), (rightWall - leftWall) / 2 + 512);
  }

  int unknowns() {
    return rightWall - leftWall - 1;
  }

  List<Piece> pieces() {
    return List.of(pieces);
  }

  /** The piece of a node, or of a real index between two nodes of one piece. */
  Piece piece(double n) {
    return pieces[Grids.interval(indices, n)];
  }

  /** The piece that holds a point; a jump belongs to the one after it. */
  Piece pieceAt(double x) {
    return pieces[Grids.interval(edges, x)];
  }

  /** The jump at which a piece starts, to the last bit. */
  double start(Piece piece) {
    return edges[Grids.interval(indices, piece.first())];
  }

  double x(double n) {
    return piece(n).x(n);
  }

  /** The node whose cell holds a point. */
  int nodeAt(double x) {
    Piece piece = pieceAt(x);
    return (int) Math.max(piece.first(), Math.min(piece.last(), Math.rint(piece.index(x))));
  }

  /** The distance between the cells of two nodes, {@code n < m}. */
  double gap(double n, double m) {
    return m - n < 1.5 ? 0 : piece(m).x(m - 0.5) - piece(n).x(n + 0.5);
  }

  /** The last node before the right collar's end that a node is coupled to. */
  int farthest(int n) {
    int node = nodeAt(piece(n).x(n + 0.5) + reach);
    return Math.min(rightEnd - 1, Math.max(n + 1, gap(n, node) < reach ? node : node - 1));
  }

  /** A bound on the half-bandwidth of the matrix. */
  int band() {
    int band = (int) Math.min(Math.ceil(reach / h), unknowns());
    for (int i = 1; i < pieces.length; i++) {
      // The count of cells within reach changes its slope only where either end meets a jump.
      for (int n : new int[] {pieces[i].first() - 1, nodeAt(edges[i] - reach)}) {
        band = n > leftWall ? Math.max(band, farthest(n) - n + 2) : band;
      }
    }
    if (pieces.length > 1) {
      band = Math.max(band, farthest(leftWall) - leftWall + 2);
      band = Math.max(band, rightWall - Math.max(leftWall, nodeAt(x(rightWall) - reach)) + 2);
    }
    return Math.min(band, unknowns() - 1);
  }
}

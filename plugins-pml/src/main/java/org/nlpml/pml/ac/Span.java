package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.nlpml.spi.MediumProblem;

/**
 * A run of nodes among which the couplings are smooth, or else one too short for that to matter.
 *
 * @param uniform whether the couplings among its nodes depend on their distance alone
 * @param smooth false if it was joined from shorter ones
 */
record Span(
    int first,
    int last,
    boolean uniform,
    boolean smooth,
    double leastHorizon,
    double widestHorizon) {

  int size() {
    return last - first + 1;
  }

  /**
   * Cuts all nodes, the collars' included, at the walls, at the kinks of ω, at jumps, and between
   * the panels of a stiffness or horizon that varies. A folded matrix is cut about its node 0 too.
   */
  static List<Span> of(MediumProblem problem, CellGrid grid, double[] kinks, boolean folded) {
    TreeSet<Integer> firm =
        new TreeSet<>(List.of(grid.leftEnd + 1, grid.leftWall + 1, grid.rightWall, grid.rightEnd));
    TreeSet<Integer> cuts = new TreeSet<>();
    if (folded) {
      firm.add(0);
      cuts.add(1);
    }
    cuts.addAll(firm);
    for (double kink : kinks) {
      cuts.add(grid.nodeAt(kink));
      cuts.add(grid.nodeAt(kink) + 1);
    }
    for (Piece piece : grid.pieces()) {
      cuts.add(piece.first());
    }
    double[] panels = problem.panels();
    for (int i = 1; i < panels.length; i++) {
      if (!problem.hasUniformBonds(panels[i - 1], panels[i])) {
        for (double edge : new double[] {panels[i - 1], panels[i]}) {
          cuts.add((int) Math.ceil(grid.pieceAt(edge).index(edge)));
        }
      }
    }
    List<Span> spans = new ArrayList<>();
    int first = grid.leftEnd + 1;
    int before = first;
    boolean smooth = true;
    for (int cut : cuts.subSet(first, false, grid.rightEnd, true)) {
      // Short runs are joined, so that a table with a knot in every cell still gives whole blocks.
      if (before > first && (cut - first > Basis.RANK || firm.contains(before))) {
        spans.add(of(problem, grid, first, before - 1, smooth));
        first = before;
      }
      smooth = first == before;
      before = cut;
    }
    spans.add(of(problem, grid, first, before - 1, smooth));
    return spans;
  }

  private static Span of(
      MediumProblem problem, CellGrid grid, int first, int last, boolean smooth) {
    double from = grid.x(first);
    double to = grid.x(last);
    double half = grid.piece(first).width() / 2;
    boolean constant = problem.hasUniformBonds(from, to);
    double least = problem.horizon(from);
    double widest = least;
    for (int n = first + 1; !(constant && smooth) && n <= last; n++) {
      double horizon = problem.horizon(grid.x(n));
      least = Math.min(least, horizon);
      widest = Math.max(widest, horizon);
    }
    boolean uniform =
        smooth
            && constant
            && problem.pairKernel(grid.widestHorizon).isConvolution(from - half, to + half);
    return new Span(first, last, uniform, smooth, least, widest);
  }
}

package org.nlpml.pml.ac;

import org.nlpml.numerics.Grids;
import org.nlpml.spi.MediumProblem;

/**
 * A forecast of the clusters on which one polynomial matches the solution to rounding. It only
 * saves time: the residual has the last word.
 */
final class ClusterLengths {
  /** The phase across which a polynomial of a basis follows a wave. */
  private static final double PHASE = 3.6;

  /** Past this relief, what a seam does on the scale of h is below rounding. */
  private static final double DAMPED = 1.7;

  private final MediumProblem problem;
  private final CellGrid grid;
  private final boolean waves;
  private final double[] sourcePanels;
  private final double[] mediumPanels;

  /** Where the solution is not smooth, so that boundary layers spread from there. */
  private final double[] seams;

  /** The width of those layers, in horizons. */
  private final double layerWidth;

  ClusterLengths(Couplings couplings) {
    problem = couplings.problem;
    grid = couplings.grid;
    waves = problem.left().wave().isPropagating() || problem.right().wave().isPropagating();
    sourcePanels = problem.source().panels();
    mediumPanels = problem.panels();
    seams =
        Grids.union(
            couplings.kinks,
            problem.breakpoints(),
            problem.source().breakpoints(),
            new double[] {-problem.left().wall(), problem.right().wall()});
    double widest = grid.widestHorizon;
    layerWidth =
        Double.isFinite(problem.kernelMass())
            ? Math.min(4, problem.pairKernel(widest).reach(1e-5) / widest / 3)
            : 0;
  }

  boolean isTooLong(Cluster cluster) {
    double from = grid.x(cluster.first());
    double to = grid.x(cluster.last());
    double middle = (from + to) / 2;
    double length = to - from;
    double omega = Math.max(problem.omega(from).abs(), problem.omega(to).abs());
    MediumProblem.Side side = problem.side(middle);
    double inner = middle < 0 ? Math.max(0, -to) : Math.max(0, from);
    // What the layer has damped needs fewer digits.
    double relief =
        Math.exp(side.wave().wavenumber() * side.layer().stretched(inner).im() / Basis.RANK);
    double wavenumber =
        waves
            ? Math.max(
                problem.wavenumber(middle),
                Math.max(problem.wavenumber(from), problem.wavenumber(to)))
            : 0;
    double seam = Math.abs(Grids.nearest(seams, middle) - middle) - length / 2;
    return length * wavenumber * omega > PHASE * relief
        || seam < 0
        || length
            > seam + (relief > DAMPED ? relief * layerWidth * problem.horizon(middle) / omega : 0)
        || 2 * length > narrowest(sourcePanels, from, to)
        || 2 * length > narrowest(mediumPanels, from, to);
  }

  private static double narrowest(double[] panels, double from, double to) {
    double narrowest = Double.POSITIVE_INFINITY;
    for (int i = Grids.interval(panels, from); i + 1 < panels.length && panels[i] < to; i++) {
      narrowest = panels[i + 1] > from ? Math.min(narrowest, panels[i + 1] - panels[i]) : narrowest;
    }
    return narrowest;
  }
}

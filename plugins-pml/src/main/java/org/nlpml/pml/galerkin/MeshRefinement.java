package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.Advice;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.MediumProblem;

/**
 * Refines a mesh, for one layer, until an estimate of the mesh's relative L² error meets a
 * tolerance. The estimate is the distance to the solution of a lower degree on the same mesh.
 */
record MeshRefinement(MediumProblem problem, Assembly assembly, double tolerance) {
  /** By how much the degree is lowered for the estimate. */
  static final int DROPPED = 4;

  /** The narrowest element, as a share of l. */
  static final double NARROWEST = 1e-10;

  /** The most multiplications that one factorization may take. */
  static final double MOST_WORK = 2e10;

  private static final int MOST_STEPS = 30;

  /** Refinement has stagnated after so many steps in a row that each gain under a fifth. */
  private static final int MOST_IDLE_STEPS = 4;

  /**
   * Where refinement ended.
   *
   * @param obstacle why the estimate is not lower, with the remedy
   */
  record Stage(ElementSolution solution, double estimate, Advice obstacle) {}

  Stage from(Mesh first) {
    Mesh mesh = first;
    ElementSolution best = null;
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int step = 0, idle = 0; ; step++) {
      LinearSystem system = assembly.system(mesh);
      List<ElementSolution> both =
          IntStream.of(0, DROPPED)
              .parallel()
              .mapToObj(dropped -> system.solve(problem, dropped))
              .toList();
      ElementSolution solution = both.get(0);
      double estimate = ErrorModel.ofMesh(problem, solution, both.get(1));
      double rounding = ErrorModel.ofRounding(problem, solution);

      if (hasConverged(estimate, least, rounding)) {
        return new Stage(
            solution, estimate, ErrorModel.causeOfRounding(problem, solution, rounding));
      }
      idle = estimate > 0.8 * least ? idle + 1 : 0;
      if (best == null || estimate < least) {
        best = solution;
        least = estimate;
      }
      mesh = refined(solution);
      spent += Neighbours.of(problem, mesh).work();
      if (spent > 2 * MOST_WORK) {
        return new Stage(best, least, ElementCause.TOO_MUCH_WORK.with(best.unknowns()));
      }
      if (idle == MOST_IDLE_STEPS
          || step == MOST_STEPS
          || mesh.elements() == solution.mesh().elements()) {
        return new Stage(best, least, ElementCause.STAGNATION.with());
      }
    }
  }

  /**
   * The stopping rule. The mesh may take half of the tolerance, which leaves half to the layer. No
   * mesh gets below the rounding, and within ten times of it a step that does not halve the least
   * estimate so far shows that no other will.
   */
  private boolean hasConverged(double estimate, double least, double rounding) {
    boolean slowing = estimate > 0.5 * least;
    return estimate <= Math.max(0.5 * tolerance, (slowing ? 10 : 1) * rounding);
  }

  /** Cuts the elements whose highest terms are too large. */
  private Mesh refined(ElementSolution solution) {
    List<Series> pieces = solution.pieces();

    double[] indicators = new double[pieces.size()];
    for (int e = 0; e < indicators.length; e++) {
      Series piece = pieces.get(e);
      int degree = solution.mesh().degree(e);
      double damping = FirstMesh.amplitude(problem, piece.middle() < 0 ? piece.to() : piece.from());
      indicators[e] =
          piece.width() > NARROWEST * problem.l()
              ? damping
                  * piece.magnitudeFrom(degree - DROPPED + 1)
                  * Math.sqrt(piece.width() / (2 * degree))
              : 0;
    }
    double largest = Arrays.stream(indicators).max().orElseThrow();
    double share = 0.2 * tolerance * solution.norm(problem.l()) / Math.sqrt(indicators.length);
    double threshold = Math.min(0.3 * largest, Math.max(share, 1e-5 * largest));
    double[] rough =
        Grids.union(
            new RoughPoints(problem).withEchoes(),
            new double[] {pieces.get(0).from(), pieces.get(pieces.size() - 1).to()});
    double[] cuts =
        IntStream.range(0, indicators.length)
            .filter(e -> indicators[e] > threshold)
            .boxed()
            .flatMapToDouble(
                e -> cuts(pieces.get(e), solution.mesh().degree(e), rough, indicators[e] / share))
            .toArray();
    return solution.mesh().with(Grids.union(solution.mesh().edges(), cuts));
  }

  /** One cut, or towards a singularity several at once, since each gains only a fixed factor. */
  private DoubleStream cuts(Series piece, int degree, double[] rough, double excess) {
    double cut = Mesh.cut(piece.from(), piece.to(), rough, 4 * problem.horizon(piece.middle()));
    boolean singular =
        Math.abs(cut - piece.middle()) > piece.width() / 4
            && piece.magnitudeFrom(degree - 1) > 0.15 * piece.magnitudeFrom(degree - DROPPED + 1);
    if (!singular) {
      return DoubleStream.of(cut);
    }
    double end = cut < piece.middle() ? piece.from() : piece.to();
    // What still needs cutting so close in is a strong singularity, which gains least.
    double gain = piece.width() < 0.01 * problem.horizon(piece.middle()) ? 3 : 12;
    return DoubleStream.iterate(cut - end, offset -> offset / 4)
        .limit((long) Math.max(1, Math.min(5, Math.log(excess) / Math.log(gain))))
        .filter(offset -> Math.abs(offset) > NARROWEST * problem.l() / 6)
        .map(offset -> end + offset);
  }
}

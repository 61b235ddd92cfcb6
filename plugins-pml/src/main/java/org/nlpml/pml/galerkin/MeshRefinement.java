package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;

/**
 * Refines a mesh, for one layer, until an estimate of the mesh's relative L² error meets a
 * tolerance. The estimate is the distance to the solution of a lower degree on the same mesh.
 */
final class MeshRefinement {
  /** By how much the degree is lowered for the estimate. */
  static final int DROPPED = 4;

  /** The narrowest element, as a share of l. */
  static final double NARROWEST = 1e-10;

  /** The most multiplications that one factorization may take. */
  static final double MOST_WORK = 2e10;

  private static final int MOST_STEPS = 30;

  /** Covers the slow convergence of a rough solution, for which the distance alone is too small. */
  private static final double MARGIN = 2;

  /**
   * Where refinement ended.
   *
   * @param obstacle why the estimate is not lower, with the mend
   */
  record Stage(ElementSolution solution, double estimate, String obstacle) {}

  private final MediumProblem problem;
  private final Assembly assembly;
  private final double tolerance;

  MeshRefinement(MediumProblem problem, Assembly assembly, double tolerance) {
    this.problem = problem;
    this.assembly = assembly;
    this.tolerance = tolerance;
  }

  /**
   * The error that both solutions of an estimate share. Rounding changes μ by a few parts in 1e15,
   * and ∫ f by as much of ∫ |f|, which a long wave magnifies even where ∫ f itself is 0.
   */
  static double rounding(MediumProblem problem, ElementSolution solution) {
    Source source = problem.source();
    double mass =
        Piecewise.fit(source::at, source.panels()).pieces().stream()
            .mapToDouble(piece -> Math.sqrt(piece.energy() * piece.width()))
            .sum();
    double radiated =
        DoubleStream.of(-problem.l(), problem.l())
            .filter(end -> problem.side(end).wave().isPropagating())
            .map(
                end ->
                    mass
                        * Math.sqrt(2 * problem.l())
                        / (problem.stiffness(end)
                            * problem.side(end).wave().realRoots().get(0).slope())
                        / solution.norm(problem.l()))
            .max()
            .orElse(0);
    return 5e-15 * LinearSystem.sensitivity(problem)
        + 1e-17 * solution.unknowns()
        + 1e-15 * radiated
        + source.noise();
  }

  Stage from(Mesh first) {
    Mesh mesh = first;
    ElementSolution best = null;
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int step = 0, idle = 0; ; step++) {
      LinearSystem system = assembly.system(mesh);
      List<ElementSolution> both =
          IntStream.of(0, DROPPED).parallel().mapToObj(system::solve).toList();
      ElementSolution solution = both.get(0);
      double estimate = MARGIN * solution.distance(both.get(1), problem.l());
      double rounding = rounding(problem, solution);
      // Near the rounding, a step that gains little shows that no other will.
      if (estimate <= Math.max(0.5 * tolerance, (estimate > 0.5 * least ? 10 : 1) * rounding)) {
        return new Stage(
            solution,
            estimate,
            problem instanceof TruncatedMedium open && open.bendingError() > rounding / 2
                ? "the kernel's long tail bends the incident wave at any distance; ask for less"
                : problem.source().noise() > rounding / 2
                    ? "the rounding noise in the source is that large; ask for less"
                    : "rounding errors are that large; ask for less");
      }
      idle = estimate > 0.8 * least ? idle + 1 : 0;
      if (best == null || estimate < least) {
        best = solution;
        least = estimate;
      }
      mesh = refined(solution);
      spent += Neighbours.of(problem, mesh).work();
      if (spent > 2 * MOST_WORK) {
        return new Stage(
            best,
            least,
            "a finer mesh than "
                + best.unknowns()
                + " unknowns would take too long; ask for less, or use discretization: fourier");
      }
      if (idle == 4 || step == MOST_STEPS || mesh.elements() == solution.mesh().elements()) {
        return new Stage(
            best,
            least,
            "refining no longer helps, for rounding errors or a rough solution; smooth the data,"
                + " or ask for less");
      }
    }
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

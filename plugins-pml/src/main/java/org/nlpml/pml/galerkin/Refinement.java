package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.numerics.Text;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Wave;

/**
 * Refines mesh and layer until an estimate of the relative L² error meets a tolerance. The mesh's
 * share is the distance to the solution of a lower degree, and the layer's the distance to the
 * solution with a thicker layer. No reference solution is used.
 */
final class Refinement {
  /** By how much the degree is lowered for the estimate. */
  static final int DROPPED = 4;

  /** The narrowest element, as a share of l. */
  static final double NARROWEST = 1e-10;

  private static final int MOST_STEPS = 40;
  private static final int MOST_LAYERS = 6;

  /** The most multiplications that one factorization may take. */
  private static final double MOST_WORK = 3e10;

  /** Covers the slow convergence of a rough solution, for which the distance alone is too small. */
  private static final double MARGIN = 2;

  private record Stage(ElementSolution solution, double estimate, String obstacle) {}

  private final double tolerance;
  private final int degree;

  Refinement(double tolerance) {
    this.tolerance = tolerance;
    degree = degree(tolerance);
  }

  static int degree(double tolerance) {
    return tolerance < 1e-7 ? 16 : tolerance < 1e-4 ? 12 : 10;
  }

  /** The tolerance that the mesh is built for: rounding makes a smaller one pointless. */
  static double reachable(double tolerance) {
    return Math.max(tolerance, 1e-13);
  }

  Solution solve(Problem posed) {
    Problem problem = posed;
    Assembly assembly = new Assembly(problem, degree);
    Stage stage = refine(problem, assembly, FirstMesh.of(problem, reachable(tolerance), degree));
    for (int attempt = 1; ; attempt++) {
      Optional<Problem> better =
          attempt < MOST_LAYERS ? problem.withBetterLayer() : Optional.empty();
      Problem thicker = better.orElseGet(problem::withThickerLayer);
      Assembly next = assembly.forLayerOf(thicker);
      ElementSolution probe = probe(thicker, next, stage.solution.mesh());
      double layerError = 1.5 * stage.solution.distance(probe, problem.l());
      if (problem.wave().isPropagating()) {
        // Two weak layers can agree by chance, but the forecast holds for both.
        layerError =
            Math.max(
                layerError, problem.layer().reflection() > 1e-2 ? problem.layer().reflection() : 0);
      }
      double rounding = rounding(problem, stage.solution);
      double estimate = stage.estimate + layerError + rounding;
      boolean layerLimits = layerError > Math.max(0.4 * tolerance, 2 * (stage.estimate + rounding));
      if (estimate <= tolerance
          || better.isEmpty()
          || layerError < Math.max(0.4 * tolerance, stage.estimate + rounding)) {
        String obstacle =
            layerLimits
                ? layerObstacle(better.isEmpty() && attempt == 1)
                : rounding > stage.estimate || stage.obstacle.isEmpty()
                    ? "rounding errors are that large; ask for less"
                    : stage.obstacle;
        List<String> warnings =
            estimate <= tolerance
                ? List.of()
                : List.of(
                    "the tolerance "
                        + Text.brief(tolerance)
                        + " was missed: the estimated error is "
                        + Text.digits(estimate, 2)
                        + ", because "
                        + obstacle);
        return new Estimated(stage.solution, estimate, warnings, problem);
      }
      problem = thicker;
      assembly = next;
      stage = refine(problem, assembly, probe.mesh());
    }
  }

  private static String layerObstacle(boolean fixed) {
    return "the layer reflects that much; "
        + (fixed
            ? "leave the pml keys out or raise pml.d, or"
            : "no affordable one does better, so")
        + " use discretization: fourier";
  }

  /** Solves with another layer, on the domain's elements as they are. */
  private ElementSolution probe(Problem thicker, Assembly assembly, Mesh mesh) {
    double l = thicker.l();
    double[] layers =
        Arrays.stream(FirstMesh.of(thicker, reachable(tolerance) / 4, degree).edges())
            .filter(x -> Math.abs(x) > l)
            .toArray();
    // The old edges keep whatever refinement found near the domain.
    double near =
        Math.min(
            8 * thicker.delta(),
            0.5 * Arrays.stream(layers).map(x -> Math.abs(x) - l).min().orElseThrow());
    double[] kept = Arrays.stream(mesh.edges()).filter(x -> Math.abs(x) <= l + near).toArray();
    return assembly.system(mesh.with(Grids.union(kept, layers))).solve(degree);
  }

  private Stage refine(Problem problem, Assembly assembly, Mesh first) {
    Mesh mesh = first;
    Stage best = null;
    for (int step = 0, idle = 0; ; step++) {
      LinearSystem system = assembly.system(mesh);
      List<ElementSolution> both =
          IntStream.of(degree, degree - DROPPED).parallel().mapToObj(system::solve).toList();
      ElementSolution solution = both.get(0);
      double estimate = MARGIN * solution.distance(both.get(1), problem.l());
      if (estimate <= Math.max(0.5 * tolerance, rounding(problem, solution))) {
        return new Stage(solution, estimate, "");
      }
      idle = best != null && estimate > 0.8 * best.estimate ? idle + 1 : 0;
      best = best == null || estimate < best.estimate ? new Stage(solution, estimate, "") : best;
      mesh = refined(problem, solution);
      if (Math.pow(mesh.band(problem.pairKernel().reach()), 2) * mesh.unknowns() > MOST_WORK) {
        return new Stage(
            best.solution,
            best.estimate,
            "a finer mesh than "
                + best.solution.unknowns()
                + " unknowns would take too long; smooth the source, ask for less, or use"
                + " discretization: fourier");
      }
      if (idle == 4 || step == MOST_STEPS || mesh.elements() == solution.mesh().elements()) {
        return new Stage(
            best.solution,
            best.estimate,
            "refining no longer helps, for rounding errors or a rough solution; smooth the source"
                + " or ask for less");
      }
    }
  }

  /** Halves the elements whose highest terms are too large. */
  private Mesh refined(Problem problem, ElementSolution solution) {
    List<Series> pieces = solution.pieces();
    double[] indicators = new double[pieces.size()];
    for (int e = 0; e < indicators.length; e++) {
      Series piece = pieces.get(e);
      double damping =
          FirstMesh.amplitude(problem, Math.min(Math.abs(piece.from()), Math.abs(piece.to())));
      boolean divisible = piece.width() > NARROWEST * problem.l();
      indicators[e] =
          divisible
              ? damping
                  * piece.magnitudeFrom(degree - DROPPED + 1)
                  * Math.sqrt(piece.width() / (2 * degree))
              : 0;
    }
    double largest = Arrays.stream(indicators).max().orElseThrow();
    double share =
        0.1 * reachable(tolerance) * solution.norm(problem.l()) / Math.sqrt(indicators.length);
    double threshold = Math.min(0.3 * largest, Math.max(share, 1e-4 * largest));
    double[] middles =
        IntStream.range(0, indicators.length)
            .filter(e -> indicators[e] > threshold)
            .mapToDouble(e -> pieces.get(e).middle())
            .toArray();
    return solution.mesh().with(Grids.union(solution.mesh().edges(), middles));
  }

  /**
   * The error that both solutions of an estimate share: quadrature and rounding change μ by a few
   * parts in 1e15, which shifts the wave's phase across the domain and grows near the cutoff.
   */
  private static double rounding(Problem problem, ElementSolution solution) {
    double k = problem.k();
    Wave wave = problem.wave();
    double drift = wave.isPropagating() ? problem.l() * k * k / wave.realRoots().get(0).slope() : 0;
    return 5e-15 * (10 + drift + 1 / Math.abs(1 - Math.pow(wave.cutoff() / k, 2)))
        + 1e-17 * solution.unknowns();
  }

  private record Estimated(
      Solution solution, double estimate, List<String> warnings, Problem problem)
      implements Solution {
    @Override
    public Complex value(double x) {
      return solution.value(x);
    }

    @Override
    public Complex derivative(double x) {
      return solution.derivative(x);
    }

    @Override
    public double[] nodes() {
      return solution.nodes();
    }

    @Override
    public long unknowns() {
      return solution.unknowns();
    }

    @Override
    public OptionalDouble errorEstimate() {
      return OptionalDouble.of(estimate);
    }

    @Override
    public Optional<Problem> solvedProblem() {
      return Optional.of(problem);
    }
  }
}

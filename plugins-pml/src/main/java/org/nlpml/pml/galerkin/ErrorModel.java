package org.nlpml.pml.galerkin;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;
import org.nlpml.spi.Wave;

/** The three terms of the estimate of a solution's relative L² error: mesh, layer and rounding. */
final class ErrorModel {
  /** A distance to a better solution is too small an estimate where convergence is slow. */
  private static final double SAFETY = 2;

  /**
   * Above this a reflection meets the other wall too, and the forecast of one bounce is too low.
   */
  private static final double STRONG_REFLECTION = 1e-2;

  // Rounding's relative error in the discrete symbol, in the solve for each unknown, and in ∫ f.
  static final double IN_SYMBOL = 5e-15;
  private static final double PER_UNKNOWN = 1e-17;
  private static final double IN_LOAD = 1e-15;

  /** At this gain rounding alone costs half of the digits. */
  static final double SHARP = 1e7;

  /** A gain of this many times what the sides alone give is a resonance's. */
  private static final double RESONANT = 100;

  /** Walls whose echo is below this share of the tolerance need no second solve to show it. */
  private static final double FAINT = 0.01;

  private ErrorModel() {}

  /** A hierarchical estimate, from the solution of a lower degree on the same mesh. */
  static double ofMesh(MediumProblem problem, ElementSolution solution, ElementSolution lower) {
    return SAFETY * solution.distance(lower, problem.l());
  }

  /** From a thicker layer. Two poor layers can agree by chance, but the forecast holds for both. */
  static double ofLayer(MediumProblem problem, ElementSolution solution, ElementSolution thicker) {
    double reflection = reflection(problem, side -> side.wave().isPropagating());
    return Math.max(
        SAFETY * solution.distance(thicker, problem.l()),
        reflection > STRONG_REFLECTION ? SAFETY * reflection : reflection);
  }

  /**
   * The same with no second solve, where both walls stand in a field so faint that their echo,
   * which is its square, cannot count. The kernel must be too short to reach past that.
   */
  private static double ofFaintWalls(MediumProblem problem, ElementSolution solution) {
    double reach = Mesh.widestKernel(problem).reach();
    double faint = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      MediumProblem.Side side = problem.side(sign);
      if (2 * reach > side.layer().thickness()) {
        return Double.POSITIVE_INFINITY;
      }
      for (double depth : Grids.uniform(0, Math.max(reach, side.layer().thickness() / 50), 8)) {
        faint = Math.max(faint, solution.function().value(sign * (side.wall() - depth)).abs());
      }
    }
    double echo = 2 * problem.l() * Math.pow(faint / solution.norm(problem.l()), 2);
    return SAFETY
        * (echo + reflection(problem, side -> true))
        * Math.max(1, solution.gain() / sensitivity(problem));
  }

  /**
   * The whole estimate, if the walls' echo is too faint to need a second solve, and it meets a
   * goal.
   */
  static OptionalDouble withFaintWalls(
      MediumProblem problem, ElementSolution solution, double ownError, double goal) {
    double echo =
        ownError < goal && problem.withBetterLayers().isPresent()
            ? ofFaintWalls(problem, solution)
            : 1;
    return echo <= FAINT * goal && ownError + echo <= goal
        ? OptionalDouble.of(ownError + echo)
        : OptionalDouble.empty();
  }

  /** By how much more than usual all that was neglected is magnified; 1 away from a resonance. */
  static double resonance(MediumProblem problem, ElementSolution solution) {
    double excess = solution.gain() / sensitivity(problem);
    return excess > RESONANT ? excess : 1;
  }

  /** The largest forecast among some sides. An open end lets a wave pass. */
  static double reflection(MediumProblem problem, Predicate<MediumProblem.Side> among) {
    return Stream.of(problem.left(), problem.right())
        .filter(among.and(side -> problem.openEnds().isEmpty() || !side.wave().isPropagating()))
        .mapToDouble(side -> side.layer().reflection())
        .max()
        .orElse(0);
  }

  /**
   * The error that both solutions of an estimate share. That in ∫ f is a share of ∫ |f|, which a
   * long wave magnifies even where ∫ f itself is 0.
   */
  static double ofRounding(MediumProblem problem, ElementSolution solution) {
    Source source = problem.source();
    double mass = Piecewise.of(source).mass();
    double flux =
        DoubleStream.of(-problem.l(), problem.l())
            .filter(end -> problem.side(end).wave().isPropagating())
            .map(
                end -> problem.stiffness(end) * problem.side(end).wave().realRoots().get(0).slope())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double radiated = mass * Math.sqrt(2 * problem.l()) / flux / solution.norm(problem.l());
    return IN_SYMBOL * Math.max(sensitivity(problem), solution.gain())
        + PER_UNKNOWN * solution.unknowns()
        + IN_LOAD * radiated
        + source.noise();
  }

  /** What most of that error comes from. Only an incident wave has a source beyond the domain. */
  static Advice causeOfRounding(MediumProblem problem, ElementSolution solution, double rounding) {
    if (resonance(problem, solution) > 1) {
      return ElementCause.RESONANCE.with(solution.gain());
    }
    if (problem.source().noise() <= rounding / 2) {
      return ElementCause.ROUNDING.with();
    }
    double l = problem.l();
    return problem.source().panels()[0] < -l && !problem.hasUniformBonds(-l, l)
        ? ElementCause.INCIDENT_ERROR.with()
        : ElementCause.SOURCE_NOISE.with();
  }

  /**
   * How much a relative change of μ is magnified: it shifts the wave's phase across the domain, and
   * grows near the cutoff.
   */
  static double sensitivity(MediumProblem problem) {
    double most = 0;
    for (double end : new double[] {-problem.l(), problem.l()}) {
      double target =
          problem.k() * problem.k() * problem.density(end).abs() / problem.stiffness(end);
      Wave wave = problem.side(end).wave();
      double drift =
          wave.isPropagating() ? problem.l() * target / wave.realRoots().get(0).slope() : 0;
      double gap =
          problem
              .density(end)
              .times(problem.k() * problem.k() / problem.stiffness(end))
              .minus(wave.cutoff() * wave.cutoff())
              .abs();
      most = Math.max(most, drift + target / gap);
    }
    return 10 + most;
  }
}

package org.nlpml.pml.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nlpml.advice.BoxCause;
import org.nlpml.advice.Cause;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.physics.box.Iteration;
import org.nlpml.physics.box.Resonance;
import org.nlpml.physics.box.Scales;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.GridFunction;

/**
 * The outgoing solution with no layer: {@code u = u_inc + G * (f + k² contrast · u)}, on finer and
 * finer grids until two agree. It converges faster than any power for smooth data that vanish at
 * the box's edge, and at a low order for others unless the kernel smooths them.
 */
final class LippmannSchwinger {
  /** At a low order, the error is several times the distance between two grids. */
  private static final double SLOW_MARGIN = 3;

  /** By how much convergence may slow from one grid to the next. */
  private static final double RATE_MARGIN = 8;

  /**
   * A sharp resonance shows only in the residual's last digits, so no iteration stops above this.
   */
  private static final double LOOSEST_RESIDUAL = 1e-7;

  /** The share of the heap that a finer grid may take. */
  private static final double HEAP_SHARE = 0.75;

  private final BoxProblem problem;
  private final double goal;
  private final FourierLadder ladder;
  private final boolean smooth;
  private final boolean analytic;

  /** The most that any iteration was seen to magnify an error. */
  private double amplification = 1;

  /** The solve on one grid, and its distance from that on the grid before. */
  private record Level(
      int size, Radiation.Field field, double distance, double aliasing, double residual) {}

  LippmannSchwinger(BoxProblem problem, double goal) {
    this.problem = problem;
    this.goal = goal;
    ladder = new FourierLadder(problem);
    double cutOff = Scales.cutOff(problem);
    // A mere cut at the box's edge is left to even samples where the other way is dear.
    smooth =
        !Scales.breaksInside(problem)
            && !Resonance.nearsCutoff(problem)
            && (cutOff < 100 * goal
                || (cutOff < 1e-4 && (problem.dimensions() > 2 || ladder.sizes()[0] > 96)));
    analytic = smooth && cutOff < 100 * goal;
  }

  /** A forecast, which refuses what the finest grid could not see. */
  Discretization.Size size() {
    return new Discretization.Size(0, ladder.bytes(ladder.likely(goal, smooth), smooth));
  }

  /**
   * Solves to the relative L² error, or as near to it as the data allow.
   *
   * @param crossCheck whether to use grids a little finer, none of which the method itself uses
   */
  BoxSolution solve(boolean crossCheck) {
    int[] sizes =
        Arrays.stream(ladder.sizes())
            .map(
                size ->
                    !crossCheck
                        ? size
                        : problem.dimensions() == 2
                            ? size * 5 / 4
                            : TrigTransform.fastLength(2 * size + 2) / 2)
            .toArray();
    Level level = level(sizes[0], Optional.empty());
    for (int n = 1; ; n++) {
      double before = level.distance;
      double seen = amplification;
      level = level(sizes[n], Optional.of(level.field));
      double own =
          Resonance.isUnsettled(seen, amplification, problem)
              ? Math.max(1, level.distance)
              : gridError(level.distance, before);
      double rounding = 1e-14 * Math.max(Scales.sensitivity(problem), amplification);
      boolean last =
          n == sizes.length - 1
              || ladder.bytes(sizes[n + 1], smooth) > HEAP_SHARE * Runtime.getRuntime().maxMemory();
      double shared = level.aliasing * Math.max(1, amplification / Scales.sensitivity(problem));
      double estimate = own + shared + rounding + level.residual * Math.max(10, amplification);

      if (own <= Math.max(goal / 2, rounding) || hasStalled(level, before) || last) {
        return new FourierSolution(
            problem,
            level.field,
            level.size,
            estimate,
            estimate <= goal
                ? List.of()
                : List.of(
                    Resolution.missed(goal, estimate, obstacle(estimate, own, shared).with())));
      }
    }
  }

  private boolean isSlow(double distance, double before) {
    return distance > 0.1 * before || (!analytic && Double.isInfinite(before));
  }

  /** Two grids may agree by chance on where a curved jump lies; three hardly do. */
  private double gridError(double distance, double before) {
    if (analytic
        && problem.dimensions() > 2
        && Double.isFinite(before)
        && !isSlow(distance, before)) {
      // The distance is the coarser grid's error. One more grid is dear in space, so the rate is
      // trusted, with a margin.
      return distance * Math.min(1, RATE_MARGIN * distance / before);
    }
    if (Scales.isRough(problem)) {
      return SLOW_MARGIN * Math.max(distance, before / 2);
    }
    return isSlow(distance, before) ? SLOW_MARGIN * distance : distance;
  }

  /**
   * The stopping rule for slow convergence: at rounding, or on a grid past which little is gained.
   */
  private boolean hasStalled(Level level, double before) {
    return isSlow(level.distance, before)
        && Double.isFinite(before)
        && (level.distance < 1e-11
            || (level.size >= ladder.enoughForRough() && level.distance < (analytic ? 1e-7 : 0.1)));
  }

  /** Why an estimate is not lower, from its shares that are the grid's and the period's. */
  private Cause obstacle(double estimate, double own, double aliasing) {
    if (aliasing > estimate / 2 || own < estimate / 2) {
      return aliasing > estimate / 2 ? BoxCause.SLOW_NEAR_FIELD : BoxCause.ROUNDING;
    }
    return Scales.isRough(problem)
        ? BoxCause.ROUGH
        : analytic ? BoxCause.UNRESOLVED : BoxCause.BROKEN;
  }

  private Level level(int size, Optional<GridFunction> coarser) {
    GreensSeries series =
        new GreensSeries(
            problem,
            2 * problem.l() / size,
            !smooth,
            goal / Math.max(1, amplification / Scales.sensitivity(problem)));
    List<CompositeRule> rules = Scales.axes(problem).map(axis -> rule(axis, size)).toList();
    Radiation grid =
        smooth ? new FourierGrid(series, rules) : new BrokenGrid(problem, series, rules);
    double[][] points = CompositeRule.points(grid.rules());
    Tensor total = Tensor.of(problem.incident(), points);
    Tensor guess = Tensor.of(coarser, points);
    double residual =
        problem.contrast().isEmpty()
            ? 0
            : Math.max(
                5e-15,
                Math.min(
                    LOOSEST_RESIDUAL,
                    (Scales.isRough(problem) ? Math.max(goal, 1e-5) : goal)
                        / Math.max(100, 10 * amplification)));
    Optional<Tensor> outgoing =
        problem
            .contrast()
            .map(contrast -> scattered(grid, Tensor.of(contrast, points), total, guess, residual));
    outgoing.ifPresent(values -> total.add(1, values));
    Radiation.Field field = grid.radiated(Scales.forcing(problem, points, total));
    double[][] all = CompositeRule.points(rules);
    double distance =
        coarser
            .map(
                other ->
                    Scales.distance(
                        problem,
                        outgoing.filter(known -> smooth).orElseGet(() -> Tensor.of(field, all)),
                        smooth ? guess : Tensor.of(other, all),
                        rules))
            .orElse(Double.POSITIVE_INFINITY);
    return new Level(size, field, distance, series.aliasing, residual);
  }

  /**
   * The cells' centres, or for broken data Gauss rules that also resolve the grid's finest wave.
   */
  private CompositeRule rule(int axis, int size) {
    double l = problem.l();
    if (smooth) {
      return new CompositeRule(Grids.uniform(-l, l, size), 1);
    }
    double[] edges =
        CompositeRule.divided(
            Grids.cut(-l, l, Scales.breakpoints(problem, axis)),
            (Scales.isRough(problem) ? 14 : 20) * l / size);
    return new CompositeRule(
        Scales.isRough(problem) ? edges : Scales.refined(problem, axis, edges, 21, 1e-9), 24);
  }

  /**
   * The outgoing field on the grid. Dividing by what the shortest waves feel makes the operator the
   * identity plus a compact one.
   */
  private Tensor scattered(
      Radiation grid, Tensor contrast, Tensor incident, Tensor guess, double residual) {
    double squared = problem.k() * problem.k();
    double[][] points = CompositeRule.points(grid.rules());
    double dirac =
        squared
            / (Math.max(problem.symbol(Math.PI * points[0].length / (2 * problem.l())), 2 * squared)
                - squared);
    Tensor inverse =
        new Tensor(
            contrast.shape(),
            ComplexVector.of(
                contrast.values.size(),
                i -> Resonance.pointwiseInverse(contrast.values.get(i).times(dirac))));
    Tensor born =
        grid.convolved(
            Tensor.of(problem.source(), points).add(squared, incident.copy().scale(contrast)));
    double scale =
        problem.incident().isPresent() ? Math.min(born.norm(), incident.norm()) : born.norm();
    Iteration.Result solved =
        Iteration.solve(
            problem,
            u -> u.add(-squared, grid.convolved(u.copy().scale(contrast))).scale(inverse),
            born.scale(inverse),
            guess,
            residual * scale);
    amplification = Math.max(amplification, solved.amplification());
    return solved.solution();
  }
}

package org.nlpml.pml.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.advice.Cause;
import org.nlpml.advice.PlaneCause;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.plane.Iteration;
import org.nlpml.physics.plane.Scales;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.report.chart.Axis;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;

/**
 * The outgoing solution in the whole plane, with no layer: {@code u = u_inc + G * (f + k² contrast
 * · u)}, on finer and finer grids until two agree. It converges faster than any power for smooth
 * data that vanish at the square's edge, and at a low order for others unless the kernel smooths
 * them.
 */
final class LippmannSchwinger implements PlaneSolution, Advised {
  private static final int[] SIZES = {32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024};

  /** Data that are not smooth gain too little from a finer grid than this. */
  private static final int ENOUGH_FOR_ROUGH = 256;

  /** At a low order, the error is several times the distance between two grids. */
  private static final double SLOW_MARGIN = 3;

  private final PlaneProblem problem;
  private final Radiation.Field field;
  private final int size;
  private final double l;
  private final double estimate;
  private final List<Advice> warnings;

  private LippmannSchwinger(
      PlaneProblem problem,
      Radiation.Field field,
      int size,
      double estimate,
      List<Advice> warnings) {
    this.problem = problem;
    this.field = field;
    this.size = size;
    this.estimate = estimate;
    this.warnings = warnings;
    l = problem.l();
  }

  /** A forecast, which refuses what the finest grid could not see. */
  public static Discretization.Size size(PlaneProblem problem, double goal) {
    long size = SIZES[Math.min(SIZES.length - 1, firstLevel(problem) + 2)];
    long rough = Math.max(size, ENOUGH_FOR_ROUGH);
    long points = isSmooth(problem, goal) ? size * size : 3 * rough * rough;
    return new Discretization.Size(0, Iteration.bytes(points) + 2000 * size * size);
  }

  /** A mere cut at the square's edge is left to even samples where the other way is dear. */
  private static boolean isSmooth(PlaneProblem problem, double goal) {
    double cutOff = Scales.cutOff(problem);
    return !Scales.breaksInside(problem)
        && (cutOff < 100 * goal || (cutOff < 1e-4 && SIZES[firstLevel(problem)] > 96));
  }

  /**
   * Solves to a relative L² error, or as near to it as the data allow.
   *
   * @param crossCheck whether to use grids a quarter finer, none of which the method itself uses
   */
  public static LippmannSchwinger of(PlaneProblem problem, double goal, boolean crossCheck) {
    boolean smooth = isSmooth(problem, goal);
    boolean analytic = smooth && Scales.cutOff(problem) < 100 * goal;
    double rounding = 1e-14 * Scales.sensitivity(problem);
    Optional<PlaneFunction> coarser = Optional.empty();
    double before = Double.POSITIVE_INFINITY;
    for (int level = firstLevel(problem); ; level++) {
      int size = SIZES[level] * (crossCheck ? 5 : 4) / 4;
      double h = 2 * problem.l() / size;
      GreensSeries series = new GreensSeries(problem, h, !smooth, goal);
      CompositeRule along = rule(problem, Axis.X, size, smooth);
      CompositeRule down = rule(problem, Axis.Y, size, smooth);
      Radiation grid =
          smooth
              ? new FourierGrid(series, problem.l(), size)
              : new BrokenGrid(problem, series, along, down);
      double residual =
          Math.max(5e-15, (Scales.isRough(problem) ? Math.max(goal, 1e-5) : goal) / 100);
      Solved solved = solve(problem, grid, coarser, residual);
      double distance =
          coarser
              .map(other -> Scales.distance(problem, solved.field, other, along, down))
              .orElse(Double.POSITIVE_INFINITY);
      boolean slow = distance > 0.1 * before || (!analytic && Double.isInfinite(before));
      // Two grids may agree by chance on where a curved jump lies; three hardly do.
      double own =
          slow
              ? SLOW_MARGIN * Math.max(distance, Scales.isRough(problem) ? before / 2 : 0)
              : distance;
      boolean stalled =
          slow
              && Double.isFinite(before)
              && (distance < 1e-11
                  || (size >= ENOUGH_FOR_ROUGH && distance < (analytic ? 1e-7 : 0.1)));
      if (own <= Math.max(goal / 2, rounding) || stalled || level == SIZES.length - 1) {
        double estimate =
            own
                + series.aliasing
                + (rounding + (problem.contrast().isPresent() ? 10 * residual : 0))
                    * solved.magnification;

        return new LippmannSchwinger(
            problem,
            solved.field,
            size,
            estimate,
            estimate <= goal
                ? List.of()
                : List.of(
                    Resolution.missed(
                        goal,
                        estimate,
                        obstacle(problem, analytic, estimate, own, series.aliasing).with())));
      }
      coarser = Optional.of(solved.field);
      before = distance;
    }
  }

  /** Why an estimate is not lower, from its shares that are the grid's and the period's. */
  private static Cause obstacle(
      PlaneProblem problem, boolean analytic, double estimate, double own, double aliasing) {
    if (aliasing > estimate / 2 || own < estimate / 2) {
      return aliasing > estimate / 2 ? PlaneCause.SLOW_NEAR_FIELD : PlaneCause.ROUNDING;
    }
    return Scales.isRough(problem)
        ? PlaneCause.ROUGH
        : analytic ? PlaneCause.UNRESOLVED : PlaneCause.BROKEN;
  }

  /**
   * The cells' centres, or for broken data Gauss rules that also resolve the grid's finest wave.
   */
  private static CompositeRule rule(PlaneProblem problem, Axis axis, int size, boolean smooth) {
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

  /** A field, and how much more than Born's approximation it is, as it is near a resonance. */
  private record Solved(Radiation.Field field, double magnification) {}

  private static Solved solve(
      PlaneProblem problem, Radiation grid, Optional<PlaneFunction> guess, double residual) {
    double[] x = grid.x();
    double[] y = grid.y();
    ComplexMatrix total = Scales.sampled(problem.incident(), x, y);
    double magnification = 1;
    if (problem.contrast().isPresent()) {
      ComplexMatrix born = grid.convolved(Scales.forcing(problem, x, y, total));
      ComplexMatrix contrast = Scales.sampled(problem.contrast(), x, y);
      Complex factor = Complex.of(-problem.k() * problem.k());
      double given = born.flat().norm();
      double scale = problem.incident().isPresent() ? Math.min(given, total.flat().norm()) : given;
      ComplexMatrix outgoing =
          Iteration.solve(
              problem,
              u -> u.add(factor, grid.convolved(u.copy().scale(contrast))),
              born,
              Scales.sampled(guess, x, y),
              residual * scale);
      magnification = given > 0 ? Math.max(1, outgoing.flat().norm() / given) : 1;
      total.add(Complex.ONE, outgoing);
    }
    return new Solved(grid.radiated(Scales.forcing(problem, x, y, total)), magnification);
  }

  /** The coarsest grid that carries the waves and sees all of the data. */
  private static int firstLevel(PlaneProblem problem) {
    double l = problem.l();
    double waves = 2.5 * problem.wavenumber() * l / Math.PI + 16;
    double narrowest = Scales.narrowest(problem, 1e-2);
    // A jump needs but a few cells between its edges, and a smooth feature several times as many.
    double features = 2 * l / narrowest * (Scales.isRough(problem) ? 2 : 4);
    for (int level = 0; level < SIZES.length - 1; level++) {
      if (SIZES[level] >= Math.max(waves, features)) {
        return level;
      }
    }
    throw waves > features
        ? PlaneCause.TOO_MANY_WAVES.refusal(SIZES[SIZES.length - 1])
        : PlaneCause.TOO_NARROW.refusal(SIZES[SIZES.length - 1], narrowest);
  }

  @Override
  public void sample(double[] x, double[] y, double[][] re, double[][] im) {
    requireInside(x, y);
    field.sample(x, y, re, im);
  }

  @Override
  public PlaneFunction derivative(Axis axis) {
    return (x, y, re, im) -> {
      requireInside(x, y);
      field.derivative(axis).sample(x, y, re, im);
    };
  }

  private void requireInside(double[] x, double[] y) {
    if (DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
        .anyMatch(t -> Math.abs(t) > 1.01 * l)) {
      throw PlaneCause.OUTSIDE.refusal();
    }
  }

  /** A multiple of 80 cells, so that round points are nodes, and the lines where the data break. */
  @Override
  public double[] nodes(Axis axis) {
    return Grids.distinct(
        Grids.union(
            Grids.uniform(-l, l, 80 * Math.max(2, (size + 79) / 80)),
            Scales.breakpoints(problem, axis)),
        1e-10 * l);
  }

  @Override
  public long unknowns() {
    return (long) size * size;
  }

  @Override
  public OptionalDouble errorEstimate() {
    return OptionalDouble.of(estimate);
  }

  @Override
  public List<Advice> advice() {
    return warnings;
  }

  @Override
  public List<String> warnings() {
    return Advised.sentences(warnings);
  }
}

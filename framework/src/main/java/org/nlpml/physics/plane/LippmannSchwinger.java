package org.nlpml.physics.plane;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/**
 * The outgoing solution in the whole plane, with no layer: {@code u = u_inc + G * (f + k² contrast
 * · u)}, on finer and finer grids until two agree. It converges faster than any power for smooth
 * data that vanish at the square's edge, and at a low order for others.
 */
public final class LippmannSchwinger implements PlaneSolution {
  private static final int[] SIZES = {32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024};

  /** Data that are not smooth gain too little from a finer grid than this. */
  private static final int ENOUGH_FOR_ROUGH = 256;

  /** At a low order, the error is several times the distance between two grids. */
  private static final double SLOW_MARGIN = 3;

  private final FourierSeries field;
  private final int size;
  private final double l;
  private final double estimate;

  private LippmannSchwinger(FourierSeries field, int size, double l, double estimate) {
    this.field = field;
    this.size = size;
    this.l = l;
    this.estimate = estimate;
  }

  /** A forecast, which refuses what the finest grid could not see. */
  public static Discretization.Size size(PlaneProblem problem) {
    long size = SIZES[Math.min(SIZES.length - 1, firstLevel(problem) + 2)];
    return new Discretization.Size(0, Iteration.bytes(size * size) + 2000 * size * size);
  }

  /** Solves to a relative L² error, or as near to it as the data allow. */
  public static LippmannSchwinger of(PlaneProblem problem, double goal) {
    boolean smooth =
        !Scales.isRough(problem)
            && Arrays.stream(Axis.values())
                .allMatch(a -> Scales.breakpoints(problem, a).length == 0);
    double rounding = 1e-14 * Scales.sensitivity(problem);
    Optional<PlaneFunction> coarser = Optional.empty();
    double before = Double.POSITIVE_INFINITY;
    for (int level = firstLevel(problem); ; level++) {
      int size = SIZES[level];
      FourierGrid grid = new FourierGrid(problem, size, goal);
      double[] x = grid.points;
      ComplexMatrix incident = Scales.sampled(problem.incident(), x, x);
      ComplexMatrix guess = Scales.sampled(coarser, x, x);
      ComplexMatrix outgoing =
          solve(
              problem,
              grid,
              incident,
              guess,
              smooth ? goal : Math.max(goal, Math.min(1e-8, before / 1e4)));
      ComplexMatrix total = incident.add(Complex.ONE, outgoing);
      FourierSeries field = grid.radiated(Scales.forcing(problem, x, x, total));
      double distance =
          coarser.isEmpty()
              ? Double.POSITIVE_INFINITY
              : outgoing.flat().add(Complex.of(-1), guess.flat()).norm() / total.flat().norm();
      boolean slow = distance > 0.1 * before || (!smooth && Double.isInfinite(before));
      // Two grids may agree by chance on where a jump lies; three hardly do.
      double own =
          slow
              ? SLOW_MARGIN
                  * Math.max(distance, smooth || Double.isInfinite(before) ? 0 : before / 2)
              : distance;
      boolean stalled =
          slow
              && Double.isFinite(before)
              && (smooth ? distance < 1e-11 : size >= ENOUGH_FOR_ROUGH && distance < 0.1);
      if (own <= Math.max(goal / 2, rounding) || stalled || level == SIZES.length - 1) {
        double solver = problem.contrast().isPresent() ? goal / 10 : 0;
        return new LippmannSchwinger(
            field, size, problem.l(), own + grid.aliasing + rounding + solver);
      }
      coarser = Optional.of(field);
      before = distance;
    }
  }

  private static ComplexMatrix solve(
      PlaneProblem problem,
      FourierGrid grid,
      ComplexMatrix incident,
      ComplexMatrix guess,
      double goal) {
    double[] x = grid.points;
    ComplexMatrix born = grid.convolved(Scales.forcing(problem, x, x, incident));
    if (problem.contrast().isEmpty()) {
      return born;
    }
    ComplexMatrix contrast = Scales.sampled(problem.contrast(), x, x);
    Complex factor = Complex.of(-problem.k() * problem.k());
    double scale = (problem.incident().isPresent() ? incident : born).flat().norm();
    return Iteration.solve(
        problem,
        u -> u.add(factor, grid.convolved(u.copy().scale(contrast))),
        born,
        guess,
        Math.max(goal / 100, 5e-15) * scale);
  }

  /** The coarsest grid that carries the waves and sees all of the data. */
  private static int firstLevel(PlaneProblem problem) {
    double l = problem.l();
    double waves = 2.5 * problem.wavenumber() * l / Math.PI + 16;
    double[] whole = {-l, 0, l};
    double narrowest = l;
    for (Axis axis : Axis.values()) {
      double[] edges = Scales.refined(problem, axis, whole, 21, 1e-2);
      for (int i = 1; i < edges.length; i++) {
        double middle = (edges[i - 1] + edges[i]) / 2;
        narrowest = Math.min(narrowest, Math.abs(middle) < l ? edges[i] - edges[i - 1] : l);
      }
    }
    // A jump needs but a few cells between its edges, and a smooth feature several times as many.
    double features = 2 * l / narrowest * (Scales.isRough(problem) ? 2 : 4);
    for (int level = 0; level < SIZES.length - 1; level++) {
      if (SIZES[level] >= Math.max(waves, features)) {
        return level;
      }
    }
    throw new UnsolvableException(
        "the Fourier grid would need over "
            + SIZES[SIZES.length - 1]
            + " points across, "
            + (waves > features
                ? "for so many wavelengths; lower k or l"
                : "for a feature about "
                    + Numbers.rounded(narrowest, 1)
                    + " wide; widen it, lower l, or use discretization: galerkin with reference:"
                    + " none"));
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
      throw new UnsolvableException("the Fourier solution is known on [-l, l]² only; raise l");
    }
  }

  /** A multiple of 80 cells, so that round points are nodes. */
  @Override
  public double[] nodes(Axis axis) {
    return Grids.uniform(-l, l, 80 * Math.max(2, (size + 79) / 80));
  }

  @Override
  public long unknowns() {
    return (long) size * size;
  }

  @Override
  public OptionalDouble errorEstimate() {
    return OptionalDouble.of(estimate);
  }
}

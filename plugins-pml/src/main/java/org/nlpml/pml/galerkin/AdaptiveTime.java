package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.problem.VanishingHorizon;
import org.nlpml.physics.time.Spectrum;
import org.nlpml.physics.time.TimeCause;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Layer;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Solver;
import org.nlpml.spi.TimeProblem;
import org.nlpml.spi.TimeSolution;

/**
 * Solves the line in time to a tolerance. Window and mesh are refined until their own indicators
 * are small. The estimate is then the distance to a second solve, which has a lower degree, other
 * frequencies and, where they could matter, thicker layers.
 */
record AdaptiveTime(double goal) implements Solver<TimeProblem.OnLine, TimeSolution> {
  private static final int DROPPED = 3;

  /** A distance to a slightly worse solution is too small an estimate where convergence is slow. */
  private static final double SAFETY = 2.5;

  private static final double ROUNDING = 1e-12;

  /** The multiplications that any one sum may take, and those that a long span may. */
  private static final double USUAL_WORK = 1.5e10;

  private static final double MOST_WORK = 1e12;

  /** A sum may take so many times the work of one that is good to {@link #ROUGH}. */
  private static final double EFFORT = 30;

  private static final double ROUGH = 0.1;
  private static final int MOST_STEPS = 20;
  private static final int MOST_IDLE_STEPS = 3;

  /** All that one sum needs. */
  private record Layout(TimeMesh waves, Contour contour, MediumProblem medium, Mesh mesh) {
    double work() {
      return contour.size() * (Neighbours.of(medium, mesh).work() + 1000.0 * mesh.unknowns());
    }

    Layout with(Mesh other) {
      return new Layout(waves, contour, medium, other);
    }
  }

  /**
   * The choices of one solve.
   *
   * @param twist above 1 for a cross-check, which then shares no mesh, layer or frequency with a
   *     case
   */
  private record Run(TimeProblem.OnLine problem, List<Spectrum> spectra, int degree, double twist) {
    Layout layout(double tolerance, double leastTop) {
      double end = problem.end();
      TimeMesh waves =
          new TimeMesh(
              problem,
              problem.medium(10 / end, 10 / end, tolerance),
              Spectrum.bandwidth(spectra, tolerance / 3),
              tolerance);
      Contour contour = Contour.of(Math.max(waves.top, leastTop), end, tolerance, twist);
      MediumProblem medium =
          problem.medium(
              contour.end(), contour.lift(), Math.exp(-contour.lift() * contour.period()));
      medium = twist > 1 ? medium.withThickerLayers() : medium;
      return new Layout(waves, contour, medium, waves.of(medium, tolerance, degree, DROPPED));
    }

    double budget() {
      Layout rough = layout(ROUGH, 0);
      if (rough.work() > MOST_WORK) {
        throw TimeCause.TOO_LARGE.refusal(rough.mesh.unknowns());
      }
      return Math.max(
          rough.work(),
          Math.min(
              MOST_WORK,
              Math.max(
                  USUAL_WORK,
                  spectra.stream().allMatch(Spectrum::isSmooth) ? EFFORT * rough.work() : 0)));
    }

    /** The tightest tolerance, from one on, that a budget allows. */
    double affordable(double tolerance, double budget) {
      double loose = tolerance;
      while (loose < ROUGH && layout(loose, 0).work() > budget) {
        loose = Math.min(ROUGH, 5 * loose);
      }
      return loose;
    }
  }

  private Run run(TimeProblem.OnLine problem, boolean twisted) {
    return new Run(
        problem,
        Spectrum.of(problem, Math.max(ROUNDING, goal) / 10),
        (goal < 1e-5 ? 16 : 12) + (twisted ? 2 : 0),
        twisted ? 1.13 : 1);
  }

  @Override
  public Optional<Discretization.Size> size(TimeProblem.OnLine problem) {
    Run run = run(problem, false);
    Layout first = run.layout(run.affordable(Math.max(ROUNDING, goal), run.budget()), 0);
    // Each core holds a matrix and its factors; refinement may double the unknowns.
    long matrices =
        (2L + Runtime.getRuntime().availableProcessors())
            * Neighbours.of(first.medium, first.mesh).size().bytes();
    return Optional.of(
        new Discretization.Size(
            0,
            2 * (matrices + 32L * first.mesh.unknowns() * problem.frames().length) + (48L << 20)));
  }

  @Override
  public TimeSolution solve(TimeProblem.OnLine problem) {
    return solve(run(problem, false));
  }

  @Override
  public TimeSolution crossCheck(TimeProblem.OnLine problem) {
    return solve(run(problem, true));
  }

  private TimeSolution solve(Run run) {
    TimeProblem.OnLine problem = run.problem;
    double budget = run.budget();
    double aim = run.affordable(Math.max(ROUNDING, goal), budget);
    boolean limited = aim > Math.max(ROUNDING, goal);
    double tolerance = aim;
    Layout layout = run.layout(tolerance, 0);
    Assembly assembly = new Assembly(layout.medium, run.degree, 0);
    double leastIndicator = Double.POSITIVE_INFINITY;
    double lastEstimate = Double.POSITIVE_INFINITY;
    for (int step = 1, idle = 0; ; step++) {
      TimeSum sum = new TimeSum(problem, layout.medium, assembly, layout.mesh, 0, layout.contour);
      double window = sum.windowError();
      double[] tails =
          IntStream.range(0, layout.mesh.elements())
              .mapToDouble(indicator(sum, layout.medium))
              .toArray();
      double indicator = Math.sqrt(Arrays.stream(tails).map(tail -> tail * tail).sum());
      idle = indicator + window > 0.8 * leastIndicator ? idle + 1 : 0;
      leastIndicator = Math.min(leastIndicator, indicator + window);
      Layout next = layout;
      if (SAFETY * indicator > tolerance) {
        next = layout.with(refined(layout, tails, tolerance));
      }
      if (window > tolerance / 3) {
        next =
            carried(
                next.mesh,
                run.layout(tolerance, layout.contour.top() * (window > 100 * tolerance ? 2 : 1.4)));
      }
      boolean echoes = echoes(run, layout, tolerance);
      boolean stuck = idle >= MOST_IDLE_STEPS || step >= MOST_STEPS || (echoes && step > 1);
      boolean tired = limited || next.work() > budget;
      if (next.equals(layout) || stuck || tired) {
        double estimate =
            SAFETY * sum.distance(second(run, layout, assembly, tolerance))
                + window
                + layout.medium.source().noise();
        if (estimate > aim && !stuck && !tired) {
          tolerance =
              Math.max(ROUNDING, tolerance * Math.max(0.01, Math.min(0.3, 0.5 * aim / estimate)));
          next = carried(layout.mesh, run.layout(tolerance, layout.contour.top()));
          tired = next.work() > budget;
        }
        if (estimate <= aim || stuck || tired || estimate > 0.5 * lastEstimate) {
          Advice obstacle =
              tired
                  ? TimeCause.WORK_LIMIT.with(layout.mesh.unknowns(), layout.contour.size())
                  : echoes ? TimeCause.GIVEN_LAYER.with() : TimeCause.STAGNATION.with();
          return sum.frames().judged(estimate, goal, obstacle);
        }
        lastEstimate = estimate;
        idle = 0;
        leastIndicator = Double.POSITIVE_INFINITY;
      }
      assembly = next.medium.equals(layout.medium) ? assembly : assembly.forLayerOf(next.medium);
      layout = next;
    }
  }

  /**
   * Whether a layer that the study fixed is too near for the longest waves, which only distance
   * holds up.
   */
  private static boolean echoes(Run run, Layout layout, double tolerance) {
    double moment = VanishingHorizon.moment(run.problem.body().fit());
    MediumProblem medium = layout.medium;
    return DoubleStream.of(-medium.l(), medium.l())
        .anyMatch(
            end -> {
              MediumProblem.Side side = medium.side(end);
              double late =
                  2
                          * side.layer().stretched(side.wall()).minus(side.start()).re()
                          * Math.sqrt(medium.density(end).re() / (moment * medium.stiffness(end)))
                      - layout.contour.span();
              return side.layer().sigma0() > 0
                  ? Math.exp(-layout.contour.lift() * late) > tolerance
                  : medium.withBetterLayers().isEmpty() && late < 0;
            });
  }

  /**
   * A matched layer that is too far for any echo sends back only the errors of its elements, so it
   * may stay.
   */
  private static TimeSum second(Run run, Layout layout, Assembly assembly, double tolerance) {
    MediumProblem medium = layout.medium;
    Contour contour =
        Contour.of(layout.contour.top(), run.problem.end(), 3 * tolerance, 1.04 * run.twist);
    if (!echoes(run, layout, tolerance)
        && Stream.of(medium.left(), medium.right())
            .allMatch(
                side ->
                    side.layer().sigma0() > 0
                        && Mesh.widestKernel(medium).reach() < 2 * side.wall())) {
      return new TimeSum(run.problem, medium, assembly, layout.mesh, DROPPED, contour);
    }
    MediumProblem thicker = medium.withThickerLayers();
    return new TimeSum(
        run.problem,
        thicker,
        assembly.forLayerOf(thicker),
        layout.waves.resolved(
            layout.mesh, thicker, tolerance, run.degree - DROPPED + 1, medium.l()),
        DROPPED,
        contour);
  }

  /** A new layout, with the elements of the domain cut from a mesh that has been refined. */
  private static Layout carried(Mesh refined, Layout fresh) {
    double l = fresh.medium.l();
    double[] wanted = fresh.mesh.edges();
    double[] inner = Grids.cut(-l, l, refined.edges());
    DoubleStream cuts =
        IntStream.range(1, inner.length)
            .boxed()
            .flatMapToDouble(
                i -> {
                  int at = Grids.interval(wanted, (inner[i - 1] + inner[i]) / 2);
                  return Arrays.stream(
                      Mesh.divide(
                          new double[] {inner[i - 1], inner[i]},
                          1.3 * (wanted[at + 1] - wanted[at])));
                });
    return fresh.with(
        refined.with(
            Grids.union(
                cuts.toArray(), Arrays.stream(wanted).filter(x -> Math.abs(x) > l).toArray())));
  }

  /** Each element's share of the error on the domain. */
  private static IntToDoubleFunction indicator(TimeSum sum, MediumProblem medium) {
    return e -> {
      double tail = sum.tail(e, DROPPED);
      double from = sum.mesh.edge(e);
      double to = sum.mesh.edge(e + 1);
      Layer layer = medium.side(from + to).layer();
      // The waves that an element misses are damped on their way back.
      double missed = sum.mesh.degree() / layer.stretched(to).minus(layer.stretched(from)).abs();
      double absorbed =
          Math.min(Math.abs(layer.stretched(from).im()), Math.abs(layer.stretched(to).im()));
      // From the far end of a buffer nothing is back in time.
      double depth =
          Math.max(0, Math.abs(from + to) / 2 - medium.side(from + to).start()) / layer.thickness();
      return sum.isInside(e)
          ? tail
          : Math.pow(
              tail * Math.exp(-missed * absorbed - 20 * Math.pow(depth, 4)), 1 / TimeMesh.OUTSIDE);
    };
  }

  private static Mesh refined(Layout layout, double[] tails, double tolerance) {
    Mesh mesh = layout.mesh;
    MediumProblem medium = layout.medium;
    double largest = Arrays.stream(tails).max().orElseThrow();
    double threshold = Math.min(0.3 * largest, tolerance / (SAFETY * Math.sqrt(tails.length)));
    double[] rough = new RoughPoints(medium).withEchoes();
    DoubleStream cuts =
        IntStream.range(0, tails.length)
            .filter(
                e ->
                    tails[e] > threshold
                        && mesh.edge(e + 1) - mesh.edge(e) > MeshRefinement.NARROWEST * medium.l())
            .mapToDouble(
                e ->
                    Mesh.cut(
                        mesh.edge(e),
                        mesh.edge(e + 1),
                        rough,
                        4 * medium.horizon((mesh.edge(e) + mesh.edge(e + 1)) / 2)));
    return mesh.with(Grids.union(mesh.edges(), cuts.toArray()));
  }
}

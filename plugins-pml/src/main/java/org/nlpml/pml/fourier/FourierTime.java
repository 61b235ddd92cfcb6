package org.nlpml.pml.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.physics.time.FrameErrors;
import org.nlpml.physics.time.Frames;
import org.nlpml.physics.time.Propagators;
import org.nlpml.physics.time.Spectrum;
import org.nlpml.physics.time.TimeCause;
import org.nlpml.physics.time.Travel;
import org.nlpml.spi.Body;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Solver;
import org.nlpml.spi.TimeProblem;
import org.nlpml.spi.TimeSolution;

/**
 * Solves in time with no layer, on a periodic box that nothing comes round. Each further solve has
 * a wider box and a finer grid, and its distance from the last is the estimate.
 */
record FourierTime<P extends TimeProblem>(double goal, Predicate<P> takes)
    implements Solver<P, TimeSolution> {
  static final double DEFAULT = 1e-8;

  /** A distance to a slightly worse solution is too small an estimate where convergence is slow. */
  private static final double SAFETY = 3;

  private static final double ROUNDING = 1e-13;

  /** The least factor by which the next solve is finer and its margin wider. */
  private static final double LEAST_GROWTH = 1.1;

  /**
   * The grid points times the transforms that any one solve may take for each dimension, and those
   * that a large one may.
   */
  private static final double USUAL_WORK = 1e8;

  private static final double MOST_WORK = 1e11;

  /**
   * Smooth data may take so many times the work of a modest accuracy, which a faint jump does not
   * inflate.
   */
  private static final double EFFORT = 80;

  private static final double MODEST = 1e-3;

  private static final double ROUGH = 0.1;

  /**
   * Sampling the data and the symbol, and comparing two grids, cost as much as so many transforms.
   */
  private static final double SETUP = 150;

  /** The most that an error was seen to exceed the highest modes, where they caused it. */
  private static final double UNEXPLAINED = 1e4;

  private static final int MOST_POINTS = 1 << 16;
  private static final int MOST_STEPS = 12;

  /** Errors change slowly from frame to frame, so two solves are compared at only so many. */
  private static final int COMPARED = 12;

  /** A box of the half-width {@code l + margin}, whose grid reaches a wavenumber. */
  private record Grid(TimeProblem problem, double margin, double bandwidth) {
    double half() {
      return problem.body().l() + margin;
    }

    int points() {
      return TrigTransform.fastLength((int) Math.min(1e8, 2 * half() * bandwidth / Math.PI + 2));
    }

    double size() {
      return Math.pow(points(), problem.body().dimensions());
    }

    double work() {
      double phase = problem.speed() * problem.end() * Math.sqrt(problem.body().symbol(bandwidth));
      int frames = problem.frames().length;
      // On the line it is the interpolation that costs most: its matrix, and then each frame.
      double sampling =
          points()
              * problem.body().l()
              / half()
              * (frames + (problem.body().dimensions() == 1 ? SETUP : 0))
              / 5;
      return points() > MOST_POINTS
          ? Double.POSITIVE_INFINITY
          : size()
              * (SETUP
                  + sampling / Math.pow(10, problem.body().dimensions())
                  + (Evolution.isFree(problem) ? 3.0 * frames : 8.0 * frames + 3 * phase));
    }

    Grid grown(double wider, double finer) {
      return new Grid(problem, wider * margin, finer * Math.PI * (points() - 2) / (2 * half()));
    }

    Grid next() {
      return grown(LEAST_GROWTH, LEAST_GROWTH);
    }
  }

  /** The first grid, and the work that a later one may take. */
  private record Start(Grid grid, double budget) {}

  private Start start(P problem) {
    if (!takes.test(problem)) {
      throw TimeCause.NOT_DENSITY_ALONE.refusal();
    }
    Body body = problem.body();
    double share = Math.max(ROUNDING, goal / SAFETY);
    List<Spectrum> spectra = new ArrayList<>(Spectrum.of(problem, share));
    body.contrast().ifPresent(contrast -> spectra.add(Spectrum.of(body, contrast, xi -> 1, share)));
    if (body.dimensions() == 1
        && body.contrast().isPresent()
        && !spectra.get(spectra.size() - 1).isResolved(100 * share)) {
      throw TimeCause.NOT_DENSITY_ALONE.refusal();
    }
    double narrowest =
        Stream.concat(Propagators.data(problem).stream(), Stream.of(body.contrast()))
            .flatMap(Optional::stream)
            .mapToDouble(data -> Spectrum.narrowest(body, data))
            .min()
            .orElseThrow();
    DoubleFunction<Grid> grid =
        accuracy -> {
          double bandwidth =
              Math.max(Spectrum.bandwidth(spectra, accuracy), 2 * Math.PI / narrowest);
          return new Grid(
              problem,
              Math.max(
                  Math.PI / bandwidth,
                  Travel.of(
                          xi -> problem.speed() * Math.sqrt(body.symbol(xi)),
                          problem.end(),
                          bandwidth,
                          accuracy,
                          body.l())
                      / 2),
              bandwidth);
        };
    Grid rough = grid.apply(ROUGH).next();
    if (rough.work() > MOST_WORK) {
      throw rough.bandwidth * narrowest < 3 * Math.PI
          ? TimeCause.TOO_NARROW.refusal(narrowest)
          : TimeCause.TOO_LARGE.refusal(rough.size());
    }
    Grid first = grid.apply(share);
    boolean smooth = spectra.stream().allMatch(Spectrum::isSmooth);
    Grid modest = grid.apply(Math.max(share, MODEST));
    if (smooth && modest.work() > MOST_WORK) {
      throw TimeCause.TOO_LARGE.refusal(modest.size());
    }
    double budget =
        Math.max(
            rough.work(),
            Math.min(
                MOST_WORK,
                Math.max(USUAL_WORK * body.dimensions(), smooth ? EFFORT * modest.work() : 0)));
    for (double accuracy = share;
        accuracy < ROUGH && first.next().work() > budget;
        first = grid.apply(accuracy)) {
      accuracy = Math.min(ROUGH, 2 * accuracy);
    }
    return new Start(first, budget);
  }

  @Override
  public Optional<Discretization.Size> size(P problem) {
    double size = start(problem).grid.next().size();
    // Two solves keep their frames.
    return Optional.of(
        new Discretization.Size(
            0, (long) (8 * size * (2.0 * problem.frames().length + Evolution.workspace(problem)))));
  }

  @Override
  public TimeSolution solve(P problem) {
    return from(start(problem));
  }

  @Override
  public TimeSolution crossCheck(P problem) {
    Start start = start(problem);
    return from(new Start(start.grid.grown(1.07, 1.03), start.budget));
  }

  private TimeSolution from(Start start) {
    Grid grid = start.grid;
    Solved last = new Solved(grid, false);
    double forecast = last.tail / 10;
    double before = Double.POSITIVE_INFINITY;
    boolean wraps = false;
    for (int step = 1; ; step++) {
      Grid wanted =
          wraps
              ? grid.grown(2, 1)
              : grid.grown(
                  LEAST_GROWTH,
                  forecast > 1e3 * goal ? 1.5 : forecast > goal ? 1.25 : LEAST_GROWTH);
      grid = wanted.work() > start.budget ? grid.next() : wanted;
      boolean limited =
          grid.next().work() > start.budget
              || Runtime.getRuntime().maxMemory() < 48 * grid.size() * grid.problem.frames().length;
      Solved solved = new Solved(grid, limited || forecast < 10 * goal);
      double estimate = ROUNDING + SAFETY * distance(last.frames, solved.frames, grid);
      if (estimate <= goal
          || limited
          || step == MOST_STEPS
          || (estimate > 0.7 * before && estimate < 1e3 * ROUNDING)) {
        Frames frames =
            solved.frames.energies().length > 0 ? solved.frames : new Solved(grid, true).frames;
        return frames.judged(
            estimate,
            goal,
            limited ? TimeCause.GRID_LIMIT.with(frames.unknowns()) : TimeCause.STAGNATION.with());
      }
      // The error falls as the highest modes do. What they do not explain has come round the box.
      wraps = estimate > UNEXPLAINED * last.tail;
      forecast = estimate * Math.min(1, solved.tail / last.tail);
      last = solved;
      before = estimate;
    }
  }

  /** The errors are waves that the grids carry, so the midpoint rule on their spacing sees them. */
  private static double distance(Frames coarse, Frames fine, Grid grid) {
    Body body = grid.problem.body();
    double[] times = grid.problem.frames();
    CompositeRule rule =
        new CompositeRule(
            Grids.uniform(
                -body.l(), body.l(), (int) Math.ceil(grid.points() * body.l() / grid.half())),
            body.dimensions() == 1 ? 2 : 1);
    double[] some =
        body.dimensions() == 1
            ? times
            : IntStream.range(0, COMPARED)
                .mapToDouble(n -> times[n * (times.length - 1) / (COMPARED - 1)])
                .distinct()
                .toArray();
    return FrameErrors.of(List.of(coarse), List.of(fine), body.dimensions(), rule, some).l2();
  }

  /**
   * One solve, with the share of its last frame that lies in the highest tenth of the grid's
   * wavenumbers.
   */
  private static final class Solved {
    final Frames frames;
    final double tail;

    Solved(Grid grid, boolean withEnergies) {
      TimeProblem problem = grid.problem;
      Body body = problem.body();
      PeriodicBox box = new PeriodicBox(body, grid.points(), grid.half());
      Evolution evolution = new Evolution(problem, box, withEnergies);
      tail = box.tail(evolution.frames.get(evolution.frames.size() - 1), 0.9);
      frames =
          new Frames(
              body.dimensions(),
              box,
              evolution.frames,
              new Frames.Report(
                  Frames.evenNodes(body.l(), body.dimensions(), box.points * body.l() / box.half),
                  problem.frames(),
                  evolution.energies,
                  (long) grid.size(),
                  OptionalDouble.empty(),
                  List.of(),
                  Optional.empty()));
    }
  }
}

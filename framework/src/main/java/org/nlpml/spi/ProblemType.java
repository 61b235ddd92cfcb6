package org.nlpml.spi;

import java.util.Optional;
import java.util.function.Function;

/**
 * A family of problems, for which a discretization or a measure answers by its {@code optIns()}. A
 * study of a type that its plugin has not opted in to is refused before any solve.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
public final class ProblemType<P, S extends Answer> {
  /** The uniform line, which every plugin takes without opting in. */
  public static final ProblemType<Problem, Solution> LINE =
      new ProblemType<>(
          "the uniform line",
          method -> Optional.of(new Parts<>(method::solve, method::size)),
          measure -> Optional.empty());

  /** A line whose density, stiffness and horizon vary, or with an incident wave. */
  public static final ProblemType<MediumProblem, Solution> MEDIUM =
      new ProblemType<>(
          "a medium or an incident wave",
          method -> method.inMedia().map(own -> new Parts<>(own::solve, own::size)),
          measure -> measure.inMedia().map(own -> own::measure));

  /** The plane, at one frequency. */
  public static final ProblemType<BoxProblem, BoxSolution> PLANE =
      new ProblemType<>(
          "the plane",
          method ->
              method
                  .inPlane()
                  .map(
                      own ->
                          new Parts<>(
                              problem -> BoxViews.of(own.solve(PlaneViews.of(problem))),
                              problem -> own.size(PlaneViews.of(problem)))),
          measure -> Optional.empty());

  /** Space, at one frequency. */
  public static final ProblemType<BoxProblem, BoxSolution> SPACE = of("three dimensions");

  /** The line in time, in any medium. */
  public static final ProblemType<TimeProblem.OnLine, TimeSolution> TIME = of("the line in time");

  /** The plane or space in time, where only the density varies. */
  public static final ProblemType<TimeProblem, TimeSolution> TIME_IN_BOX =
      of("the plane or space in time");

  /**
   * The plane or space at one frequency, with a stiffness that varies or with cracks. Whoever takes
   * it is a method on a lattice; see {@link Body#lattice}.
   */
  public static final ProblemType<BoxProblem, BoxSolution> BONDS =
      of("a varying stiffness, holes or cracks");

  /** The plane or space at one frequency, with a density that runs on through the layer. */
  public static final ProblemType<BoxProblem, BoxSolution> EXTENDED =
      of("a medium that extends into the layer");

  /** The plane or space in time, with either of those. */
  public static final ProblemType<TimeProblem, TimeSolution> BONDS_IN_TIME =
      of("a varying stiffness, cracks or an extended medium in time");

  /** The uniform line at one frequency, on a lattice. */
  public static final ProblemType<Lattice.Driven, BoxSolution> FACTORED_LINE =
      of("the factored layer");

  private final String description;

  // How plugins answered for this type before there were opt-ins.
  private final Function<Discretization, Optional<Solver<P, S>>> releasedSolver;
  private final Function<Measure, Optional<Gauge<P, S>>> releasedGauge;

  private ProblemType(
      String description,
      Function<Discretization, Optional<Solver<P, S>>> releasedSolver,
      Function<Measure, Optional<Gauge<P, S>>> releasedGauge) {
    this.description = description;
    this.releasedSolver = releasedSolver;
    this.releasedGauge = releasedGauge;
  }

  /** A new type, which messages call by these words, as in "does not take the plane". */
  public static <P, S extends Answer> ProblemType<P, S> of(String description) {
    return new ProblemType<>(description, method -> Optional.empty(), measure -> Optional.empty());
  }

  /** An entry for {@link Discretization#optIns}. */
  public OptIn solvedBy(Solver<P, S> solver) {
    return new OptIn(this, solver, null);
  }

  /** An entry for {@link Measure#optIns}. */
  public OptIn measuredBy(Gauge<P, S> gauge) {
    return new OptIn(this, null, gauge);
  }

  /** How a discretization solves this type; empty if it does not. */
  public Optional<Solver<P, S>> solverOf(Discretization method) {
    return declaredSolver(method).or(() -> releasedSolver.apply(method));
  }

  /** How a measure reads this type; empty if it has not opted in. */
  public Optional<Gauge<P, S>> gaugeOf(Measure measure) {
    return declaredGauge(measure).or(() -> releasedGauge.apply(measure));
  }

  @SuppressWarnings("unchecked") // Only solvedBy pairs a solver with this type.
  Optional<Solver<P, S>> declaredSolver(Discretization method) {
    return method.optIns().stream()
        .filter(entry -> entry.type == this && entry.solver != null)
        .findFirst()
        .map(entry -> (Solver<P, S>) entry.solver);
  }

  @SuppressWarnings("unchecked") // Only measuredBy pairs a gauge with this type.
  Optional<Gauge<P, S>> declaredGauge(Measure measure) {
    return measure.optIns().stream()
        .filter(entry -> entry.type == this && entry.gauge != null)
        .findFirst()
        .map(entry -> (Gauge<P, S>) entry.gauge);
  }

  @Override
  public String toString() {
    return description;
  }

  private record Parts<P, S>(
      Function<P, S> solver, Function<P, Optional<Discretization.Size>> forecast)
      implements Solver<P, S> {
    @Override
    public S solve(P problem) {
      return solver.apply(problem);
    }

    @Override
    public Optional<Discretization.Size> size(P problem) {
      return forecast.apply(problem);
    }
  }
}

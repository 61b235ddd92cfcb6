package org.nlpml.pml.lattice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.physics.box.Iteration;
import org.nlpml.spi.Answer;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solver;
import org.nlpml.spi.TimeProblem;
import org.nlpml.spi.TimeSolution;

/**
 * Solves one type of problem on its lattice, and on a thicker layer and on wider cells if the
 * problem offers them.
 */
public record LatticeMethod<P, S extends Answer>(
    Function<P, Lattice> lattice,
    Run<P> solver,
    Function<P, Discretization.Size> forecast,
    Class<S> answer)
    implements Solver<P, S> {
  /**
   * Doubling a layer gains at least about this factor, so the thicker one's error is so much below
   * the change.
   */
  private static final double GAIN = 16;

  /** The relative distance of two lattices beyond which no order holds. */
  private static final double FAR_APART = 0.3;

  /** The arrays of a node that a step or an iteration holds at once. */
  private static final int ARRAYS = 28;

  /** One solve. */
  @FunctionalInterface
  interface Run<P> {
    LatticeSolution on(P problem, Lattice lattice);
  }

  /** Every problem that the lattice takes. */
  public static Stream<OptIn> optIns(OptionalDouble dt) {
    LatticeMethod<Lattice.Driven, BoxSolution> line = atFrequency(problem -> problem, dt);
    LatticeMethod<BoxProblem, BoxSolution> box =
        atFrequency(
            problem ->
                new Lattice.Driven(
                    problem.lattice().orElseThrow(),
                    problem.k(),
                    problem.source(),
                    problem.incident(),
                    problem.direction(),
                    problem::progress),
            dt);
    return Stream.of(
        ProblemType.FACTORED_LINE.solvedBy(line),
        ProblemType.PLANE.solvedBy(box),
        ProblemType.SPACE.solvedBy(box),
        ProblemType.BONDS.solvedBy(box),
        ProblemType.EXTENDED.solvedBy(box),
        ProblemType.TIME.solvedBy(inTime(dt)),
        ProblemType.TIME_IN_BOX.solvedBy(inTime(dt)),
        ProblemType.BONDS_IN_TIME.solvedBy(inTime(dt)));
  }

  /** Refuses a time step at one frequency, where it would silently have no effect. */
  public static void refuseStep(OptionalDouble dt) {
    if (dt.isPresent()) {
      throw LatticeCause.STEP_WITHOUT_TIME.refusal();
    }
  }

  private static <P> LatticeMethod<P, BoxSolution> atFrequency(
      Function<P, Lattice.Driven> driven, OptionalDouble dt) {
    return new LatticeMethod<>(
        driven.andThen(Lattice.Driven::lattice),
        (problem, lattice) -> new Helmholtz(lattice, driven.apply(problem)).solve(),
        problem -> {
          refuseStep(dt);
          Lattice lattice = driven.apply(problem).lattice();
          Cube cube = Helmholtz.cube(lattice.thicker().orElse(lattice));
          double nodes = Math.pow(cube.period(), cube.dimensions());
          return size(
              lattice,
              Helmholtz.cube(lattice),
              Iteration.bytes(nodes)
                  + (cube.dimensions() == 1
                      ? BandMatrix.bytes(cube.period(), Stencil.radius(lattice))
                      : 200.0 * cube.period() * cube.period()));
        },
        BoxSolution.class);
  }

  private static <P extends TimeProblem> LatticeMethod<P, TimeSolution> inTime(OptionalDouble dt) {
    Function<P, Lattice> posed = problem -> problem.body().lattice().orElseThrow();
    return new LatticeMethod<>(
        posed,
        (problem, lattice) ->
            new Verlet(
                    problem,
                    lattice,
                    lattice.h() == posed.apply(problem).h() ? dt : OptionalDouble.empty())
                .run(),
        problem -> {
          Lattice lattice = posed.apply(problem);
          return size(
              lattice,
              Verlet.cube(problem, lattice),
              8
                  * Math.pow(Cube.around(lattice, 1).period(), lattice.dimensions())
                  * problem.frames().length);
        },
        TimeSolution.class);
  }

  private static Discretization.Size size(Lattice lattice, Cube cube, double more) {
    double nodes = Math.pow(cube.period(), cube.dimensions());
    return new Discretization.Size(
        (long) nodes, (long) (8 * ARRAYS * nodes + Bonds.bytes(lattice, nodes) + more));
  }

  @Override
  public Optional<Discretization.Size> size(P problem) {
    return Optional.of(forecast.apply(problem));
  }

  @Override
  public S solve(P problem) {
    return answer.cast(solve(problem, false));
  }

  /** A reference is the lattice itself, so its only error is its layer's. */
  @Override
  public S crossCheck(P problem) {
    return answer.cast(solve(problem, true));
  }

  private LatticeSolution solve(P problem, boolean reference) {
    Lattice own = lattice.apply(problem);

    LatticeSolution solution = solver.on(problem, own);
    OptionalDouble echo = OptionalDouble.empty();
    while (own.thicker().isPresent() && echo.orElse(1) > own.tolerance() / GAIN) {
      own = own.thicker().orElseThrow();
      LatticeSolution next = solver.on(problem, own);
      echo = OptionalDouble.of(next.distance(solution, own) / GAIN);
      solution = next;
    }
    OptionalDouble estimate = reference && echo.isPresent() ? echo : solution.errorEstimate();
    if (own.coarser().isPresent()) {
      // Halving h takes three quarters off an error of second order, but the steps of a curved edge
      // or a crack's tip leave only the first. Lattices that are far apart show no order yet.
      boolean uniform =
          own.density().isEmpty() && own.stiffness().isEmpty() && own.cracks().isEmpty();
      double change = solution.distance(solver.on(problem, own.coarser().orElseThrow()), own);
      estimate = OptionalDouble.of(uniform && change < FAR_APART ? change / 3 : change);
    }
    return solution.judged(
        estimate,
        echo.orElse(0) > GAIN * own.tolerance()
            ? List.of(LatticeCause.LAYER_UNSETTLED.with(echo.orElseThrow()))
            : List.of());
  }
}

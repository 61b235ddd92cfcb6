package org.nlpml.procedure;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nlpml.advice.Alternatives;
import org.nlpml.advice.LatticeCause;
import org.nlpml.advice.Need;
import org.nlpml.advice.SolveCause;
import org.nlpml.model.Plan;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Kind;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Answer;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solver;

/** What every model does with a case: check its plugins, plan it, and find its reference. */
@Singleton
public final class Procedure {
  private final Catalog catalog;

  @Inject
  Procedure(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Throws an {@link InvalidSettingException} unless each plugin has opted in to the type. */
  public void requireOptIn(ProblemType<?, ?> type, Approach approach) {
    require(
        type,
        Kind.DISCRETIZATION,
        "discretization",
        approach.discretization(),
        method -> type.solverOf(method.plugin()).isPresent());
    if (approach.reference() == ReferenceKind.UNBOUNDED && approach.lattice().isEmpty()) {
      throw new InvalidSettingException("reference", LatticeCause.ONLY_ON_A_LATTICE.with());
    }
    for (Configured<Measure> measure : approach.measures()) {
      require(type, Kind.MEASURE, "measures", measure, m -> type.gaugeOf(m.plugin()).isPresent());
    }
  }

  private <T> void require(
      ProblemType<?, ?> type,
      Kind<T> kind,
      String key,
      Configured<T> plugin,
      Predicate<Configured<T>> takes) {
    PluginFault fault = new PluginFault(kind.word(), plugin);
    if (!fault.guard(() -> takes.test(plugin))) {
      List<String> others = catalog.those(kind, takes);
      throw new InvalidSettingException(
          key,
          fault
              + " does not take "
              + type
              + (others.isEmpty()
                  ? "; leave it out, since no " + kind.word() + " here does"
                  : "; use one that does: " + String.join(", ", others)));
    }
  }

  /**
   * Plans a case, as {@link Model#plan} does.
   *
   * @param pose poses it for a method of any resolution, so that advice can try the others
   */
  public <P, S extends Answer, R> Plan plan(
      ProblemType<P, S> type, Approach approach, Function<Resolution, PosedCase<P, S, R>> pose) {
    Alternatives alternatives =
        need ->
            catalog.those(
                Kind.DISCRETIZATION,
                other ->
                    !other.name().equals(approach.discretization().name())
                        && !(need == Need.NO_LAYER && other.plugin().usesLayer())
                        && takes(type, other, pose));
    return CaseSolve.advising(
        alternatives,
        () -> {
          Resolution resolution = Resolution.of(approach.discretization());
          return new CaseSolve<>(type, approach, resolution, pose.apply(resolution), alternatives)
              .plan();
        });
  }

  /** Whether a method has opted in; it throws if the case is refused when it is planned. */
  private static <P, S extends Answer, R> boolean takes(
      ProblemType<P, S> type,
      Configured<Discretization> method,
      Function<Resolution, PosedCase<P, S, R>> pose) {
    Optional<Solver<P, S>> solver = type.solverOf(method.plugin());
    solver.ifPresent(own -> own.size(pose.apply(Resolution.of(method)).problem()));
    return solver.isPresent();
  }

  /**
   * Solves a problem by the first installed method that needs no layer and takes its type.
   *
   * @param crossCheck whether the case to be measured may have been solved by that very method
   */
  public <P, S extends Answer> S exact(
      ProblemType<P, S> type, P problem, double tolerance, boolean crossCheck) {
    Solver<P, S> solver =
        references(type, tolerance).findFirst().orElseThrow(SolveCause.NO_REFERENCE::refusal);
    return crossCheck ? solver.crossCheck(problem) : solver.solve(problem);
  }

  /** The methods that may serve as the reference of a type, best first. */
  public <P, S extends Answer> Stream<Solver<P, S>> references(
      ProblemType<P, S> type, double tolerance) {
    return catalog.references(tolerance).flatMap(method -> type.solverOf(method.plugin()).stream());
  }

  /**
   * The same approach with its method at another tolerance. Throws an {@link
   * IllegalArgumentException} if it takes none.
   */
  public Approach withTolerance(Approach approach, double tolerance) {
    return new Approach(
        catalog.withTolerance(approach.discretization().name(), tolerance),
        approach.reference(),
        approach.measures());
  }

  /** What a problem is posed for, if its solution is to be a reference. */
  public static Resolution withoutLayer(double tolerance) {
    return new Resolution(OptionalDouble.empty(), 2, OptionalDouble.of(tolerance), false);
  }
}

package org.nlpml.procedure;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.advice.Alternatives;
import org.nlpml.advice.SolveCause;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Configured;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Answer;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solver;
import org.nlpml.spi.UnsolvableException;

/** Takes one posed case through its steps: describe, size, solve, audit, check and measure. */
final class CaseSolve<P, S extends Answer, R> {
  private final ProblemType<P, S> type;
  private final Approach approach;
  private final Resolution resolution;
  private final PosedCase<P, S, R> posed;
  private final Alternatives alternatives;
  private final PluginFault fault;
  private final Solver<P, S> solver;

  CaseSolve(
      ProblemType<P, S> type,
      Approach approach,
      Resolution resolution,
      PosedCase<P, S, R> posed,
      Alternatives alternatives) {
    this.type = type;
    this.approach = approach;
    this.resolution = resolution;
    this.posed = posed;
    this.alternatives = alternatives;
    fault = approach.fault();
    solver = approach.solver(type);
  }

  /** Does some work, and lets its refusal name the methods that would take the case. */
  static <T> T advising(Alternatives alternatives, Supplier<T> work) {
    try {
      return work.get();
    } catch (UnsolvableException refused) {
      throw Advice.in(refused)
          .map(advice -> new UnsolvableException(advice.sentence(alternatives), refused))
          .orElse(refused);
    }
  }

  Plan plan() {
    Findings findings = new Findings(new Readings(), alternatives);
    posed.describe(Double.NaN, findings);
    Discretization.Size size =
        fault.guard(() -> solver.size(posed.problem())).orElse(new Discretization.Size(0, 0));
    if (size.unknowns() > 0) {
      findings.put(Column.UNKNOWNS, (double) size.unknowns());
    }
    boolean measured = approach.reference() != ReferenceKind.NONE;
    return new Plan(
        findings.readings(),
        (long) ((double) size.bytes() + (double) posed.overhead(size, measured)),
        () -> advising(alternatives, this::solve));
  }

  private Outcome solve() {
    long start = System.nanoTime();
    S solution = fault.guard(() -> solver.solve(posed.problem()));
    double seconds = (System.nanoTime() - start) / 1e9;
    PosedCase<P, S, R> solved = fault.guard(() -> posed.asSolved(solution));
    Samples nodal = fault.guard(() -> solved.nodal(solution, new Nodes(fault)));
    requireFinite(nodal.isFinite());

    Optional<PosedCase.Reference<R>> reference = Optional.empty();
    Optional<Advice> doubt = Optional.empty();
    try {
      if (approach.reference() != ReferenceKind.NONE) {
        reference = Optional.of(solved.reference(approach.reference()));
      }
    } catch (UnsolvableException refused) {
      // A solution is still worth having when its reference is out of reach.
      String why =
          Advice.in(refused)
              .map(advice -> advice.fact().toString())
              .orElse(String.valueOf(refused.getMessage()));
      doubt = Optional.of(SolveCause.REFUSED_REFERENCE.with(why));
    }
    Optional<PosedCase.Reference<R>> known = reference;
    Findings findings = fault.guard(() -> read(solved, solution, nodal, known));
    doubt.ifPresent(findings::warn);
    requireFinite(findings.readings().isFinite());
    findings.put(Column.SECONDS, seconds);

    for (Configured<Measure> measure : approach.measures()) {
      new MeasureRecorder(
              measure.plugin(), new PluginFault("measure", measure), findings.readings())
          .run(
              recorder ->
                  solved
                      .gauge(measure.plugin())
                      .or(() -> type.gaugeOf(measure.plugin()))
                      .orElseThrow()
                      .measure(solved.problem(), solution, recorder));
    }
    return new Outcome(findings.readings(), nodal, solved.answer(solution));
  }

  private Findings read(
      PosedCase<P, S, R> solved,
      S solution,
      Samples nodal,
      Optional<PosedCase.Reference<R>> reference) {
    Map<Column, Double> errors =
        reference.map(known -> solved.errors(solution, known.field())).orElse(Map.of());
    double error = errors.getOrDefault(ErrorColumns.L2, 0.0);
    OptionalDouble estimate = solution.errorEstimate();
    // The distance from the local limit is no error of the method's.
    boolean exact = reference.isPresent() && approach.reference() != ReferenceKind.LOCAL;

    Findings findings = new Findings(new Readings(), alternatives);
    solved.describe(
        exact ? Math.max(error, estimate.orElse(0)) : estimate.orElse(Double.NaN), findings);
    solved.read(solution, nodal, reference.map(PosedCase.Reference::field), findings);
    findings.put(Column.UNKNOWNS, (double) solution.unknowns());
    estimate.ifPresent(value -> findings.put(ErrorColumns.ESTIMATE, value));
    errors.forEach(findings::put);

    passOnWarnings(solution, findings);
    reference.ifPresent(
        known -> {
          ErrorAudit audit =
              new ErrorAudit(error, known, exact ? resolution.tolerance() : OptionalDouble.empty());
          if (exact) {
            audit.ofMethod(estimate, findings);
          }
          audit.ofReference(findings);
        });
    return findings;
  }

  /** A method that misses its tolerance and says nothing is spoken for. */
  private void passOnWarnings(S solution, Findings findings) {
    if (solution instanceof Advised advised) {
      advised.advice().forEach(findings::warn);
    } else {
      findings.readings().warnings().addAll(solution.warnings());
    }
    if (solution.warnings().isEmpty()
        && solution.errorEstimate().orElse(0)
            > resolution.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      findings.warn(SolveCause.MISSED.with());
    }
  }

  private void requireFinite(boolean finite) {
    if (!finite) {
      throw fault.did("returned a solution with NaN or an infinity in it");
    }
  }
}

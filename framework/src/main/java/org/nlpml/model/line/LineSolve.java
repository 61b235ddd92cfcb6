package org.nlpml.model.line;

import java.util.Optional;
import org.nlpml.advice.Advised;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.model.Outcome;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.physics.reference.Reference;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Solution;

/** Takes one posed case through its discretization, its reference and its measures. */
final class LineSolve {
  private final LineSettings settings;
  private final Resolution resolution;
  private final TruncatedProblem posed;
  private final References references;
  private final PluginFault fault;

  LineSolve(
      LineSettings settings, Resolution resolution, TruncatedProblem posed, References references) {
    this.settings = settings;
    this.resolution = resolution;
    this.posed = posed;
    this.references = references;
    fault = new PluginFault("discretization", settings.discretization());
  }

  Optional<Discretization.Size> size() {
    return fault.guard(() -> settings.discretization().plugin().size(posed));
  }

  /** What can be read off a problem without solving it. */
  Readings described(TruncatedProblem problem) {
    return described(problem, Double.NaN);
  }

  private Readings described(TruncatedProblem problem, double error) {
    Readings readings =
        LineColumns.of(problem.wave(), problem.wave().ktilde(), problem.layer(), resolution);
    readings.put(LineColumns.K, problem.k());
    readings.put(LineColumns.DELTA, problem.delta());
    readings.put(LineColumns.L, problem.l());
    Warnings found = Warnings.of(problem, resolution, error);
    readings.warnings().addAll(Advised.sentences(found.warnings()));
    readings.notes().addAll(Advised.sentences(found.notes()));
    return readings;
  }

  Outcome outcome() {
    long start = System.nanoTime();
    Solution solution = fault.guard(() -> settings.discretization().plugin().solve(posed));
    double seconds = (System.nanoTime() - start) / 1e9;
    TruncatedProblem problem = posed.asSolved(fault.guard(solution::solvedProblem));
    Optional<Reference> reference = references.of(settings, !resolution.usesLayer());
    Outcome outcome = fault.guard(() -> read(problem, solution, reference));
    outcome.readings().put(Column.SECONDS, seconds);
    settings.measures().forEach(measure -> LineObservation.take(measure, problem, outcome));
    return outcome;
  }

  private Outcome read(TruncatedProblem problem, Solution solution, Optional<Reference> reference) {
    Assessment assessment = new Assessment(solution, -problem.l(), problem.l(), fault);
    reference.ifPresent(
        known ->
            assessment.measure(
                known.field(),
                problem.source().panels(),
                Math.max(problem.k(), problem.wave().wavenumber())));
    boolean exact = settings.reference() == ReferenceKind.EXACT;
    Readings readings = described(problem, assessment.error(exact));
    readings.curves().putAll(PlotCurves.of(problem, solution, assessment.nodes(), reference));
    return assessment.outcome(
        readings,
        resolution,
        exact,
        reference.map(Reference::errorEstimate),
        posed.source().breakpoints().length > 0);
  }
}

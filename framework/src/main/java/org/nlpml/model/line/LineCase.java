package org.nlpml.model.line;

import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Column;
import org.nlpml.data.Samples;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Gauge;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/** One case on the uniform line. */
record LineCase(
    LineSettings settings,
    Resolution resolution,
    TruncatedProblem problem,
    LineReferences references)
    implements PosedCase<Problem, Solution, LineReferences.WholeLine> {
  @Override
  public LineCase asSolved(Solution solution) {
    return new LineCase(
        settings, resolution, problem.asSolved(solution.solvedProblem()), references);
  }

  @Override
  public void describe(double error, Findings findings) {
    LineColumns.put(problem.wave(), problem.wave().ktilde(), problem.layer(), resolution, findings);
    findings.put(LineColumns.K, problem.k());
    findings.put(LineColumns.DELTA, problem.delta());
    findings.put(LineColumns.L, problem.l());
    KernelReadings.ofFit(
        problem.wave().kernel().plugin().fit(),
        findings,
        KernelReadings.roots(problem.wave(), problem.delta()));
    findings.add(Warnings.of(problem, resolution, error));
  }

  @Override
  public Samples nodal(Solution solution, Nodes nodes) {
    return Samples.of(nodes.covering(-problem.l(), problem.l(), solution.nodes()), solution::value);
  }

  @Override
  public Reference<LineReferences.WholeLine> reference(ReferenceKind kind) {
    return references.of(settings, !resolution.usesLayer());
  }

  @Override
  public Map<Column, Double> errors(Solution solution, LineReferences.WholeLine reference) {
    return ErrorNorms.of(
        solution,
        reference.field(),
        problem.source().panels(),
        Math.max(problem.k(), problem.wave().wavenumber()));
  }

  @Override
  public void read(
      Solution solution,
      Samples nodal,
      Optional<LineReferences.WholeLine> reference,
      Findings findings) {
    findings.readings().curves().putAll(PlotCurves.of(problem, solution, reference));
  }

  @Override
  public Optional<Gauge<Problem, Solution>> gauge(Measure measure) {
    return Optional.of(
        (same, solution, recorder) ->
            measure.measure(new LineObservation(problem, solution, recorder)));
  }
}

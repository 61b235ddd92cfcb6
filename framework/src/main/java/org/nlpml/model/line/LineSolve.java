package org.nlpml.model.line;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.model.Outcome;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.StretchedLayer;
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
    Readings readings = new Readings();
    Dispersion wave = problem.wave();
    wave.ktilde().ifPresent(root -> readings.put(LineColumns.KTILDE_RE, root.re() + 0.0));
    wave.ktilde().ifPresent(root -> readings.put(LineColumns.KTILDE_IM, root.im()));
    readings.put(LineColumns.K, problem.k());
    readings.put(LineColumns.DELTA, problem.delta());
    readings.put(LineColumns.L, problem.l());
    readings.put(LineColumns.REGIME, wave.isPropagating() ? "propagating" : "evanescent");
    resolution.meshSize().ifPresent(h -> readings.put(Column.H, h));
    if (Double.isFinite(wave.cutoff())) {
      readings.put(LineColumns.K0, wave.cutoff());
    }
    if (resolution.usesLayer()) {
      StretchedLayer layer = problem.layer();
      readings.put(LineColumns.D, layer.thickness());
      readings.put(LineColumns.SIGMA0, layer.sigma0());
      readings.put(LineColumns.STRETCH, layer.stretch());
      if (wave.isPropagating()) {
        readings.put(LineColumns.ABSORPTION, layer.absorption());
        readings.put(LineColumns.PROFILE, layer.profileName());
        readings.put(LineColumns.CONTINUATION, layer.continuation().word());
      }
    }
    Warnings found = Warnings.of(problem, resolution, error);
    readings.warnings().addAll(found.warnings());
    readings.notes().addAll(found.notes());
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
    double[] nodes = solution.nodes();
    double inside = problem.l() * (1 - 1e-12);
    if (nodes.length < 2
        || !(nodes[0] <= -inside && nodes[nodes.length - 1] >= inside)
        || IntStream.range(1, nodes.length).anyMatch(i -> !(nodes[i] > nodes[i - 1]))) {
      throw fault.did("returned nodes that do not rise from -l or below to l or above");
    }
    Samples nodal = Samples.of(nodes, solution::value);
    Map<Column, Double> errors =
        reference
            .map(known -> ErrorNorms.of(solution, nodes, known.field(), problem))
            .orElse(Map.of());
    OptionalDouble estimate = solution.errorEstimate();
    double l2 = errors.getOrDefault(LineColumns.L2, 0.0);
    boolean exact = settings.reference() == ReferenceKind.EXACT;
    Readings readings =
        described(problem, exact ? Math.max(l2, estimate.orElse(0)) : estimate.orElse(Double.NaN));
    readings.warnings().addAll(solution.warnings());
    if (solution.warnings().isEmpty()
        && estimate.orElse(0) > resolution.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      readings
          .warnings()
          .add("the tolerance was missed by the method's own estimate; ask for less");
    }
    readings.put(Column.UNKNOWNS, (double) solution.unknowns());
    estimate.ifPresent(value -> readings.put(LineColumns.ESTIMATE, value));
    errors.forEach(readings::put);
    if (reference.isPresent()) {
      ErrorAudit audit =
          new ErrorAudit(l2, reference.get().errorEstimate(), resolution.tolerance(), estimate);
      if (exact) {
        audit.ofMethod(readings);
      }
      audit.ofReference(readings, posed.source().breakpoints().length > 0);
    }
    readings.curves().putAll(PlotCurves.of(problem, solution, nodes, reference));
    if (!nodal.isFinite() || !readings.isFinite()) {
      throw fault.did("returned a solution with NaN or an infinity in it");
    }
    return new Outcome(readings, nodal, solution);
  }
}

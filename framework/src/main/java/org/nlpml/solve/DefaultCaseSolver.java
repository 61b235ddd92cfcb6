package org.nlpml.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nlpml.data.Samples;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.StretchedLayer;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.physics.reference.Reference;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Wave;
import org.nlpml.support.Memo;
import org.nlpml.support.Numbers;

/** Takes a case through its problem, its discretization, its reference and its measures. */
public final class DefaultCaseSolver implements CaseSolver {
  /** Room for the reference, the curves and the stored solution, whatever the method. */
  private static final long BASE_BYTES = 16L << 20;

  private final Problems problems = new Problems();
  private final Memo<List<Object>, Reference> references = new Memo<>(6);

  public DefaultCaseSolver() {}

  @Override
  public void validate(LineSettings settings) {
    problems.validate(settings);
  }

  @Override
  public Wave dispersion(Configured<Kernel> kernel, double k, double delta) {
    return problems.wave(kernel, k, delta);
  }

  @Override
  public CasePlan plan(LineSettings settings) {
    Resolution resolution = Resolution.of(settings.discretization());
    TruncatedProblem problem = problems.problem(settings, resolution);
    Optional<Discretization.Size> size =
        fault(settings).guard(() -> settings.discretization().plugin().size(problem));
    Map<String, Double> numbers = numbers(problem, resolution);
    size.filter(known -> known.unknowns() > 0)
        .ifPresent(known -> numbers.put("unknowns", (double) known.unknowns()));
    long bytes =
        size.map(known -> (long) (known.bytes() + 100.0 * known.unknowns() + BASE_BYTES))
            .orElse(BASE_BYTES);
    return new CasePlan(
        numbers, labels(problem, resolution), bytes, Warnings.of(problem, resolution));
  }

  @Override
  public CaseOutcome solve(LineSettings settings) {
    Resolution resolution = Resolution.of(settings.discretization());
    TruncatedProblem posed = problems.problem(settings, resolution);
    PluginFault fault = fault(settings);
    long start = System.nanoTime();
    Solution solution = fault.guard(() -> settings.discretization().plugin().solve(posed));
    double seconds = (System.nanoTime() - start) / 1e9;
    TruncatedProblem problem =
        fault.guard(solution::solvedProblem).orElse(posed) instanceof TruncatedProblem solved
            ? solved
            : posed;
    Optional<Reference> reference = reference(settings, posed);
    CaseOutcome outcome =
        fault.guard(() -> outcome(problem, resolution, solution, reference, fault));
    outcome.numbers().put("seconds", seconds);
    settings.measures().forEach(measure -> Readings.take(measure, problem, outcome));
    return outcome;
  }

  private static PluginFault fault(LineSettings settings) {
    return new PluginFault("discretization", settings.discretization());
  }

  private Optional<Reference> reference(LineSettings settings, TruncatedProblem problem) {
    return switch (settings.reference()) {
      case EXACT ->
          Optional.of(
              references.get(
                  List.of(
                      settings.kernel(),
                      settings.delta(),
                      settings.k(),
                      settings.source(),
                      settings.l()),
                  () -> Reference.exact(problem)));
      case LOCAL ->
          Optional.of(
              references.get(
                  List.of(settings.k(), settings.source(), settings.l()),
                  () -> Reference.local(problem)));
      case NONE -> Optional.empty();
    };
  }

  private static CaseOutcome outcome(
      TruncatedProblem problem,
      Resolution resolution,
      Solution solution,
      Optional<Reference> reference,
      PluginFault fault) {
    double[] nodes = solution.nodes();
    double inside = problem.l() * (1 - 1e-12);
    if (nodes.length < 2
        || !(nodes[0] <= -inside && nodes[nodes.length - 1] >= inside)
        || IntStream.range(1, nodes.length).anyMatch(i -> !(nodes[i] > nodes[i - 1]))) {
      throw fault.did("returned nodes that do not rise from -l or below to l or above");
    }
    Samples nodal = Samples.of(nodes, solution::value);
    Map<String, Double> numbers = numbers(problem, resolution);
    List<String> warnings = new ArrayList<>(Warnings.of(problem, resolution));
    warnings.addAll(solution.warnings());
    numbers.put("unknowns", (double) solution.unknowns());
    solution.errorEstimate().ifPresent(estimate -> numbers.put("estimate", estimate));
    reference.ifPresent(
        exact -> {
          Map<String, Double> errors = ErrorNorms.of(solution, nodes, exact.field(), problem);
          numbers.putAll(errors);
          doubt(errors.getOrDefault("l2", 0.0), exact.errorEstimate(), problem)
              .ifPresent(warnings::add);
        });
    Map<String, Samples> curves = PlotCurves.of(problem, solution, nodes, reference);
    if (!nodal.isFinite()
        || !numbers.values().stream().allMatch(Double::isFinite)
        || !curves.values().stream().allMatch(Samples::isFinite)) {
      throw fault.did("returned a solution with NaN or an infinity in it");
    }
    return new CaseOutcome(numbers, labels(problem, resolution), warnings, nodal, curves, solution);
  }

  /** Says when the reference cannot vouch for an error, unless both are mere rounding. */
  private static Optional<String> doubt(double error, double accuracy, TruncatedProblem problem) {
    if (error == 0) {
      return Optional.of(
          "the solution and its reference are the same computation, so the errors say nothing; read"
              + " the estimate column");
    }
    if (error > 3 * accuracy || accuracy < 1e-12) {
      return Optional.empty();
    }
    return Optional.of(
        "the reference is itself only good to about "
            + Numbers.rounded(accuracy, 1)
            + ", so it cannot confirm errors this small"
            + (problem.source().breakpoints().length > 0
                ? "; a smoother source would sharpen it"
                : ""));
  }

  private static Map<String, Double> numbers(TruncatedProblem problem, Resolution resolution) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    problem
        .wave()
        .ktilde()
        .ifPresent(
            root -> {
              numbers.put("ktilde_re", root.re() + 0.0);
              numbers.put("ktilde_im", root.im());
            });
    numbers.put("k", problem.k());
    numbers.put("delta", problem.delta());
    numbers.put("l", problem.l());
    resolution.meshSize().ifPresent(h -> numbers.put("h", h));
    if (Double.isFinite(problem.wave().cutoff())) {
      numbers.put("k0", problem.wave().cutoff());
    }
    if (resolution.usesLayer()) {
      StretchedLayer layer = problem.layer();
      numbers.put("d", layer.thickness());
      numbers.put("sigma0", layer.sigma0());
      numbers.put("stretch", layer.stretch());
      if (problem.wave().isPropagating()) {
        numbers.put("absorption", layer.absorption());
      }
    }
    return numbers;
  }

  private static Map<String, String> labels(TruncatedProblem problem, Resolution resolution) {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("regime", problem.wave().isPropagating() ? "propagating" : "evanescent");
    if (resolution.usesLayer() && problem.wave().isPropagating()) {
      labels.put("profile", problem.layer().profileName());
      labels.put("continuation", problem.layer().continuation().word());
    }
    return labels;
  }
}

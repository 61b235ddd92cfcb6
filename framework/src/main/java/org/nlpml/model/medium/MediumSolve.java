package org.nlpml.model.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.model.line.Assessment;
import org.nlpml.model.line.LineModel;
import org.nlpml.model.line.MeasureRecorder;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.medium.MediumSide;
import org.nlpml.physics.medium.Scattering;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Measure;
import org.nlpml.spi.MediumMethod;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;

/** Takes one posed case in a medium through its discretization, its reference and its measures. */
final class MediumSolve {
  private final LineSettings settings;
  private final Media.Posed key;
  private final Resolution resolution;
  private final TruncatedMedium posed;
  private final MediumReferences references;
  private final PluginFault fault;
  private final MediumMethod method;

  MediumSolve(
      LineSettings settings, Media.Posed key, TruncatedMedium posed, MediumReferences references) {
    this.settings = settings;
    this.key = key;
    this.posed = posed;
    this.references = references;
    resolution = key.resolution();
    fault = new PluginFault("discretization", settings.discretization());
    method = fault.guard(() -> settings.discretization().plugin().inMedia().orElseThrow());
  }

  /**
   * Advice that was written for the uniform line names its method with no layer, not a medium's.
   */
  static <T> T reworded(Supplier<T> work) {
    try {
      return work.get();
    } catch (UnsolvableException e) {
      throw new UnsolvableException(reworded(String.valueOf(e.getMessage())), e);
    }
  }

  private static String reworded(String advice) {
    return advice.replace("discretization: fourier", "discretization: modal");
  }

  Plan plan() {
    Readings readings = described(posed, Double.NaN);
    readings.warnings().replaceAll(MediumSolve::reworded);
    return LineModel.plan(
        readings, fault.guard(() -> method.size(posed)), () -> reworded(this::outcome));
  }

  private Readings described(TruncatedMedium problem, double error) {
    Readings readings = MediumReadings.ofSides(problem, key.wave().delta(), resolution);

    Function<MediumSide, Warnings> of =
        side -> Warnings.of(side.wave(), side.layer(), problem.givenSource(), resolution, error);
    Warnings left = of.apply(problem.left());
    Warnings right = of.apply(problem.right());
    readings.warnings().addAll(Advised.sentences(problem.medium().warnings()));
    readings.warnings().addAll(sided(left.warnings(), right.warnings()));
    readings.notes().addAll(sided(left.notes(), right.notes()));
    MediumReadings.ofGrid(problem, resolution, error, readings);
    return readings;
  }

  /** What holds on one side only says which. */
  private static List<String> sided(List<Advice> ofLeft, List<Advice> ofRight) {
    List<String> left = Advised.sentences(ofLeft);
    List<String> right = Advised.sentences(ofRight);
    return Stream.concat(
            left.stream().map(text -> right.contains(text) ? text : "on the left side, " + text),
            right.stream()
                .filter(text -> !left.contains(text))
                .map(text -> "on the right side, " + text))
        .toList();
  }

  private Outcome outcome() {
    long start = System.nanoTime();
    Solution solution = fault.guard(() -> method.solve(posed));
    double seconds = (System.nanoTime() - start) / 1e9;
    TruncatedMedium problem =
        fault.guard(solution::solvedMedium).orElse(posed) instanceof TruncatedMedium solved
            ? solved
            : posed;
    List<String> doubts = new ArrayList<>();
    Optional<Solution> reference = reference(doubts);
    Outcome outcome = fault.guard(() -> read(problem, solution, reference));
    Readings readings = outcome.readings();
    readings.warnings().addAll(doubts);
    readings.warnings().replaceAll(MediumSolve::reworded);
    readings.put(Column.SECONDS, seconds);
    for (Configured<Measure> measure : settings.measures()) {
      new MeasureRecorder(measure, readings)
          .run(
              recorder ->
                  measure.plugin().inMedia().orElseThrow().measure(problem, solution, recorder));
    }
    return outcome;
  }

  /** A solution is still worth having when its reference is out of reach. */
  private Optional<Solution> reference(List<String> doubts) {
    try {
      return references.of(settings.reference(), key);
    } catch (UnsolvableException e) {
      doubts.add(
          "no errors were measured, since the reference was refused ("
              + e.getMessage()
              + "); set reference: none");
      return Optional.empty();
    }
  }

  private Outcome read(TruncatedMedium problem, Solution solution, Optional<Solution> reference) {
    boolean sent = problem.incident().isPresent();
    Assessment assessment =
        new Assessment(
            solution,
            sent ? -problem.left().start() : -problem.l(),
            sent ? problem.right().start() : problem.l(),
            fault);
    double l = problem.l();
    double wavenumber =
        Arrays.stream(Grids.uniform(-l, l, 200))
            .map(problem::wavenumber)
            .reduce(problem.k(), Math::max);
    reference.ifPresent(
        exact -> {
          // Every eighth node of the reference stands for the scales on which it varies.
          double[] nodes = exact.nodes();
          double[] scales =
              IntStream.range(0, nodes.length / 8).mapToDouble(i -> nodes[8 * i]).toArray();
          assessment.measure(
              exact,
              Grids.cut(
                  -l,
                  l,
                  Grids.union(scales, problem.breakpoints(), problem.source().breakpoints())),
              wavenumber);
        });
    boolean exact = settings.reference() == ReferenceKind.EXACT;
    Readings readings = described(problem, assessment.error(exact));
    if (sent) {
      MediumReadings.ofScattering(
          problem,
          Scattering.of(problem, solution),
          resolution,
          solution.errorEstimate(),
          readings);
    }
    readings.curves().putAll(MediumCurves.of(problem, solution, reference, wavenumber));
    return assessment.outcome(
        readings,
        resolution,
        exact,
        reference.map(known -> known.errorEstimate().orElse(0)),
        false);
  }
}

package org.nlpml.model.medium;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.advice.MediumCause;
import org.nlpml.data.Column;
import org.nlpml.data.Samples;
import org.nlpml.model.line.ErrorNorms;
import org.nlpml.model.line.KernelReadings;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.medium.MediumSide;
import org.nlpml.physics.medium.Scattering;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Solution;

/** One case in a medium. */
record MediumCase(Media.Posed posed, TruncatedMedium problem, MediumReferences references)
    implements PosedCase<MediumProblem, Solution, Solution> {
  @Override
  public MediumCase asSolved(Solution solution) {
    return solution.solvedMedium().orElse(problem) instanceof TruncatedMedium solved
        ? new MediumCase(posed, solved, references)
        : this;
  }

  @Override
  public void describe(double error, Findings findings) {
    Resolution resolution = posed.resolution();
    MediumReadings.ofSides(problem, posed.wave().delta(), resolution, findings);
    Function<MediumSide, Warnings> of =
        side -> new Warnings(side.wave(), side.layer(), problem.givenSource(), resolution, error);
    Warnings left = of.apply(problem.left());
    Warnings right = of.apply(problem.right());
    MediumReadings.ofMedium(problem.medium(), resolution, findings);
    sided(left.warnings(), right.warnings()).forEach(findings::warn);
    sided(left.notes(), right.notes()).forEach(findings::note);
    KernelReadings.ofFit(problem.near().wave().kernel().plugin().fit(), findings, this::roots);
    MediumReadings.ofGrid(problem, resolution, error, findings);
  }

  /** What holds on one side only says which. Numbers that read alike count as the same. */
  private static Stream<Advice> sided(List<Advice> left, List<Advice> right) {
    List<String> onLeft = Advised.sentences(left);
    List<String> onRight = Advised.sentences(right);
    return Stream.concat(
        left.stream()
            .map(
                advice ->
                    onRight.contains(advice.toString())
                        ? advice
                        : MediumCause.ON_SIDE.with("left", advice)),
        right.stream()
            .filter(advice -> !onLeft.contains(advice.toString()))
            .map(advice -> MediumCause.ON_SIDE.with("right", advice)));
  }

  /** An incident wave is read where the layers start. */
  @Override
  public Samples nodal(Solution solution, Nodes nodes) {
    boolean sent = problem.incident().isPresent();
    double from = sent ? problem.left().start() : problem.l();
    double to = sent ? problem.right().start() : problem.l();
    return Samples.of(nodes.covering(-from, to, solution.nodes()), solution::value);
  }

  @Override
  public Reference<Solution> reference(ReferenceKind kind) {
    Solution exact = references.of(kind, posed);
    return new Reference<>(exact, exact.errorEstimate().orElse(0), false);
  }

  @Override
  public Map<Column, Double> errors(Solution solution, Solution reference) {
    // Every eighth node of the reference stands for the scales on which it varies.
    double[] nodes = reference.nodes();
    double[] scales = IntStream.range(0, nodes.length / 8).mapToDouble(i -> nodes[8 * i]).toArray();
    double[] edges = Grids.union(scales, problem.breakpoints(), problem.source().breakpoints());
    return ErrorNorms.of(
        solution, reference, Grids.cut(-problem.l(), problem.l(), edges), wavenumber());
  }

  /** k̃δ along the medium, which it knows only to a tenth; infinite above the cutoff. */
  private DoubleStream roots() {
    Dispersion near = problem.near().wave();
    double[] panels = problem.panels();
    DoubleStream inside =
        IntStream.range(1, panels.length)
            .mapToDouble(i -> (panels[i - 1] + panels[i]) / 2)
            .map(x -> problem.wavenumber(x) * problem.horizon(x) / 1.1)
            .map(z -> z > 0 ? z : Double.POSITIVE_INFINITY);
    return DoubleStream.concat(KernelReadings.roots(near, near.delta()).get(), inside);
  }

  /** The largest, but for slabs too thin to hold a wave. */
  private double wavenumber() {
    double[] panels = problem.panels();
    DoubleUnaryOperator width =
        x -> panels[Grids.interval(panels, x) + 1] - panels[Grids.interval(panels, x)];
    return Arrays.stream(Grids.uniform(-problem.l(), problem.l(), 200))
        .filter(x -> width.applyAsDouble(x) > 1e-6 * problem.l())
        .map(problem::wavenumber)
        .reduce(problem.k(), Math::max);
  }

  @Override
  public void read(
      Solution solution, Samples nodal, Optional<Solution> reference, Findings findings) {
    if (problem.incident().isPresent()) {
      findings.note(MediumCause.PHYSICAL_RANGE.with(problem.l()));
      MediumReadings.ofScattering(
          problem,
          Scattering.of(problem, solution),
          posed.resolution(),
          solution.errorEstimate(),
          findings);
    }
    findings
        .readings()
        .curves()
        .putAll(MediumCurves.of(problem, solution, reference, wavenumber()));
  }
}

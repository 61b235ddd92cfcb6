package org.nlpml.model.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Column;
import org.nlpml.data.Samples;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.lattice.KernelMoments;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.procedure.Approach;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.Layer;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;

/**
 * One case on the uniform line, on a lattice in the factored layer.
 *
 * @param line the same case with no layer
 */
record FactoredCase(
    LineCase line, Lattice.Driven problem, PosedLattice lattice, Optional<Layer> used)
    implements PosedCase<Lattice.Driven, BoxSolution, LineReferences.WholeLine> {
  static boolean isAskedBy(LineSettings settings) {
    return settings.pml().continuation().equals(Optional.of(Continuation.FACTORED));
  }

  static FactoredCase of(
      LineSettings settings, Resolution resolution, Problems problems, LineReferences references) {
    Resolution bare =
        new Resolution(resolution.meshSize(), resolution.order(), resolution.tolerance(), false);
    TruncatedProblem line = problems.problem(settings, bare);
    GridFunction source =
        (axes, re, im) ->
            new Tensor(
                    new int[] {re.length},
                    ComplexVector.of(re.length, i -> line.source().at(axes[0][i])))
                .copyTo(re, im);
    LatticeMedium medium =
        new LatticeMedium(
            new KernelMoments(line.wave().kernel(), 1, line.delta(), line.l()),
            line.l(),
            Optional.empty(),
            Optional.empty(),
            MediumProperties.Bond.HARMONIC,
            List.of(),
            false);
    PosedLattice lattice =
        PosedLattice.atFrequency(
            medium, resolution, Map.of("source", source), problems, settings.pml(), line.wave());
    return new FactoredCase(
        new LineCase(settings, bare, line, references),
        new Lattice.Driven(
            lattice, line.k(), Optional.of(source), Optional.empty(), new double[1], stage -> {}),
        lattice,
        Optional.empty());
  }

  private record OnLine(BoxSolution solution) implements Solution {
    @Override
    public double[] nodes() {
      return solution.nodes(0);
    }

    @Override
    public Complex value(double x) {
      return solution.at(x);
    }

    @Override
    public Complex derivative(double x) {
      return solution.derivative(0).at(x);
    }
  }

  @Override
  public FactoredCase asSolved(BoxSolution solution) {
    return new FactoredCase(line, problem, lattice, solution.layer());
  }

  @Override
  public void describe(double error, Findings findings) {
    line.describe(error, findings);
    LineColumns.put(lattice, used, error, findings);
  }

  @Override
  public Samples nodal(BoxSolution solution, Nodes nodes) {
    return line.nodal(answer(solution), nodes);
  }

  @Override
  public Reference<LineReferences.WholeLine> reference(ReferenceKind kind) {
    if (kind != ReferenceKind.UNBOUNDED) {
      return line.reference(kind);
    }
    BoxSolution unbounded =
        Approach.of(line.settings())
            .solver(ProblemType.FACTORED_LINE)
            .crossCheck(
                new Lattice.Driven(
                    lattice.unbounded(),
                    problem.k(),
                    problem.source(),
                    problem.incident(),
                    problem.direction(),
                    problem.progress()));
    return new Reference<>(
        new LineReferences.WholeLine(answer(unbounded), Optional.empty()),
        unbounded.errorEstimate().orElse(0),
        false);
  }

  @Override
  public Map<Column, Double> errors(BoxSolution solution, LineReferences.WholeLine reference) {
    return line.errors(answer(solution), reference);
  }

  @Override
  public void read(
      BoxSolution solution,
      Samples nodal,
      Optional<LineReferences.WholeLine> reference,
      Findings findings) {
    line.read(
        answer(solution),
        nodal,
        reference.map(known -> new LineReferences.WholeLine(known.field(), Optional.empty())),
        findings);
  }

  @Override
  public Solution answer(BoxSolution solution) {
    return new OnLine(solution);
  }
}

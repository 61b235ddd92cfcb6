package org.nlpml.model.box;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.BoxCause;
import org.nlpml.data.Column;
import org.nlpml.data.Samples;
import org.nlpml.model.line.KernelReadings;
import org.nlpml.model.line.LineColumns;
import org.nlpml.model.line.PlotCurves;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.physics.box.CartesianLayer;
import org.nlpml.physics.box.FarField;
import org.nlpml.physics.box.PlaneWave;
import org.nlpml.physics.box.PosedBox;
import org.nlpml.physics.box.Scene;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.procedure.Approach;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Wave;

/**
 * One case in the plane or in space.
 *
 * @param used the layer that the method took in place of the problem's own, if it did
 */
record BoxCase(
    Scene scene,
    Approach approach,
    Resolution resolution,
    PosedBox problem,
    Optional<Layer> used,
    BoxReferences references)
    implements PosedCase<BoxProblem, BoxSolution, TotalField> {
  /** Room for the pictures, whatever the method. */
  private static final long PICTURE_BYTES = 48L << 20;

  @Override
  public BoxCase asSolved(BoxSolution solution) {
    return new BoxCase(scene, approach, resolution, problem, solution.layer(), references);
  }

  @Override
  public void describe(double error, Findings findings) {
    Wave wave = problem.wave();
    LineColumns.put(wave, wave.ktilde(), resolution, findings);
    if (Double.isFinite(wave.cutoff())) {
      findings.put(LineColumns.K0, wave.cutoff() * scene.k() / problem.k());
    }
    problem.remark(findings::warn, findings::note);
    BoxWarnings.ofGrid(problem, resolution, error, findings);
    if (approach.lattice().isPresent()) {
      LineColumns.put(problem.lattice().orElseThrow(), used, error, findings);
      return;
    }
    Optional<Layer> layer =
        resolution.usesLayer()
            ? used.or(() -> Optional.of(problem.truncation().layer()))
            : Optional.empty();
    layer.ifPresent(given -> LineColumns.put(given, findings));
    if (wave.isPropagating() && layer.orElse(null) instanceof CartesianLayer own) {
      findings.put(LineColumns.ABSORPTION, own.line().absorption());
      findings.put(LineColumns.PROFILE, own.line().profileName());
    }
    KernelReadings.ofFit(
        problem.fit(),
        findings,
        () ->
            DoubleStream.concat(
                KernelReadings.roots(wave, problem.delta()).get(),
                DoubleStream.of(problem.wavenumber() * problem.delta())));
    layer.ifPresent(given -> BoxWarnings.ofLayer(given, resolution, error, findings));
  }

  /** Errors are integrated at nine points a node, for a few fields at once. */
  @Override
  public long overhead(Discretization.Size size, boolean measured) {
    return PICTURE_BYTES + (measured ? size.bytes() / 2 : 0);
  }

  @Override
  public TotalField answer(BoxSolution solution) {
    return TotalField.of(solution, problem);
  }

  /** With an incident wave the layer holds only a part of u, and is left out. */
  @Override
  public Samples nodal(BoxSolution solution, Nodes nodes) {
    TotalField total = answer(solution);
    IntFunction<double[]> along =
        axis -> {
          double[] own = nodes.covering(-problem.l(), problem.l(), solution.nodes(axis));
          return problem.incident().isPresent() ? total.domainNodes(axis) : own;
        };
    return Pictures.samples(
        total, IntStream.range(0, problem.dimensions()).mapToObj(along).toArray(double[][]::new));
  }

  @Override
  public Reference<TotalField> reference(ReferenceKind kind) {
    if (kind == ReferenceKind.UNBOUNDED) {
      BoxSolution unbounded =
          approach.solver(BoxModel.type(scene.material())).crossCheck(problem.unbounded());
      return new Reference<>(answer(unbounded), unbounded.errorEstimate().orElse(0), false);
    }
    return references.of(scene, kind, problem, resolution);
  }

  @Override
  public Map<Column, Double> errors(BoxSolution solution, TotalField reference) {
    return BoxErrors.of(answer(solution), reference, problem.dimensions());
  }

  @Override
  public void read(
      BoxSolution solution, Samples nodal, Optional<TotalField> reference, Findings findings) {
    Map<String, Samples> curves = findings.readings().curves();
    curves.putAll(Pictures.of(problem, answer(solution), reference));
    curves.put(LineColumns.KERNEL.name(), KernelReadings.curve(problem));
    if (problem.wave() instanceof Dispersion wave) {
      curves.put(LineColumns.DISPERSION, PlotCurves.dispersion(wave, scene.k() / problem.k()));
    }
    Peak.of(answer(solution), nodal).addTo(findings.readings());
    curves.putAll(Pictures.medium(problem.body(), scene.material()));
    int roots = problem.isExtended() ? 0 : problem.wave().realRoots().size();
    if (roots > 1) {
      findings.note(BoxCause.SEVERAL_WAVES.with(roots));
    } else if (roots == 1) {
      readFarField(new FarField(problem, solution), findings);
    }
  }

  private void readFarField(FarField far, Findings findings) {
    ComplexVector pattern = far.at(FarField.circle(far.angles(), problem.direction()));
    double power = far.power(pattern);
    findings
        .readings()
        .curves()
        .put(BoxColumns.FAR_FIELD, new Samples(far.angles(), pattern.re, pattern.im));
    findings.put(BoxColumns.RADIATED, power);
    PlaneWave incident = problem.incident().orElse(null);
    if (incident != null && problem.source().isPresent()) {
      findings.note(BoxCause.SOURCE_RADIATES.with());
    } else if (incident != null) {
      findings.put(BoxColumns.SCATTERING, power / Math.pow(incident.amplitude().abs(), 2));
      findings.put(BoxColumns.EXTINCTION, far.extinction(incident) + 0.0);
    }
  }
}

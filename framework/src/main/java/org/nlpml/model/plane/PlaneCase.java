package org.nlpml.model.plane;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nlpml.advice.PlaneCause;
import org.nlpml.data.Column;
import org.nlpml.data.Samples;
import org.nlpml.model.line.LineColumns;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.physics.plane.CartesianLayer;
import org.nlpml.physics.plane.FarField;
import org.nlpml.physics.plane.PlaneWave;
import org.nlpml.physics.plane.PosedPlane;
import org.nlpml.physics.plane.Scene;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.Wave;

/**
 * One case in the plane.
 *
 * @param used the layer that the method took in place of the problem's own, if it did
 */
record PlaneCase(
    Scene scene,
    Resolution resolution,
    PosedPlane problem,
    Optional<Layer> used,
    PlaneReferences references)
    implements PosedCase<PlaneProblem, PlaneSolution, TotalField> {
  /** Room for the pictures, whatever the method. */
  private static final long PICTURE_BYTES = 48L << 20;

  @Override
  public PlaneCase asSolved(PlaneSolution solution) {
    return new PlaneCase(scene, resolution, problem, solution.layer(), references);
  }

  @Override
  public void describe(double error, Findings findings) {
    Wave wave = problem.wave();
    LineColumns.put(wave, wave.ktilde(), resolution, findings);
    if (Double.isFinite(wave.cutoff())) {
      findings.put(LineColumns.K0, wave.cutoff() * scene.wave().k() / problem.k());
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
    problem.remark(findings::warn, findings::note);
    PlaneWarnings.ofGrid(problem, resolution, error, findings);
    layer.ifPresent(given -> PlaneWarnings.ofLayer(given, resolution, error, findings));
  }

  /** Errors are integrated at nine points a node, for a few fields at once. */
  @Override
  public long overhead(Discretization.Size size, boolean measured) {
    return PICTURE_BYTES + (measured ? size.bytes() / 2 : 0);
  }

  @Override
  public TotalField answer(PlaneSolution solution) {
    return new TotalField(solution, problem.planeWave(), problem.l());
  }

  /** With an incident wave the layer holds only a part of u, and is left out. */
  @Override
  public Samples nodal(PlaneSolution solution, Nodes nodes) {
    TotalField total = answer(solution);
    Function<Axis, double[]> along =
        axis -> {
          double[] own = nodes.covering(-problem.l(), problem.l(), solution.nodes(axis));
          return problem.incident().isPresent() ? total.domainNodes(axis) : own;
        };
    return PlanePictures.samples(total, along.apply(Axis.X), along.apply(Axis.Y));
  }

  @Override
  public Reference<TotalField> reference(ReferenceKind kind) {
    return references.of(scene, kind, problem, resolution);
  }

  @Override
  public Map<Column, Double> errors(PlaneSolution solution, TotalField reference) {
    return PlaneErrors.of(answer(solution), reference);
  }

  @Override
  public void read(
      PlaneSolution solution, Samples nodal, Optional<TotalField> reference, Findings findings) {
    Map<String, Samples> curves = findings.readings().curves();
    curves.putAll(PlanePictures.of(problem, answer(solution), reference));
    curves.put(LineColumns.DISPERSION, PlanePictures.dispersion(problem, scene.wave().k()));
    Peak.of(answer(solution), nodal).addTo(findings.readings());
    int roots = problem.wave().realRoots().size();
    if (roots > 1) {
      findings.note(PlaneCause.SEVERAL_WAVES.with(roots));
    } else if (roots == 1) {
      readFarField(new FarField(problem, solution), findings);
    }
  }

  private void readFarField(FarField far, Findings findings) {
    ComplexVector pattern = far.at(far.angles());
    double power = FarField.power(pattern);
    findings
        .readings()
        .curves()
        .put(PlaneColumns.FAR_FIELD, new Samples(far.angles(), pattern.re, pattern.im));
    findings.put(PlaneColumns.RADIATED, power);
    PlaneWave incident = problem.planeWave().orElse(null);
    if (incident != null && problem.source().isPresent()) {
      findings.note(PlaneCause.SOURCE_RADIATES.with());
    } else if (incident != null) {
      findings.put(PlaneColumns.SCATTERING, power / Math.pow(incident.amplitude().abs(), 2));
      findings.put(PlaneColumns.EXTINCTION, far.extinction(incident) + 0.0);
    }
  }
}

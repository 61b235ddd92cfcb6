package org.nlpml.model.plane;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.model.Outcome;
import org.nlpml.model.line.Assessment;
import org.nlpml.model.line.ErrorAudit;
import org.nlpml.model.line.LineColumns;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.physics.plane.CartesianLayer;
import org.nlpml.physics.plane.FarField;
import org.nlpml.physics.plane.PosedPlane;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneMethod;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;

/** Takes one posed case through its method, its reference and its far field. */
final class PlaneSolve {
  private final PlaneSettings settings;
  private final Resolution resolution;
  private final PosedPlane problem;
  private final PlaneMethod method;
  private final PlaneReferences references;
  private final PluginFault fault;

  PlaneSolve(
      PlaneSettings settings,
      Resolution resolution,
      PosedPlane problem,
      PlaneMethod method,
      PlaneReferences references) {
    this.settings = settings;
    this.resolution = resolution;
    this.problem = problem;
    this.method = method;
    this.references = references;
    fault = new PluginFault("discretization", settings.discretization());
  }

  Optional<Discretization.Size> size() {
    return fault.guard(() -> method.size(problem));
  }

  /** What can be read off the problem without solving it, in its own layer or the one used. */
  Readings described(Optional<Layer> used) {
    Readings readings = new Readings();
    Wave wave = problem.wave();
    wave.ktilde().ifPresent(root -> readings.put(LineColumns.KTILDE_RE, root.re() + 0.0));
    wave.ktilde().ifPresent(root -> readings.put(LineColumns.KTILDE_IM, root.im()));
    readings.put(LineColumns.REGIME, wave.isPropagating() ? "propagating" : "evanescent");
    resolution.meshSize().ifPresent(h -> readings.put(Column.H, h));
    if (Double.isFinite(wave.cutoff())) {
      readings.put(LineColumns.K0, wave.cutoff() * settings.scene().wave().k() / problem.k());
    }
    if (resolution.usesLayer()) {
      Layer layer = used.orElseGet(() -> problem.truncation().layer());
      readings.put(LineColumns.D, layer.thickness());
      readings.put(LineColumns.SIGMA0, layer.sigma0());
      readings.put(LineColumns.STRETCH, layer.stretch());
      if (wave.isPropagating() && layer instanceof CartesianLayer own) {
        readings.put(LineColumns.ABSORPTION, own.line().absorption());
        readings.put(LineColumns.PROFILE, own.line().profileName());
      }
    }
    problem.remark(readings.warnings()::add, readings.notes()::add);
    return readings;
  }

  Outcome outcome() {
    long start = System.nanoTime();
    PlaneSolution solution = fault.guard(() -> method.solve(problem));
    double seconds = (System.nanoTime() - start) / 1e9;
    Outcome outcome = fault.guard(() -> read(solution));
    outcome.readings().put(Column.SECONDS, seconds);
    return outcome;
  }

  private Outcome read(PlaneSolution solution) {
    TotalField total = new TotalField(solution, problem.planeWave(), problem.l());
    Samples nodal = PlanePictures.samples(total, nodes(total, Axis.X), nodes(total, Axis.Y));
    Readings readings = described(solution.layer());
    readings.warnings().addAll(solution.warnings());
    readings.put(Column.UNKNOWNS, (double) solution.unknowns());
    solution.errorEstimate().ifPresent(estimate -> readings.put(LineColumns.ESTIMATE, estimate));
    Optional<TotalField> reference =
        reference(readings).map(exact -> compare(total, exact, readings));
    readings.curves().putAll(PlanePictures.of(problem, total, reference));
    readings
        .curves()
        .put(
            LineColumns.DISPERSION, PlanePictures.dispersion(problem, settings.scene().wave().k()));
    Peak.of(total, nodal).addTo(readings);
    readFarField(solution, readings);
    if (!nodal.isFinite() || !readings.isFinite()) {
      throw fault.did("returned a solution with NaN or an infinity in it");
    }
    return new Outcome(readings, nodal, total);
  }

  /** With an incident wave the layer holds only a part of u, and is left out. */
  private double[] nodes(TotalField total, Axis axis) {
    double[] nodes = total.outgoing().nodes(axis);
    if (!Assessment.riseOver(nodes, -problem.l(), problem.l())) {
      throw fault.did("returned nodes that do not rise from -l or below to l or above");
    }
    return problem.incident().isPresent() ? total.domainNodes(axis) : nodes;
  }

  /** A solution is not lost for want of a reference. */
  private Optional<PlaneReferences.Exact> reference(Readings readings) {
    try {
      return settings.reference() == ReferenceKind.NONE
          ? Optional.empty()
          : Optional.of(references.of(settings, problem, resolution));
    } catch (UnsolvableException outOfReach) {
      readings
          .warnings()
          .add("no errors were measured, for want of a reference: " + outOfReach.getMessage());
      return Optional.empty();
    }
  }

  private TotalField compare(TotalField total, PlaneReferences.Exact exact, Readings readings) {
    TotalField reference =
        new TotalField(exact.outgoing(), exact.problem().planeWave(), problem.l());
    Map<Column, Double> errors = PlaneErrors.of(total, reference);
    errors.forEach(readings::put);
    double error = errors.getOrDefault(LineColumns.L2, 0.0);

    boolean same = settings.reference() == ReferenceKind.EXACT;
    ErrorAudit audit =
        new ErrorAudit(
            error,
            exact.accuracy(),
            same ? resolution.tolerance() : OptionalDouble.empty(),
            total.outgoing().errorEstimate());
    if (same && total.outgoing().warnings().isEmpty()) {
      audit.ofMethod(readings);
    }
    audit.ofReference(readings, false);
    return reference;
  }

  private void readFarField(PlaneSolution solution, Readings readings) {
    int roots = problem.wave().realRoots().size();
    if (roots > 1) {
      readings
          .notes()
          .add("there is no single far field, since " + roots + " waves travel at this k");
    }
    if (roots != 1) {
      return;
    }
    FarField far = new FarField(problem, solution);
    ComplexVector pattern = far.at(far.angles());
    readings
        .curves()
        .put(PlaneColumns.FAR_FIELD, new Samples(far.angles(), pattern.re, pattern.im));
    readings.put(PlaneColumns.RADIATED, FarField.power(pattern));
    problem
        .planeWave()
        .ifPresent(
            incident -> {
              if (problem.source().isPresent()) {
                readings.notes().add("there are no cross sections, since the source radiates too");
              } else {
                readings.put(
                    PlaneColumns.SCATTERING,
                    FarField.power(pattern) / Math.pow(incident.amplitude().abs(), 2));
                readings.put(PlaneColumns.EXTINCTION, far.extinction(incident) + 0.0);
              }
            });
  }
}

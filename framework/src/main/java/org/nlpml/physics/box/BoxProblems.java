package org.nlpml.physics.box;

import java.util.Map;
import java.util.Optional;
import org.nlpml.advice.BoxCause;
import org.nlpml.advice.LatticeCause;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.GridFunction;
import org.nlpml.support.Lazy;
import org.nlpml.support.Progress;

/** Builds the problems of cases in the plane and in space. */
public final class BoxProblems {
  private final Bodies bodies;
  private final Lazy<Truncations> truncations;

  public BoxProblems(Bodies bodies) {
    this.bodies = bodies;
    truncations = new Lazy<>(() -> new Truncations(bodies.lines));
  }

  /**
   * Checks the kernel, the profile, the source and the density, each on its own.
   *
   * @param lattice of the method, if that works on one
   * @throws InvalidSettingException if one of them is not admissible
   */
  public void validate(Scene scene, LayerSettings pml, Optional<Resolution> lattice) {
    if (source(scene).isEmpty() && scene.incident().isEmpty()) {
      throw new InvalidSettingException("source", BoxCause.NO_SOURCE.with());
    }
    var unused = bodies.body(scene.material(), Progress.SILENT);
    if (scene.incident().isPresent() && scene.material().fabric().extended()) {
      throw new InvalidSettingException("incident", LatticeCause.EXTENDED_INCIDENT.with());
    }
    lattice.ifPresent(
        resolution ->
            PosedLattice.validate(
                () -> problem(scene, pml, resolution, Progress.SILENT).lattice()));
    if (lattice.isEmpty()
        && pml.continuation().filter(way -> way != Continuation.ANALYTIC).isPresent()) {
      throw new InvalidSettingException("pml.continuation", BoxCause.ALWAYS_ANALYTIC.with());
    }
    if (pml.profile().isPresent() || pml.stretchProfile().isPresent()) {
      truncations.get().validate(scene.material().l(), pml);
    }
  }

  /** The dispersion relation of a radial kernel. */
  public Dispersion wave(WaveSettings settings, int dimensions) {
    return bodies.lines.wave(
        new WaveSettings(
            bodies.projected(settings.kernel(), dimensions), settings.k(), settings.delta()));
  }

  private Optional<FittedSurface> source(Scene scene) {
    return bodies.data(
        "source", scene.source(), scene.material().l(), scene.material().stiffness());
  }

  /**
   * The problem of a scene. Its layer is chosen when a method first asks for it.
   *
   * @throws UnsolvableException if it has no solution
   */
  public PosedBox problem(
      Scene scene, LayerSettings pml, Resolution resolution, Progress progress) {
    Material material = scene.material();
    PosedBody body = bodies.body(material, progress);
    double k = scene.k() * Math.sqrt(body.outsideDensity() / material.stiffness());
    WaveSettings settings =
        new WaveSettings(
            bodies.projected(material.kernel(), material.dimensions()), k, material.delta());
    Dispersion wave = bodies.lines.wave(settings);
    if (scene.incident().isPresent() && !wave.isPropagating()) {
      throw BoxCause.NO_INCIDENT_WAVE.refusal(wave.cutoff() * scene.k() / k);
    }
    body.contrast()
        .filter(contrast -> !material.fabric().changesBonds())
        .flatMap(contrast -> contrast.crossing(wave.symbolAtInfinity() / (k * k) - 1))
        .ifPresent(
            place -> {
              throw BoxCause.INNER_CUTOFF.refusal(place);
            });
    Map<String, GridFunction> data =
        source(scene).map(fit -> Map.<String, GridFunction>of("source", fit)).orElse(Map.of());
    return new PosedBox(
        scene,
        k,
        wave,
        body.on(
            medium -> PosedLattice.atFrequency(medium, resolution, data, bodies.lines, pml, wave)),
        source(scene),
        posed -> truncations.get().of(posed, settings, pml, resolution));
  }
}

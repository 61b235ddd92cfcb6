package org.nlpml.physics.box;

import java.util.Optional;
import org.nlpml.advice.BoxCause;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.WaveSettings;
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
   * @throws InvalidSettingException if one of them is not admissible
   */
  public void validate(Scene scene, LayerSettings pml) {
    if (source(scene).isEmpty() && scene.incident().isEmpty()) {
      throw new InvalidSettingException("source", BoxCause.NO_SOURCE.with());
    }
    var unused = bodies.body(scene.material(), Progress.SILENT);
    if (pml.continuation().filter(way -> way != Continuation.ANALYTIC).isPresent()) {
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
        .flatMap(contrast -> contrast.crossing(wave.symbolAtInfinity() / (k * k) - 1))
        .ifPresent(
            place -> {
              throw BoxCause.INNER_CUTOFF.refusal(place);
            });
    return new PosedBox(
        scene,
        k,
        wave,
        body,
        source(scene),
        posed -> truncations.get().of(posed, settings, pml, resolution));
  }
}

package org.nlpml.physics.plane;

import java.util.Optional;
import org.nlpml.advice.PlaneCause;
import org.nlpml.formula.Surface;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Lazy;
import org.nlpml.support.Memo;
import org.nlpml.support.Progress;

/** Builds the problems of cases in the plane, sharing what neighbours in a sweep have in common. */
public final class PlaneProblems {
  private record Data(Configured<Surface> formula, double l, double unit) {}

  private final Problems lines = new Problems();
  private final Memo<Configured<Kernel>, ProjectedKernel> kernels = new Memo<>(32);
  private final Memo<Data, FittedSurface> sources = new Memo<>(16);
  private final Memo<Data, Density> densities = new Memo<>(16);
  private final Lazy<Truncations> truncations = new Lazy<>(() -> new Truncations(lines));

  /**
   * Checks the kernel, the profile, the source and the density, each on its own.
   *
   * @throws InvalidSettingException if one of them is not admissible
   */
  public void validate(Scene scene, LayerSettings pml) {
    boolean dark = source(scene).isEmpty() && scene.incident().isEmpty();
    if (dark) {
      throw new InvalidSettingException("source", PlaneCause.NO_SOURCE.with());
    }
    var unused = density(scene);
    if (pml.continuation().filter(way -> way != Continuation.ANALYTIC).isPresent()) {
      throw new InvalidSettingException("pml.continuation", PlaneCause.ALWAYS_ANALYTIC.with());
    }
    kernel(scene.wave().kernel());
    if (pml.profile().isPresent() || pml.stretchProfile().isPresent()) {
      truncations.get().validate(scene.l(), pml);
    }
  }

  /** The dispersion relation in the plane. */
  public Dispersion wave(WaveSettings settings) {
    return lines.wave(projected(settings));
  }

  private WaveSettings projected(WaveSettings settings) {
    Configured<Kernel> radial = settings.kernel();
    return new WaveSettings(
        new Configured<>(radial.name(), "projected " + radial.identity(), kernel(radial)),
        settings.k(),
        settings.delta());
  }

  private ProjectedKernel kernel(Configured<Kernel> radial) {
    return kernels.of(radial, ProjectedKernel::new);
  }

  private Optional<FittedSurface> source(Scene scene) {
    return scene
        .source()
        .filter(formula -> !formula.plugin().isZero())
        .map(
            formula ->
                sources.of(
                    new Data(formula, scene.l(), scene.stiffness()),
                    key -> new FittedSurface("source", key.formula.plugin(), key.l, 0, key.unit)))
        .filter(fit -> !fit.isZero());
  }

  private Density density(Scene scene) {
    return scene
        .density()
        .map(
            formula ->
                densities.of(
                    new Data(formula, scene.l(), 1),
                    key -> Density.of(key.formula.plugin(), key.l)))
        .orElse(Density.UNIT);
  }

  /**
   * The problem of a scene. Its layer is chosen when a method first asks for it.
   *
   * @throws UnsolvableException if it has no solution
   */
  public PosedPlane problem(
      Scene scene, LayerSettings pml, Resolution resolution, Progress progress) {
    Density density = density(scene);
    double k = scene.wave().k() * Math.sqrt(density.outside() / scene.stiffness());
    WaveSettings settings =
        projected(new WaveSettings(scene.wave().kernel(), k, scene.wave().delta()));
    Dispersion wave = lines.wave(settings);
    if (scene.incident().isPresent() && !wave.isPropagating()) {
      throw PlaneCause.NO_INCIDENT_WAVE.refusal(wave.cutoff() * scene.wave().k() / k);
    }
    density
        .contrast()
        .flatMap(contrast -> contrast.crossing(wave.symbolAtInfinity() / (k * k) - 1))
        .ifPresent(
            place -> {
              throw PlaneCause.INNER_CUTOFF.refusal(place);
            });
    return new PosedPlane(
        scene,
        k,
        wave,
        kernel(scene.wave().kernel()),
        source(scene),
        density.contrast(),
        posed -> truncations.get().of(posed, settings, pml, resolution),
        progress);
  }
}

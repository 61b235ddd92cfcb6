package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nlpml.advice.Advice;
import org.nlpml.advice.DataCause;
import org.nlpml.advice.KernelCause;
import org.nlpml.advice.LayerCause;
import org.nlpml.advice.SolveCause;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;

/**
 * What a user should know of a problem. A warning puts the result at risk, and gives the remedy. A
 * mere forecast of trouble becomes a note once the error is known to be small.
 */
public final class Warnings {
  /** An error that is known to be below this clears a grid and a layer of suspicion. */
  private static final double SMALL = 1e-4;

  /** Within this share of k0 the solution is over 25 times as sensitive to μ as far from it. */
  private static final double NEAR_CUTOFF = 0.02;

  private final Optional<FittedSource> source;
  private final Resolution resolution;
  private final Dispersion wave;
  private final StretchedLayer layer;
  private final double error;
  private final List<Advice> found = new ArrayList<>();
  private final List<Advice> notes = new ArrayList<>();

  /** Judges a wave and its layer, such as those of one side of a medium. */
  public Warnings(
      Dispersion wave,
      StretchedLayer layer,
      Optional<FittedSource> source,
      Resolution resolution,
      double error) {
    this.wave = wave;
    this.layer = layer;
    this.source = source;
    this.resolution = resolution;
    this.error = error;
    ofWave();
    source.ifPresent(this::ofSource);
    if (resolution.meshSize().isPresent()) {
      ofGrid();
    }
    if (resolution.usesLayer()) {
      ofLayer();
    }
  }

  /** Judges a problem whose solution has this relative error; NaN if that is not known. */
  public static Warnings of(TruncatedProblem problem, Resolution resolution, double error) {
    return new Warnings(
        problem.wave(), problem.layer(), Optional.of(problem.source()), resolution, error);
  }

  /** The same for a layer alone. */
  public static Warnings of(StretchedLayer layer, Resolution resolution, double error) {
    return new Warnings(layer.wave(), layer, Optional.empty(), resolution, error);
  }

  public List<Advice> warnings() {
    return List.copyOf(found);
  }

  public List<Advice> notes() {
    return List.copyOf(notes);
  }

  private void add(boolean atRisk, Advice advice) {
    (atRisk ? found : notes).add(atRisk ? advice : advice.fact());
  }

  private void forecast(Advice advice) {
    add(!(error <= resolution.tolerance().orElse(SMALL)), advice);
  }

  private void ofWave() {
    double gap = Math.abs(wave.k() / wave.cutoff() - 1);
    if (gap < NEAR_CUTOFF) {
      // A method that picks its own mesh says itself when the cutoff defeats it.
      add(
          resolution.meshSize().isPresent() && !(error < 1e-2),
          KernelCause.NEAR_CUTOFF.with(100 * gap, wave.cutoff()));
    }
    if (wave.ktilde().isEmpty()) {
      notes.add(
          (resolution.usesLayer() ? LayerCause.BUFFER_BY_KERNEL : KernelCause.ROOT_OUT_OF_REACH)
              .with());
    }
  }

  private void ofSource(FittedSource given) {
    double cut = given.cutOff();
    if (cut > 1e-8) {
      add(cut > resolution.tolerance().orElse(0), DataCause.SOURCE_CUT_OFF.with(cut));
    }
    given.lobe().ifPresent(x -> found.add(DataCause.SOURCE_LOBE.with(x)));
    FormulaFit.Cancelling cancelling = given.cancelling();
    if (cancelling.noise() > 1e-13) {
      add(
          cancelling.noise() > resolution.tolerance().orElse(1e-9),
          DataCause.SOURCE_CANCELS.with(cancelling.noise(), cancelling.place()));
    }
    if (resolution.meshSize().isPresent() && given.innerJump() > 1e-8) {
      found.add(DataCause.SOURCE_JUMPS.with());
    }
  }

  private void ofGrid() {
    double spacing = resolution.spacing();
    double h = resolution.meshSize().orElseThrow();
    if (wave.isPropagating()) {
      double ktilde = wave.wavenumber();
      double needed = resolution.nodesPerWavelength();
      if (resolution.order() <= 2) {
        // A second-order wave drifts by k̃l (k̃h)²/24 across the domain: keep that under 0.3.
        needed = Math.max(needed, 2 * Math.PI * Math.sqrt(ktilde * layer.start() / 7.2));
      }
      double given = 2 * Math.PI / (ktilde * spacing);
      Resolution.ifCoarser(h, h * given / needed)
          .ifPresent(remedy -> forecast(SolveCause.COARSE_FOR_WAVE.with(ktilde, given, remedy)));
    }
    double roughness =
        source.map(given -> Math.max(given.wavenumber(), 0.5 / given.thinnestStep())).orElse(0.0)
            * spacing;
    Resolution.ifCoarser(h, 0.5 * h / roughness)
        .ifPresent(remedy -> forecast(SolveCause.COARSE_FOR_SOURCE.with(remedy)));
  }

  private void ofLayer() {
    double reflection = layer.reflection();

    if (!wave.isPropagating()) {
      double echo =
          reflection
              * wave.ktilde()
                  .flatMap(root -> source.map(given -> given.arrival(root.im())))
                  .orElse(1.0);
      double allowed = Math.max(1e-12, resolution.tolerance().orElse(1e-6));
      if (echo > allowed) {
        add(!(error <= allowed), LayerCause.THIN_BUFFER.with(echo));
      }
      return;
    }
    double harmless =
        Math.max(
            1e-12,
            resolution.tolerance().orElse(Math.max(1e-6, 10 * resolution.goal(wave.wavenumber()))));
    double roundTrip = Math.exp(-2 * layer.absorption());
    // Once a tolerance is missed by much more, the wall is not the cause.
    if (roundTrip > harmless && !(resolution.tolerance().isPresent() && error > 30 * roundTrip)) {
      found.add(LayerCause.TOO_WEAK.with(roundTrip));
    }

    if (layer.tailError() > harmless) {
      boolean matched = layer.continuation() == Continuation.ANALYTIC;
      add(
          !(error <= harmless),
          (matched ? LayerCause.TAIL_CUT : LayerCause.TAIL_CUT_UNMATCHED).with(layer.tailError()));
    }
    if (layer.hasIdleStretchProfile()) {
      notes.add(LayerCause.IDLE_STRETCH_PROFILE.with());
    }
    if (layer.continuation() == Continuation.NONE) {
      found.add(LayerCause.NOT_MATCHED.with());
    } else if (layer.continuation() == Continuation.RESCALED) {
      ofRescaled(reflection - roundTrip - layer.tailError() > harmless);
    } else if (layer.sigma0() > 0 && !wave.dampsEveryMode(layer.steepest())) {
      forecast(LayerCause.AMPLIFIES_MODE.with(Math.toDegrees(layer.steepest())));
    }
    if (layer.isStretched() && resolution.meshSize().isPresent()) {
      ofAbruptness();
    }
  }

  private void ofRescaled(boolean abrupt) {
    if (error > resolution.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      // The method has measured the layer and said so; a second figure would only contradict it.
      add(abrupt, (abrupt ? LayerCause.RESCALED_ABRUPT : LayerCause.RESCALED).with());
    } else if (wave.k() > 0.995 * wave.backwardFrom()) {
      add(
          resolution.meshSize().isPresent() && !(error <= SMALL),
          LayerCause.RESCALED_NEAR_BACKWARD.with(wave.backwardFrom()));
    } else {
      add(abrupt, LayerCause.RESCALED_REFLECTS.with(layer.reflection()));
    }
  }

  private void ofAbruptness() {
    double spacing = resolution.spacing();
    double acting =
        layer.depthWhere(x -> wave.wavenumber() * layer.stretched(x).minus(x).abs() > 3);
    double change = 0;
    for (double depth = 0; depth < acting; depth += Math.max(spacing, depth / 20)) {
      double x = layer.start() + depth;
      change = Math.max(change, layer.omega(x + spacing).over(layer.omega(x)).minus(1).abs());
    }
    if (acting < 4 * spacing || change > 0.25) {
      forecast(LayerCause.ABRUPT_FOR_GRID.with(100 * change));
    }
    double alive = layer.depthWhere(x -> wave.wavenumber() * layer.stretched(x).im() > 7);
    Complex omega = layer.omega(layer.start() + alive);
    double turns = omega.im() * spacing / (wave.delta() * wave.kernel().scale());
    if (layer.continuation() == Continuation.ANALYTIC
        && omega.arg() > Math.toRadians(75)
        && omega.im() > 10
        && turns > 1) {
      forecast(LayerCause.OSCILLATES.with(Math.toDegrees(omega.arg())));
    }
  }
}

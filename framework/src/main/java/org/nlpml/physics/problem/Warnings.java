package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/**
 * What a user should know of a problem. A warning puts the result at risk, and gives the mend. A
 * mere forecast of trouble becomes a note once the error is known to be small.
 */
public final class Warnings {
  /** An error that is known to be below this clears a grid and a layer of suspicion. */
  private static final double SMALL = 1e-4;

  private final Optional<FittedSource> source;
  private final Resolution resolution;
  private final Dispersion wave;
  private final StretchedLayer layer;
  private final double error;
  private final List<String> found = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Warnings(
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
  }

  /** Judges a problem whose solution has this relative error; NaN if that is not known. */
  public static Warnings of(TruncatedProblem problem, Resolution resolution, double error) {
    return of(problem.wave(), problem.layer(), Optional.of(problem.source()), resolution, error);
  }

  /** The same for one side of a medium. */
  public static Warnings of(
      Dispersion wave,
      StretchedLayer layer,
      Optional<FittedSource> source,
      Resolution resolution,
      double error) {
    Warnings warnings = new Warnings(wave, layer, source, resolution, error);
    warnings.ofWave();
    source.ifPresent(warnings::ofSource);
    if (resolution.meshSize().isPresent()) {
      warnings.ofGrid();
    }
    if (resolution.usesLayer()) {
      warnings.ofLayer();
    }
    return warnings;
  }

  public List<String> warnings() {
    return List.copyOf(found);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void add(boolean atRisk, String fact, String mend) {
    (atRisk ? found : notes).add(atRisk ? fact + "; " + mend : fact);
  }

  private void forecast(String fact, String mend) {
    add(!(error <= resolution.tolerance().orElse(SMALL)), fact, mend);
  }

  private void ofWave() {
    double gap = Math.abs(wave.k() / wave.cutoff() - 1);
    if (gap < 0.02) {
      // A method that picks its own mesh says itself when the cutoff defeats it.
      add(
          resolution.meshSize().isPresent() && !(error < 1e-2),
          "k is within "
              + Numbers.rounded(100 * gap, 2)
              + "% of the cutoff k0 = "
              + Numbers.rounded(wave.cutoff(), 6)
              + ", where the solution is large and sensitive",
          "refine the grid, or move k or δ");
    }
    if (wave.ktilde().isEmpty()) {
      notes.add(
          "the complex root k̃ is out of reach of the kernel's integral"
              + (resolution.usesLayer()
                  ? ", so the buffer is sized by the kernel's own decay"
                  : ""));
    }
  }

  private void ofSource(FittedSource given) {
    double cut = given.cutOff();
    if (cut > 1e-8) {
      add(
          cut > resolution.tolerance().orElse(0),
          "the source is cut off at ±l, where it is "
              + Numbers.rounded(cut, 2)
              + " of its peak, so the solution jumps there and rates may drop",
          "raise l or narrow the source");
    }
    given
        .lobe()
        .ifPresent(
            x ->
                found.add(
                    "the source has a lobe near x = "
                        + Numbers.brief(x)
                        + ", beyond the domain, which is left out; raise l"));
    FormulaFit.Cancelling cancelling = given.cancelling();
    if (cancelling.noise() > 1e-13) {
      add(
          cancelling.noise() > resolution.tolerance().orElse(1e-9),
          "the source's formula has rounding noise of "
              + Numbers.rounded(cancelling.noise(), 1)
              + ", most of it near x = "
              + Numbers.rounded(cancelling.place(), 2)
              + ", where its terms cancel, so it was evaluated with twice the digits",
          "that cannot mend a rounded constant, so write it without the cancellation");
    }
    if (resolution.meshSize().isPresent() && given.innerJump() > 1e-8) {
      found.add(
          "the source jumps inside the domain, so rates may drop; smooth it, or use a"
              + " discretization with a tolerance");
    }
  }

  private void ofGrid() {
    double spacing = resolution.spacing();
    double h = resolution.meshSize().orElseThrow();
    if (wave.isPropagating()) {
      double ktilde = wave.wavenumber();
      double needed = resolution.order() <= 2 ? 12 : resolution.order() <= 4 ? 8 : 5;
      if (resolution.order() <= 2) {
        // A second-order wave drifts by k̃l (k̃h)²/24 across the domain: keep that under 0.3.
        needed = Math.max(needed, 2 * Math.PI * Math.sqrt(ktilde * layer.start() / 7.2));
      }
      double given = 2 * Math.PI / (ktilde * spacing);
      Resolution.ifCoarser(h, h * given / needed)
          .ifPresent(
              mend ->
                  forecast(
                      "the grid is too coarse for k̃ = "
                          + Numbers.brief(ktilde)
                          + ", with "
                          + Numbers.rounded(given, 2)
                          + " nodes per wavelength",
                      mend));
    }
    double roughness =
        source.map(given -> Math.max(given.wavenumber(), 0.5 / given.thinnestStep())).orElse(0.0)
            * spacing;
    Resolution.ifCoarser(h, 0.5 * h / roughness)
        .ifPresent(mend -> forecast("the grid is too coarse for the source", mend));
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
        add(
            !(error <= allowed),
            "the buffer is too thin: its wall may cause an error of " + Numbers.rounded(echo, 2),
            "raise pml.d");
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
      found.add(
          "the layer is too weak: "
              + Numbers.rounded(roundTrip, 2)
              + " of the wave comes back from its wall; raise pml.sigma0 or pml.d, or leave them"
              + " out");
    }

    if (layer.tailEcho() > harmless) {
      add(
          !(error <= harmless),
          "the wall cuts off the kernel's long tail, which may cause an error of "
              + Numbers.rounded(layer.tailEcho(), 2),
          layer.continuation() == Continuation.ANALYTIC
              ? "raise pml.stretch or pml.d, or leave the pml keys out"
              : "raise pml.d, or use discretization: fourier");
    }
    if (layer.hasIdleStretchProfile()) {
      notes.add("pml.stretch_profile has no effect, since the stretch is 0");
    }
    if (layer.continuation() == Continuation.NONE) {
      found.add(
          "with continuation: none the layer is not matched and the solution is wrong; leave the"
              + " key out for a real PML");
    } else if (layer.continuation() == Continuation.RESCALED) {
      ofRescaled(reflection - roundTrip - layer.tailEcho() > harmless);
    } else if (layer.sigma0() > 0 && !wave.dampsEveryMode(layer.steepest())) {
      forecast(
          "at arg ω = "
              + LayerChoice.degrees(layer.steepest())
              + " the layer amplifies a complex mode of the kernel",
          "raise pml.stretch, or leave it out");
    }
    if (layer.isStretched() && resolution.meshSize().isPresent()) {
      ofAbruptness();
    }
  }

  private void ofRescaled(boolean abrupt) {
    String fact = "the rescaled layer is approximate, not perfectly matched";
    String mend = "raise pml.d, take a smoother profile, or use discretization: fourier";
    if (error > resolution.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      // The method has measured the layer and said so; a second figure would only contradict it.
      add(abrupt, fact + (abrupt ? ", and it is too abrupt" : ""), mend);
    } else if (wave.k() > 0.995 * wave.backwardFrom()) {
      add(
          resolution.meshSize().isPresent() && !(error <= SMALL),
          fact
              + ", and so near the backward waves, which start at k = "
              + Numbers.rounded(wave.backwardFrom(), 6)
              + ", its reflection cannot be forecast",
          "use discretization: fourier");
    } else {
      add(
          abrupt,
          fact + ": it may reflect about " + Numbers.rounded(layer.reflection(), 2),
          "it is too abrupt, so " + mend);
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
      forecast(
          "the layer is too abrupt for the grid: ω changes by "
              + Numbers.rounded(100 * change, 2)
              + "% from one node to the next",
          "raise pml.d, weaken the layer or lower h");
    }
    double alive = layer.depthWhere(x -> wave.wavenumber() * layer.stretched(x).im() > 7);
    Complex omega = layer.omega(layer.start() + alive);
    double turns = omega.im() * spacing / (wave.delta() * wave.kernel().scale());
    if (layer.continuation() == Continuation.ANALYTIC
        && omega.arg() > Math.toRadians(75)
        && omega.im() > 10
        && turns > 1) {
      forecast(
          "at arg ω = "
              + LayerChoice.degrees(omega.arg())
              + " the stretched kernel oscillates between the nodes, which can reflect the wave",
          "raise pml.stretch or pml.d, or leave them out");
    }
  }
}

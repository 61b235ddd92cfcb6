package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.List;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/** What a user should know of a problem before trusting its solution, each with its mend. */
public final class Warnings {
  private final TruncatedProblem problem;
  private final Resolution resolution;
  private final Dispersion wave;
  private final StretchedLayer layer;
  private final List<String> found = new ArrayList<>();

  private Warnings(TruncatedProblem problem, Resolution resolution) {
    this.problem = problem;
    this.resolution = resolution;
    wave = problem.wave();
    layer = problem.layer();
  }

  public static List<String> of(TruncatedProblem problem, Resolution resolution) {
    Warnings warnings = new Warnings(problem, resolution);
    warnings.ofWave();
    warnings.ofSource();
    if (resolution.meshSize().isPresent()) {
      warnings.ofGrid();
    }
    if (resolution.usesLayer()) {
      warnings.ofLayer();
    }
    return warnings.found;
  }

  private void ofWave() {
    double gap = Math.abs(wave.k() / wave.cutoff() - 1);
    if (gap < 0.02) {
      found.add(
          "k is within "
              + Numbers.rounded(100 * gap, 2)
              + "% of the cutoff k0 = "
              + Numbers.rounded(wave.cutoff(), 6)
              + ", where the solution is large and sensitive; refine the grid, or move k or δ");
    }
    if (wave.ktilde().isEmpty()) {
      found.add(
          "the complex root k̃ is out of reach of the kernel's integral, so the buffer is sized by"
              + " the kernel's own decay; a closed-form symbol would give k̃");
    }
  }

  private void ofSource() {
    double cut = problem.source().cutOff();
    if (cut > 1e-8) {
      found.add(
          "the source is cut off at ±l, where it is "
              + Numbers.rounded(cut, 2)
              + " of its peak, so the solution jumps there and rates may drop; raise l or narrow"
              + " the source");
    }
    if (resolution.meshSize().isPresent() && problem.source().innerJump() > 1e-8) {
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
        needed = Math.max(needed, 2 * Math.PI * Math.sqrt(ktilde * problem.l() / 7.2));
      }
      double given = 2 * Math.PI / (ktilde * spacing);
      if (given < needed) {
        found.add(
            "the grid is too coarse for k̃ = "
                + Numbers.brief(ktilde)
                + ", with "
                + Numbers.rounded(given, 2)
                + " nodes per wavelength; take h below "
                + Numbers.rounded(h * given / needed, 2));
      }
    }
    double roughness = problem.source().wavenumber() * spacing;
    if (roughness > 0.5) {
      found.add(
          "the grid is too coarse for the source; take h below "
              + Numbers.rounded(0.5 * h / roughness, 2));
    }
  }

  private void ofLayer() {
    double reflection = layer.reflection();

    if (!wave.isPropagating()) {
      double error =
          reflection * wave.ktilde().map(root -> problem.source().arrival(root.im())).orElse(1.0);
      if (error > Math.max(1e-12, resolution.tolerance().orElse(1e-6))) {
        found.add(
            "the buffer is too thin: its wall may cause an error of "
                + Numbers.rounded(error, 2)
                + "; raise pml.d");
      }
      return;
    }
    double harmless =
        Math.max(
            1e-12,
            resolution.tolerance().orElse(Math.max(1e-6, 10 * resolution.goal(wave.wavenumber()))));
    double roundTrip = Math.exp(-2 * layer.absorption());
    if (roundTrip > harmless) {
      found.add(
          "the layer is too weak: "
              + Numbers.rounded(roundTrip, 2)
              + " of the wave comes back from its wall; raise pml.sigma0 or pml.d, or leave them"
              + " out");
    }

    if (layer.continuation() == Continuation.NONE) {
      found.add(
          "with continuation: none the layer is not matched and the solution is wrong; leave the"
              + " key out for a real PML");
    } else if (layer.continuation() == Continuation.RESCALED) {
      found.add(
          "the rescaled layer is approximate, not perfectly matched: it may reflect about "
              + Numbers.rounded(reflection, 2)
              + (reflection - roundTrip > harmless
                  ? "; it is too abrupt, so raise pml.d, take a smoother profile, or use"
                      + " discretization: fourier"
                  : ""));
    } else if (layer.sigma0() > 0 && !wave.dampsEveryMode(layer.extreme().arg())) {
      found.add(
          "at arg ω = "
              + LayerChoice.degrees(layer.extreme().arg())
              + " the layer amplifies a complex mode of the kernel; raise pml.stretch, or leave it"
              + " out");
    }
    if (layer.isStretched() && resolution.meshSize().isPresent()) {
      ofAbruptness();
    }
  }

  private void ofAbruptness() {
    double spacing = resolution.spacing();
    double acting =
        layer.depthWhere(x -> wave.wavenumber() * layer.stretched(x).minus(x).abs() > 3);
    double change = 0;
    for (double depth = 0; depth < acting; depth += Math.max(spacing, depth / 20)) {
      double x = problem.l() + depth;
      change = Math.max(change, layer.omega(x + spacing).over(layer.omega(x)).minus(1).abs());
    }
    if (acting < 4 * spacing || change > 0.25) {
      found.add(
          "the layer is too abrupt for the grid: ω changes by "
              + Numbers.rounded(100 * change, 2)
              + "% from one node to the next; raise pml.d, weaken the layer or lower h");
    }
    double alive = layer.depthWhere(x -> wave.wavenumber() * layer.stretched(x).im() > 7);
    Complex omega = layer.omega(problem.l() + alive);
    double turns = omega.im() * spacing / (problem.delta() * wave.kernel().scale());
    if (layer.continuation() == Continuation.ANALYTIC
        && omega.arg() > Math.toRadians(75)
        && omega.im() > 10
        && turns > 1) {
      found.add(
          "at arg ω = "
              + LayerChoice.degrees(omega.arg())
              + " the stretched kernel oscillates between the nodes, which can reflect the wave;"
              + " raise pml.stretch or pml.d, or leave them out");
    }
  }
}

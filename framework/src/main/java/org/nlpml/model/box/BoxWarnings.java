package org.nlpml.model.box;

import java.util.Set;
import org.nlpml.advice.BoxCause;
import org.nlpml.advice.Cause;
import org.nlpml.advice.LayerCause;
import org.nlpml.advice.SolveCause;
import org.nlpml.physics.box.CartesianLayer;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.procedure.Findings;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Layer;

/**
 * What a case's grid and layer give reason to say. The line's rules hold for each axis of the
 * layer. Two are sharper here, since a wave may be shorter inside, and meets the layer obliquely.
 */
final class BoxWarnings {
  /** An error that is known to be below this clears a grid of suspicion. */
  private static final double SMALL = 1e-4;

  /** What a wall may send back, if no tolerance says. */
  private static final double HARMLESS = 1e-6;

  private static final Set<Cause> SHARPER_HERE =
      Set.of(SolveCause.COARSE_FOR_WAVE, LayerCause.TOO_WEAK, LayerCause.THIN_BUFFER);

  private BoxWarnings() {}

  static void ofGrid(BoxProblem problem, Resolution resolution, double error, Findings findings) {
    if (resolution.meshSize().isPresent()) {
      double h = resolution.meshSize().getAsDouble();
      double given = 2 * Math.PI / (problem.wavenumber() * resolution.spacing());
      Resolution.ifCoarser(h, h * given / resolution.nodesPerWavelength())
          .map(remedy -> BoxCause.COARSE_FOR_WAVE.with(given, remedy))
          .ifPresent(advice -> findings.say(!(error <= SMALL), advice));
    }
  }

  static void ofLayer(Layer layer, Resolution resolution, double error, Findings findings) {
    double harmless = resolution.tolerance().orElse(HARMLESS);
    if (layer.reflection() > harmless) {
      findings.say(!(error <= harmless), BoxCause.WEAK_LAYER.with(layer.reflection()));
    }
    if (layer instanceof CartesianLayer own) {
      Warnings axis = Warnings.of(own.line(), resolution, error);
      axis.warnings().stream()
          .filter(advice -> !SHARPER_HERE.contains(advice.cause()))
          .forEach(findings::warn);
    }
  }
}

package org.nlpml.model.medium;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.VanishingHorizon;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.support.Memo;

/** What errors are measured against in a medium: solutions by a method with no layer. */
@Singleton
final class MediumReferences {

  private final Media media;
  private final Procedure procedure;
  private final Memo<Media.Posed, Solution> solved = new Memo<>(6);

  @Inject
  MediumReferences(Media media, Procedure procedure) {
    this.media = media;
    this.procedure = procedure;
  }

  /** A hundred times as accurate as the case asks for, and so on another mesh than any case's. */
  Solution of(ReferenceKind kind, Media.Posed posed) {
    double tolerance =
        posed.resolution().order() > 2
            ? 1e-12
            : Math.max(1e-13, Math.min(1e-10, posed.resolution().tolerance().orElse(1) / 100));
    boolean local = kind == ReferenceKind.LOCAL;
    double k = posed.wave().k();
    // A horizon so small that its effect, of first order at a jump of the stiffness, is rounding.
    double vanishing = 1e-16 * Math.min(posed.source().l(), 1 / k);
    Media.Posed bare =
        new Media.Posed(
            local
                ? new WaveSettings(VanishingHorizon.kernel(posed.wave().kernel()), k, vanishing)
                : posed.wave(),
            posed.source(),
            LayerSettings.AUTOMATIC,
            local ? posed.medium().withUniformHorizon() : posed.medium(),
            posed.incident(),
            Procedure.withoutLayer(tolerance));
    // A wider margin keeps it apart from a case that is solved by the same method.
    return solved.get(
        bare,
        () ->
            procedure.exact(
                ProblemType.MEDIUM, media.problem(bare).withThickerLayers(), tolerance, false));
  }
}

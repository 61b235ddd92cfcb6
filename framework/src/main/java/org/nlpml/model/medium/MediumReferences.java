package org.nlpml.model.medium;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Names;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Memo;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/** What errors are measured against in a medium: solutions by the method with no layer. */
final class MediumReferences {
  /** Any kernel has the same local limit. */
  private static final Configured<Kernel> ANY_KERNEL =
      new Configured<>("local", "the local limit", r -> Math.exp(-r * r));

  /** The problem that a kind of reference solves, in place of a case's own. */
  @FunctionalInterface
  interface Limit {
    Media.Posed of(Media.Posed posed);
  }

  private final Map<ReferenceKind, Limit> limits;
  private final Media media;
  private final Catalog catalog;
  private final Memo<Media.Posed, Solution> solved = new Memo<>(6);

  @Inject
  MediumReferences(Map<ReferenceKind, Limit> limits, Media media, Catalog catalog) {
    this.limits = limits;
    this.media = media;
    this.catalog = catalog;
  }

  /** A horizon so small that its effect, of first order at a jump of the stiffness, is rounding. */
  static Media.Posed local(Media.Posed posed) {
    double k = posed.wave().k();
    return new Media.Posed(
        new WaveSettings(ANY_KERNEL, k, 1e-16 * Math.min(posed.source().l(), 1 / k)),
        posed.source(),
        posed.pml(),
        posed.medium().withUniformHorizon(),
        posed.incident(),
        posed.resolution());
  }

  /** A hundred times as accurate as the case asks for, and so on another mesh than any case's. */
  Optional<Solution> of(ReferenceKind kind, Media.Posed posed) {
    double tolerance =
        Math.max(1e-13, Math.min(1e-10, posed.resolution().tolerance().orElse(1) / 100));
    if (posed.resolution().order() > 2) {
      tolerance = 1e-12;
    }
    Resolution exact =
        new Resolution(OptionalDouble.empty(), 2, OptionalDouble.of(tolerance), false);
    Media.Posed bare =
        new Media.Posed(
            posed.wave(),
            posed.source(),
            LayerSettings.AUTOMATIC,
            posed.medium(),
            posed.incident(),
            exact);
    return Optional.ofNullable(limits.get(kind))
        .map(limit -> solved.of(limit.of(bare), this::solve));
  }

  private Solution solve(Media.Posed posed) {
    Place place = new Place("reference", 0, "");
    String name =
        catalog
            .reference()
            .orElseThrow(() -> new UnsolvableException("no method for it is installed"));
    Node method =
        Node.map(
            place,
            Map.of(
                Selection.TYPE,
                Node.scalar(place, name),
                "tolerance",
                Node.scalar(place, Numbers.exact(posed.resolution().tolerance().orElseThrow()))));
    // A wider margin keeps it apart from a case that is solved by the same method.
    return Selection.read(catalog, Kind.DISCRETIZATION, method, Names.NONE)
        .create()
        .plugin()
        .inMedia()
        .orElseThrow()
        .solve(media.problem(posed).withThickerLayers());
  }
}

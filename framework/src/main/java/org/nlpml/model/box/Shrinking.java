package org.nlpml.model.box;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.model.Plan;
import org.nlpml.physics.box.Scene;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/**
 * Looks for the changes to a case that would let it fit into memory, by planning each.
 *
 * @param bytes what the case needs
 * @param room what there is
 */
record Shrinking(
    Function<BoxSettings, Plan> planner,
    Procedure procedure,
    BoxSettings settings,
    long bytes,
    long room) {
  /** The half-width of a study that gives none. */
  private static final double DEFAULT_L = 10;

  String remedy() {
    Scene scene = settings.scene();
    double l = scene.material().l();
    Optional<String> looser =
        Stream.of(1e-8, 1e-6, 1e-4, 1e-2)
            .filter(
                tolerance ->
                    fits(
                        () ->
                            new BoxSettings(
                                scene,
                                settings.pml(),
                                procedure.withTolerance(settings.approach(), tolerance))))
            .findFirst()
            .map(tolerance -> "take a tolerance of " + Numbers.brief(tolerance));
    // The layer does not shrink with the box, so less than this is tried.
    double even = l * Math.pow((double) room / bytes, 1.0 / scene.material().dimensions());
    Optional<String> smaller =
        Stream.of(0.7, 0.35, 0.18)
            .map(share -> Double.valueOf(Numbers.roundedDown(share * even, 1)))
            .filter(
                less ->
                    fits(
                        () ->
                            new BoxSettings(
                                new Scene(
                                    scene.material().withL(less),
                                    scene.k(),
                                    scene.source(),
                                    scene.incident()),
                                settings.pml(),
                                settings.approach())))
            .findFirst()
            .map(less -> "take l = " + Numbers.brief(less));
    String found =
        Stream.concat(looser.stream(), smaller.stream()).collect(Collectors.joining(", or "));
    return (l == DEFAULT_L && scene.material().dimensions() > 2
            ? "the default l of 10 seldom fits in space, so "
            : "")
        + (found.isEmpty() ? "lower k or l, or coarsen the grid" : found);
  }

  /** A smaller box must still hold the data, of which a plan would warn. */
  private boolean fits(Supplier<BoxSettings> changed) {
    try {
      Plan plan = planner.apply(changed.get());
      return plan.bytes() <= room && plan.readings().warnings().isEmpty();
    } catch (IllegalArgumentException | InvalidSettingException | UnsolvableException refused) {
      return false;
    }
  }
}

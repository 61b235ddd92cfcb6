package org.nlpml.model.plane;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.nlpml.physics.plane.LippmannSchwinger;
import org.nlpml.physics.plane.PosedPlane;
import org.nlpml.physics.plane.Scales;
import org.nlpml.physics.plane.Scene;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Memo;

/** What errors are measured against, shared by the cases that differ only in layer or method. */
@Singleton
final class PlaneReferences {
  private static final double ACCURACY = 1e-12;

  /** A solution in the whole plane, with the problem that it solves. */
  record Exact(PosedPlane problem, PlaneSolution outgoing) {
    double accuracy() {
      return outgoing.errorEstimate().orElseThrow();
    }
  }

  private record Key(Scene scene, ReferenceKind kind, double goal, boolean crossCheck) {}

  private final Memo<Key, Exact> solved = new Memo<>(4);

  @Inject
  PlaneReferences() {}

  /** Throws an {@link UnsolvableException} if the reference is out of reach. */
  Exact of(PlaneSettings settings, PosedPlane posed, Resolution resolution) {
    // Digits are dear where the data jump, so it takes only those that the case needs.
    double goal =
        Scales.breaksInside(posed)
            ? Math.max(ACCURACY, resolution.tolerance().orElse(0) / 30)
            : ACCURACY;
    PosedPlane problem = settings.reference() == ReferenceKind.LOCAL ? posed.local() : posed;
    boolean crossCheck = !resolution.usesLayer();
    return solved.get(
        new Key(settings.scene(), settings.reference(), goal, crossCheck),
        () -> new Exact(problem, LippmannSchwinger.of(problem, goal, crossCheck)));
  }
}

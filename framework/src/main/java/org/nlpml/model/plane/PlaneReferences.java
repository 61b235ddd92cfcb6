package org.nlpml.model.plane;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.nlpml.physics.plane.PosedPlane;
import org.nlpml.physics.plane.Scales;
import org.nlpml.physics.plane.Scene;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.procedure.PosedCase;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.ProblemType;
import org.nlpml.support.Memo;

/** What errors are measured against, shared by the cases that differ only in layer or method. */
@Singleton
final class PlaneReferences {
  private static final double ACCURACY = 1e-12;

  /** Digits are dear where the data jump, so there it is only this much better than the case. */
  private static final double MARGIN_AT_JUMPS = 30;

  private record Key(Scene scene, ReferenceKind kind, double goal, boolean crossCheck) {}

  private final Procedure procedure;
  private final Memo<Key, PosedCase.Reference<TotalField>> solved = new Memo<>(4);

  @Inject
  PlaneReferences(Procedure procedure) {
    this.procedure = procedure;
  }

  PosedCase.Reference<TotalField> of(
      Scene scene, ReferenceKind kind, PosedPlane posed, Resolution resolution) {
    double goal =
        Scales.breaksInside(posed)
            ? Math.max(ACCURACY, resolution.tolerance().orElse(0) / MARGIN_AT_JUMPS)
            : ACCURACY;
    PosedPlane problem = kind == ReferenceKind.LOCAL ? posed.local() : posed;
    boolean crossCheck = !resolution.usesLayer();
    return solved.get(
        new Key(scene, kind, goal, crossCheck),
        () -> {
          PlaneSolution outgoing = procedure.exact(ProblemType.PLANE, problem, goal, crossCheck);
          return new PosedCase.Reference<>(
              new TotalField(outgoing, problem.planeWave(), problem.l()),
              outgoing.errorEstimate().orElseThrow(),
              false);
        });
  }
}

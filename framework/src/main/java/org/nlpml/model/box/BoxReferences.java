package org.nlpml.model.box;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.nlpml.advice.LatticeCause;
import org.nlpml.physics.box.PosedBox;
import org.nlpml.physics.box.Scales;
import org.nlpml.physics.box.Scene;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.procedure.PosedCase;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.BoxSolution;
import org.nlpml.support.Memo;

/** What errors are measured against, shared by the cases that differ only in layer or method. */
@Singleton
final class BoxReferences {
  private static final double ACCURACY = 1e-12;

  /**
   * Digits are dear in space and where the data jump, so there it is only this much better than the
   * case.
   */
  private static final double MARGIN = 30;

  /** What a case in space counts as asking for, if it has no tolerance. */
  private static final double IN_SPACE = 1e-8;

  private record Key(Scene scene, ReferenceKind kind, double goal, boolean crossCheck) {}

  private final Procedure procedure;
  private final Memo<Key, PosedCase.Reference<TotalField>> solved = new Memo<>(4);

  @Inject
  BoxReferences(Procedure procedure) {
    this.procedure = procedure;
  }

  PosedCase.Reference<TotalField> of(
      Scene scene, ReferenceKind kind, PosedBox posed, Resolution resolution) {
    if (!scene.material().fabric().isPlain()) {
      throw LatticeCause.NO_EXACT_SOLUTION.refusal();
    }
    double goal =
        posed.dimensions() > 2
            ? Math.max(ACCURACY, resolution.tolerance().orElse(IN_SPACE) / MARGIN)
            : Scales.breaksInside(posed)
                ? Math.max(ACCURACY, resolution.tolerance().orElse(0) / MARGIN)
                : ACCURACY;
    PosedBox problem = kind == ReferenceKind.LOCAL ? posed.local() : posed;
    boolean crossCheck = !resolution.usesLayer();
    return solved.get(
        new Key(scene, kind, goal, crossCheck),
        () -> {
          BoxSolution outgoing =
              procedure.exact(BoxModel.type(scene.material()), problem, goal, crossCheck);
          return new PosedCase.Reference<>(
              TotalField.of(outgoing, problem), outgoing.errorEstimate().orElseThrow(), false);
        });
  }
}

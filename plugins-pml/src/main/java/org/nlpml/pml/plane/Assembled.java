package org.nlpml.pml.plane;

import java.util.List;
import org.nlpml.spi.PlaneProblem;

/** A pair of meshes with their matrices, which hold the systems of all their subspaces. */
final class Assembled {
  private final PlaneProblem problem;
  private final LineSpace x;
  private final LineSpace y;
  private final AxisMatrices ofX;
  private final AxisMatrices ofY;

  Assembled(PlaneProblem problem, AxisMatrices.Assembler assembler, List<AxisMesh> meshes) {
    this.problem = problem;
    x = meshes.get(0).space(assembler.maker);
    y = meshes.get(1).space(assembler.maker);
    ofX = assembler.on(x);
    ofY = meshes.get(0).equals(meshes.get(1)) ? ofX : assembler.on(y);
  }

  TensorSystem system(int degree, double wall) {
    return new TensorSystem(
        problem, Subspace.of(x, degree, wall), Subspace.of(y, degree, wall), ofX, ofY);
  }
}

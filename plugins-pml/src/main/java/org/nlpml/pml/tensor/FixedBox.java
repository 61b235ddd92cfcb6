package org.nlpml.pml.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.nlpml.advice.Advice;
import org.nlpml.advice.BoxCause;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Solver;

/** Elements of a given size and degree. */
public record FixedBox(double h, int degree, IntFunction<LineSpace.Maker> elements)
    implements Solver<BoxProblem, BoxSolution> {
  private List<AxisMesh> meshes(BoxProblem problem) {
    return Scales.axes(problem).map(axis -> Meshes.uniform(problem, axis, h)).toList();
  }

  @Override
  public Optional<Discretization.Size> size(BoxProblem problem) {
    double[] sizes = meshes(problem).stream().mapToDouble(mesh -> mesh.unknowns(degree)).toArray();
    return Optional.of(
        new Discretization.Size(
            (long) Arrays.stream(sizes).reduce(1, (a, b) -> a * b),
            TensorSystem.bytes(problem, sizes)));
  }

  @Override
  public BoxSolution solve(BoxProblem problem) {
    PlaneProblem.Truncation truncation = problem.truncation();
    TensorField field =
        new TensorSystem(
                problem,
                new AxisMatrices.Assembler(problem, truncation, elements.apply(degree), 1e-14)
                    .on(meshes(problem)),
                degree,
                0,
                problem.l() + truncation.layer().thickness(),
                1e-13)
            .solve(Optional.empty(), 1e-13);
    return new Judged(field, OptionalDouble.empty(), warnings(problem, field), Optional.empty());
  }

  private List<Advice> warnings(BoxProblem problem, TensorField field) {
    if (Scales.isRough(problem)) {
      return List.of(BoxCause.ROUGH_ON_A_GRID.with());
    }
    return Scales.axes(problem).anyMatch(axis -> missesData(problem, axis, field))
        ? List.of(BoxCause.COARSE_FOR_DATA.with())
        : List.of();
  }

  private boolean missesData(BoxProblem problem, int axis, TensorField field) {
    double[] edges = field.spaces().get(axis).edges(problem.l());
    return Scales.refined(problem, axis, edges, Math.min(21, degree), 0.1).length > edges.length;
  }
}

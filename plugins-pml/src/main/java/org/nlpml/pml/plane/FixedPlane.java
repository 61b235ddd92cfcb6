package org.nlpml.pml.plane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.PlaneCause;
import org.nlpml.physics.plane.Scales;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.Solver;

/** Elements of a given size and degree. */
public record FixedPlane(double h, int degree, IntFunction<LineSpace.Maker> elements)
    implements Solver<PlaneProblem, PlaneSolution> {
  private List<AxisMesh> meshes(PlaneProblem problem) {
    return Stream.of(Axis.values()).map(axis -> Meshes.uniform(problem, axis, h)).toList();
  }

  @Override
  public Optional<Discretization.Size> size(PlaneProblem problem) {
    List<AxisMesh> meshes = meshes(problem);
    long across = meshes.get(0).unknowns(degree);
    long up = meshes.get(1).unknowns(degree);
    return Optional.of(
        new Discretization.Size(
            across * up,
            TensorSystem.bytes(
                problem, (double) across, (double) up, problem.truncation().factors().size())));
  }

  @Override
  public PlaneSolution solve(PlaneProblem problem) {
    PlaneProblem.Truncation truncation = problem.truncation();
    TensorField field =
        new Assembled(
                problem,
                new AxisMatrices.Assembler(problem, truncation, elements.apply(degree), 1e-14),
                meshes(problem))
            .system(degree, problem.l() + truncation.layer().thickness())
            .solve(Optional.empty(), 1e-13);
    return new Judged(field, OptionalDouble.empty(), warnings(problem, field), Optional.empty());
  }

  private List<Advice> warnings(PlaneProblem problem, TensorField field) {
    if (Scales.isRough(problem)) {
      return List.of(PlaneCause.ROUGH_ON_A_GRID.with());
    }
    return Stream.of(Axis.values()).anyMatch(axis -> missesData(problem, axis, field))
        ? List.of(PlaneCause.COARSE_FOR_DATA.with())
        : List.of();
  }

  private boolean missesData(PlaneProblem problem, Axis axis, TensorField field) {
    double[] edges = field.on(axis).edges(problem.l());
    return Scales.refined(problem, axis, edges, Math.min(21, degree), 0.1).length > edges.length;
  }
}

package org.nlpml.pml.galerkin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.physics.medium.MediumScheme;
import org.nlpml.physics.medium.UniformLine;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.pml.galerkin.ElementSolution.Verdict;
import org.nlpml.pml.tensor.AdaptiveBox;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;

/**
 * Refines mesh and layer until an estimate of the relative L² error meets a tolerance. The layer's
 * share of it is the distance to the solution with a thicker layer. No reference solution is used.
 */
record AdaptiveMethod(double goal, boolean usesLayer) implements MediumScheme {
  private static final int MOST_LAYERS = 5;
  private static final double ROUNDING = 1e-13;

  @Override
  public OptionalDouble tolerance() {
    return OptionalDouble.of(goal);
  }

  @Override
  public List<OptIn> optIns() {
    AdaptiveBox box = new AdaptiveBox(goal, TensorFactor::maker);
    OptIn media = ProblemType.MEDIUM.solvedBy(this);
    return usesLayer
        ? List.of(
            media,
            ProblemType.TIME.solvedBy(new AdaptiveTime(goal)),
            ProblemType.PLANE.solvedBy(box),
            ProblemType.SPACE.solvedBy(box),
            ProblemType.EXTENDED.solvedBy(box))
        : List.of(media);
  }

  @Override
  public MediumProblem asMedium(Problem problem) {
    return usesLayer
        ? new UniformLine(problem)
        : problem.withoutLayer(goal).orElseGet(() -> new UniformLine(problem));
  }

  @Override
  public Optional<Size> size(MediumProblem problem) {
    // The unknowns are known only once refinement ends; the memory allows for it.
    return Optional.of(
        new Size(
            0, 3 * Neighbours.of(problem, firstMesh(problem, 1)).size().bytes() + (16L << 20)));
  }

  /**
   * Beside a jump, a smooth kernel's boundary layer is resolved more cheaply by degree than by
   * cuts.
   */
  private int degree(MediumProblem problem, double resonance) {
    double accuracy = goal / resonance;
    boolean layers =
        problem.breakpoints().length > 0
            && problem.horizon(0) > MeshRefinement.NARROWEST * problem.l()
            && Double.isFinite(problem.kernelMass())
            && problem.pairKernel(problem.horizon(0)).breakpoints().length == 0;
    return accuracy < 1e-9 && layers ? 20 : accuracy < 1e-7 ? 16 : accuracy < 1e-4 ? 12 : 10;
  }

  /**
   * There is no use in a mesh far better than rounding, or than a layer that cannot be improved.
   */
  private double meshTolerance(MediumProblem problem) {
    double hopeless =
        problem.withBetterLayers().isEmpty()
            ? ErrorModel.reflection(problem, side -> true) / 1000
            : 0;
    return Math.max(goal, Math.max(ROUNDING, Math.max(hopeless, problem.source().noise())));
  }

  private Mesh firstMesh(MediumProblem problem, double resonance) {
    for (double tolerance = Math.max(ROUNDING, meshTolerance(problem) / resonance);
        ;
        tolerance *= 30) {
      Mesh mesh = FirstMesh.of(problem, tolerance, degree(problem, resonance));
      if (isAffordable(problem, mesh)) {
        return mesh;
      }
      if (tolerance > 1e-2) {
        throw ElementCause.TOO_DENSE.refusal(mesh.unknowns());
      }
    }
  }

  @Override
  public Solution solve(Problem line) {
    return solve(asMedium(line), Optional.of(line).filter(unused -> usesLayer));
  }

  @Override
  public Solution solve(MediumProblem posed) {
    return solve(posed, Optional.empty());
  }

  /** The line that the medium stands for, if any, follows it from layer to layer. */
  private Solution solve(MediumProblem posed, Optional<Problem> asLine) {
    if (!usesLayer
        && posed.openEnds().isEmpty()
        && Stream.of(posed.left(), posed.right())
            .anyMatch(side -> side.wave().isPropagating() && side.layer().sigma0() == 0)) {
      throw ElementCause.CLOSED_ENDS.refusal();
    }
    MediumProblem problem = posed;
    Optional<Problem> line = asLine;
    Assembly assembly = new Assembly(problem, degree(problem, 1), goal);
    Mesh mesh = firstMesh(problem, 1);
    double allowedFor = 1;
    for (int attempt = 1; ; attempt++) {
      MeshRefinement.Stage stage =
          new MeshRefinement(problem, assembly, meshTolerance(problem)).from(mesh);
      double resonance = ErrorModel.resonance(problem, stage.solution());
      while (resonance > allowedFor) {
        // The first mesh and the far kernel neglect the same in both solutions of the estimate.
        allowedFor = 10 * resonance;
        assembly = new Assembly(problem, degree(problem, allowedFor), goal / allowedFor);
        stage =
            new MeshRefinement(problem, assembly, meshTolerance(problem))
                .from(firstMesh(problem, allowedFor));
        resonance = ErrorModel.resonance(problem, stage.solution());
      }
      double ownError = stage.estimate() + ErrorModel.ofRounding(problem, stage.solution());
      OptionalDouble whole = ErrorModel.withFaintWalls(problem, stage.solution(), ownError, goal);
      if (whole.isPresent()) {
        return stage.solution().with(new Verdict(problem, line, whole.getAsDouble(), List.of()));
      }
      Optional<MediumProblem> better =
          attempt < MOST_LAYERS ? problem.withBetterLayers() : Optional.empty();
      MediumProblem thicker = better.orElseGet(problem::withThickerLayers);
      assembly = assembly.forLayerOf(thicker);
      mesh =
          FirstMesh.extend(
              stage.solution().mesh(),
              thicker,
              Math.max(meshTolerance(problem), stage.estimate()) / allowedFor);
      double layerError =
          ErrorModel.ofLayer(problem, stage.solution(), assembly.system(mesh).solve(thicker, 0));
      double estimate = ownError + layerError;
      if (estimate <= goal) {
        return stage.solution().with(new Verdict(problem, line, estimate, List.of()));
      }
      if (layerError < ownError || better.isEmpty() || !isAffordable(thicker, mesh)) {
        Advice obstacle =
            layerError < ownError
                ? stage.obstacle()
                : layerObstacle(attempt == 1 && better.isEmpty()).with();
        Advice missed = Resolution.missed(goal, estimate, obstacle);
        return stage.solution().with(new Verdict(problem, line, estimate, List.of(missed)));
      }
      problem = thicker;
      line = line.flatMap(Problem::withBetterLayer);
    }
  }

  private static boolean isAffordable(MediumProblem problem, Mesh mesh) {
    return Neighbours.of(problem, mesh).work() <= MeshRefinement.MOST_WORK;
  }

  private ElementCause layerObstacle(boolean given) {
    return !usesLayer
        ? ElementCause.SLOW_NEAR_FIELD
        : given ? ElementCause.GIVEN_LAYER_REFLECTS : ElementCause.BEST_LAYER_REFLECTS;
  }
}

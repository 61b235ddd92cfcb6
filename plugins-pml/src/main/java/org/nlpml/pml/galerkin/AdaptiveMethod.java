package org.nlpml.pml.galerkin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.medium.UniformLine;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.pml.plane.AdaptivePlane;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PlaneMethod;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;

/**
 * Refines mesh and layer until an estimate of the relative L² error meets a tolerance. The layer's
 * share of it is the distance to the solution with a thicker layer. No reference solution is used.
 */
record AdaptiveMethod(double goal, boolean usesLayer) implements ElementMethod {
  private static final int MOST_LAYERS = 5;

  @Override
  public OptionalDouble tolerance() {
    return OptionalDouble.of(goal);
  }

  @Override
  public Optional<PlaneMethod> inPlane() {
    return usesLayer ? Optional.of(new AdaptivePlane(goal, TensorFactor::maker)) : Optional.empty();
  }

  @Override
  public MediumProblem asMedium(Problem problem) {
    return !usesLayer && problem instanceof TruncatedProblem line
        ? Media.of(line, new Resolution(meshSize(), order(), tolerance(), false))
        : new UniformLine(problem);
  }

  @Override
  public Optional<Size> size(MediumProblem problem) {
    // The unknowns are known only once refinement ends; the memory allows for it.
    return Optional.of(
        new Size(0, 3 * Neighbours.of(problem, firstMesh(problem)).size().bytes() + (16L << 20)));
  }

  private int degree() {
    return goal < 1e-7 ? 16 : goal < 1e-4 ? 12 : 10;
  }

  /** There is no use in a mesh far better than rounding, or than a layer that cannot be mended. */
  private double meshTolerance(MediumProblem problem) {
    double hopeless =
        problem.withBetterLayers().isEmpty()
            ? Math.max(reflection(problem.left()), reflection(problem.right())) / 1000
            : 0;
    return Math.max(goal, Math.max(1e-13, Math.max(hopeless, problem.source().noise())));
  }

  private Mesh firstMesh(MediumProblem problem) {
    for (double tolerance = meshTolerance(problem); ; tolerance *= 30) {
      Mesh mesh = FirstMesh.of(problem, tolerance, degree());
      if (Neighbours.of(problem, mesh).work() <= MeshRefinement.MOST_WORK) {
        return mesh;
      }
      if (tolerance > 1e-2) {
        throw new UnsolvableException(
            "even a rough mesh has "
                + mesh.unknowns()
                + " unknowns, too many of them within the kernel's reach of each other; use"
                + " discretization: fourier, or ac");
      }
    }
  }

  @Override
  public Solution solve(MediumProblem posed) {
    MediumProblem problem = posed;
    Assembly assembly = new Assembly(problem, degree(), goal);
    Mesh mesh = firstMesh(problem);
    for (int attempt = 1; ; attempt++) {
      MeshRefinement.Stage stage =
          new MeshRefinement(problem, assembly, meshTolerance(problem)).from(mesh);
      Optional<MediumProblem> better =
          attempt < MOST_LAYERS ? problem.withBetterLayers() : Optional.empty();
      MediumProblem thicker = better.orElseGet(problem::withThickerLayers);
      assembly = assembly.forLayerOf(thicker);
      mesh =
          FirstMesh.extend(
              stage.solution().mesh(), thicker, Math.max(meshTolerance(problem), stage.estimate()));
      double layerError = layerError(problem, stage.solution(), assembly.system(mesh).solve(0));
      double ownError = stage.estimate() + MeshRefinement.rounding(problem, stage.solution());
      double estimate = ownError + layerError;
      if (estimate <= goal) {
        return new Estimated(stage.solution(), estimate, List.of(), problem);
      }
      if (layerError < ownError
          || better.isEmpty()
          || Neighbours.of(thicker, mesh).work() > MeshRefinement.MOST_WORK) {
        String obstacle =
            layerError < ownError
                ? stage.obstacle()
                : !usesLayer
                    ? "the near field dies too slowly for any affordable margin, as it does under a"
                        + " long tail; use discretization: galerkin"
                    : "the layer reflects that much; "
                        + (attempt == 1 && better.isEmpty()
                            ? "leave the pml keys out, or"
                            : "no affordable one does better, so")
                        + " use discretization: fourier";
        return new Estimated(
            stage.solution(),
            estimate,
            List.of(Resolution.missed(goal, estimate, obstacle)),
            problem);
      }
      problem = thicker;
    }
  }

  private double reflection(MediumProblem.Side side) {
    return usesLayer || !side.wave().isPropagating() ? side.layer().reflection() : 0;
  }

  private double layerError(
      MediumProblem problem, ElementSolution solution, ElementSolution withThickerLayer) {
    double reflection =
        Stream.of(problem.left(), problem.right())
            .filter(side -> side.wave().isPropagating())
            .mapToDouble(this::reflection)
            .max()
            .orElse(0);
    // Two poor layers can agree by chance, but the forecast holds for both.
    return Math.max(
        2 * solution.distance(withThickerLayer, problem.l()),
        reflection > 1e-2 ? 2 * reflection : reflection);
  }

  private record Estimated(
      Solution solution, double estimate, List<String> warnings, MediumProblem problem)
      implements Solution {
    @Override
    public Complex value(double x) {
      return solution.value(x);
    }

    @Override
    public Complex derivative(double x) {
      return solution.derivative(x);
    }

    @Override
    public double[] nodes() {
      return solution.nodes();
    }

    @Override
    public long unknowns() {
      return solution.unknowns();
    }

    @Override
    public OptionalDouble errorEstimate() {
      return OptionalDouble.of(estimate);
    }

    @Override
    public Optional<Problem> solvedProblem() {
      return problem instanceof UniformLine line ? Optional.of(line.problem()) : Optional.empty();
    }

    @Override
    public Optional<MediumProblem> solvedMedium() {
      return Optional.of(problem);
    }
  }
}

package org.nlpml.pml.plane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.PlaneCause;
import org.nlpml.physics.plane.Scales;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.Solver;

/**
 * Refines mesh and layer until an estimate of the relative L² error meets a tolerance.
 *
 * <p>The estimate is the distance to a check of a higher degree, with its own quadrature and with
 * the walls an element farther out. The check starts from the solution, and so takes few steps. The
 * kernel's fit and rounding, which both share, are added.
 */
public record AdaptivePlane(double goal, IntFunction<LineSpace.Maker> elements)
    implements Solver<PlaneProblem, PlaneSolution> {
  private static final int RAISED = 3;

  /** At a curved jump the check is little better than the solution. */
  private static final double MARGIN = 2;

  private static final double ROUGH_MARGIN = 3;
  private static final int MOST_STEPS = 12;

  /** The most operations in one iteration that refinement may lead to. */
  private static final double MOST_WORK = 2e10;

  private static final double MOST_ROUGH_WORK = 2e9;

  private double tolerance() {
    return Math.max(goal, 1e-13);
  }

  private int degree(PlaneProblem problem) {
    boolean manyWaves = problem.wavenumber() * problem.l() > 40;
    if (Scales.isRough(problem)) {
      return manyWaves ? 12 : 8;
    }
    return manyWaves ? 21 : (int) Math.max(8, Math.min(21, 3.01 - 1.5 * Math.log10(tolerance())));
  }

  /** A rough problem never gets near a small tolerance, and a fine first mesh would be wasted. */
  private double meshTolerance(PlaneProblem problem) {
    return Scales.isRough(problem) ? Math.max(tolerance(), 1e-5) : tolerance();
  }

  private List<AxisMesh> firstMeshes(PlaneProblem problem) {
    return AxisMesh.alike(
        Stream.of(Axis.values())
            .map(axis -> Meshes.first(problem, axis, degree(problem), meshTolerance(problem)))
            .toList());
  }

  @Override
  public Optional<Discretization.Size> size(PlaneProblem problem) {
    List<AxisMesh> meshes = firstMeshes(problem);
    int degree = degree(problem) + RAISED;
    // The unknowns are known only once refinement ends; the memory allows for some.
    return Optional.of(
        new Discretization.Size(
            0,
            TensorSystem.bytes(
                problem,
                1.3 * meshes.get(0).unknowns(degree),
                1.3 * meshes.get(1).unknowns(degree),
                problem.truncation().factors().size())));
  }

  @Override
  public PlaneSolution solve(PlaneProblem problem) {
    int degree = degree(problem);
    boolean rough = Scales.isRough(problem);
    double compression = tolerance() / (30 * Scales.sensitivity(problem));
    PlaneProblem.Truncation truncation = problem.truncation();
    AxisMatrices.Assembler assembler =
        new AxisMatrices.Assembler(
            problem, truncation, elements.apply(degree + RAISED), compression);
    List<AxisMesh> meshes = firstMeshes(problem);
    double budget =
        Math.max(rough ? MOST_ROUGH_WORK : MOST_WORK, 3 * work(meshes, degree, truncation));
    double residual = Math.max(1e-14, meshTolerance(problem) / 50);

    double before = Double.POSITIVE_INFINITY;
    for (int step = 1; ; step++) {
      Layer layer = truncation.layer();
      double wall = problem.l() + layer.thickness();
      double beyond = wall + layer.thickness() / 4;
      Assembled assembled =
          new Assembled(
              problem,
              assembler,
              meshes.stream().map(mesh -> mesh.with(new double[] {-beyond, beyond})).toList());
      TensorField solution = assembled.system(degree, wall).solve(Optional.empty(), residual);
      TensorSystem richer = assembled.system(degree + RAISED, beyond);
      double magnification = Math.pow(richer.magnification(solution), 2);
      TensorField check = richer.solve(Optional.of(solution), Math.max(5e-15, residual / 3));
      double margin = rough ? ROUGH_MARGIN : MARGIN;
      double distance = margin * check.distance(solution, problem);
      double fit =
          (truncation.misfit() + compression) * Scales.sensitivity(problem) * magnification;
      double rounding = rounding(problem, meshes) * magnification;
      // Two poor layers can agree by chance, but the forecast holds for both.
      double forecast = problem.wave().isPropagating() ? 2 * normalReflection(problem, layer) : 0;
      double estimate =
          Math.max(distance, forecast) + fit + rounding + 2 * residual * Math.sqrt(magnification);
      if (estimate <= goal) {
        return new Judged(solution, OptionalDouble.of(estimate), List.of(), Optional.of(layer));
      }
      boolean layerLimits = forecast > distance / 10;
      if (!layerLimits
          && !rough
          && distance > fit + rounding
          && (step > 1 || layer.reflection() > distance / 100)) {
        TensorField sameWall =
            assembled.system(degree + RAISED, wall).solve(Optional.of(check), residual / 3);
        layerLimits = check.distance(sameWall, problem) > sameWall.distance(solution, problem);
      }
      Optional<PlaneProblem.Truncation> better =
          layerLimits ? truncation.better() : Optional.empty();
      PlaneCause obstacle;
      if (fit + rounding > Math.max(distance, forecast) && fit + rounding > goal / 2) {
        obstacle = fit > rounding ? PlaneCause.POOR_FIT : PlaneCause.ROUNDING;
      } else if (better.isPresent()) {
        truncation = better.get();
        assembler =
            new AxisMatrices.Assembler(
                problem, truncation, elements.apply(degree + RAISED), compression);
        double[] edges = Meshes.layer(problem, truncation.layer(), degree, meshTolerance(problem));
        meshes = meshes.stream().map(mesh -> mesh.withLayer(problem.l(), edges)).toList();
        continue;
      } else if (layerLimits) {
        obstacle = PlaneCause.LAYER_REFLECTS;
      } else {
        List<AxisMesh> finer =
            AxisMesh.alike(
                new Refinement(problem, layer, check, degree).of(meshes, distance / goal));
        boolean stalled = step > 2 && distance > 0.8 * before;
        if (!stalled
            && step < MOST_STEPS
            && !finer.equals(meshes)
            && work(finer, degree, truncation) <= budget) {
          meshes = finer;
          before = distance;
          residual =
              Math.max(
                  1e-14,
                  Math.min(
                      residual,
                      Math.max(tolerance(), distance / 100) / 50 / Math.sqrt(magnification)));
          continue;
        }
        obstacle =
            rough ? PlaneCause.ROUGH : stalled ? PlaneCause.STAGNATION : PlaneCause.TOO_MUCH_WORK;
      }
      Advice missed = Resolution.missed(goal, estimate, obstacle.with());
      return new Judged(solution, OptionalDouble.of(estimate), List.of(missed), Optional.of(layer));
    }
  }

  private static double normalReflection(PlaneProblem problem, Layer layer) {
    return Math.exp(
        -2 * problem.wave().wavenumber() * layer.stretched(problem.l() + layer.thickness()).im());
  }

  /** Rounding changes μ by a few parts in 1e15, and acts as a false k² on a narrow element. */
  private static double rounding(PlaneProblem problem, List<AxisMesh> meshes) {
    double narrowest = meshes.stream().mapToDouble(AxisMesh::narrowest).min().orElseThrow();
    return 1e-14 * Scales.sensitivity(problem)
        + 1e-15 * problem.l() / Math.max(narrowest, problem.delta());
  }

  /** About the operations of one iteration of the check. */
  private static double work(
      List<AxisMesh> meshes, int degree, PlaneProblem.Truncation truncation) {
    double across = meshes.get(0).unknowns(degree + RAISED);
    double up = meshes.get(1).unknowns(degree + RAISED);
    return across * up * (across + up) * (20 + 2 * truncation.factors().size());
  }
}

package org.nlpml.pml.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.nlpml.advice.BoxCause;
import org.nlpml.physics.box.Resonance;
import org.nlpml.physics.box.Scales;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Solver;

/**
 * Refines mesh and layer until an estimate of the relative L² error meets a tolerance.
 *
 * <p>The estimate is the distance to a check of a higher degree, with its own quadrature and with
 * the walls an element farther out. The check starts from the solution, and so takes few steps.
 * What both share is added: the kernel's fit, rounding, the residual and the sampling of a curved
 * jump, each as a resonance magnifies it.
 */
public record AdaptiveBox(double goal, IntFunction<LineSpace.Maker> elements)
    implements Solver<BoxProblem, BoxSolution> {
  /** At a curved jump the check is little better than the solution. */
  private static final double MARGIN = 2;

  private static final double ROUGH_MARGIN = 3;
  private static final int MOST_STEPS = 12;

  /** The most operations in one iteration that refinement may lead to. */
  private static final double MOST_WORK = 2e10;

  private static final double MOST_ROUGH_WORK = 2e9;

  /**
   * A sharp resonance shows only in the residual's last digits, so no iteration stops above this.
   */
  private static final double LOOSEST_RESIDUAL = 1e-7;

  /**
   * The parts of an estimate. Two poor layers can agree by chance, but the forecast holds for both.
   */
  private record Estimate(
      double distance,
      double forecast,
      double fit,
      double rounding,
      double residual,
      double sampling) {
    double total() {
      return Math.max(distance, forecast) + fit + rounding + residual + sampling;
    }
  }

  private double tolerance() {
    return Math.max(goal, 1e-13);
  }

  /** By how much the check's degree is higher. */
  private static int raised(BoxProblem problem) {
    return problem.dimensions() == 2 ? 3 : 2;
  }

  /**
   * An error in the layer returns squared, and in space an unknown costs its cube. So there the
   * degree falls, and faster if the layer holds only a scattered part of the field.
   */
  private static int fall(BoxProblem problem) {
    return problem.dimensions() == 2 ? 0 : problem.source().isPresent() ? 2 : 4;
  }

  private int degree(BoxProblem problem) {
    boolean manyWaves = problem.wavenumber() * problem.l() > 40;
    if (Scales.isRough(problem)) {
      return manyWaves ? 12 : 8;
    }
    return manyWaves ? 21 : (int) Math.max(8, Math.min(21, 3.01 - 1.5 * Math.log10(tolerance())));
  }

  /** A rough problem never gets near a small tolerance, and a fine first mesh would be wasted. */
  private double meshTolerance(BoxProblem problem) {
    return Scales.isRough(problem) ? Math.max(tolerance(), 1e-5) : tolerance();
  }

  private List<AxisMesh> firstMeshes(BoxProblem problem) {
    return AxisMesh.alike(
        Scales.axes(problem)
            .map(axis -> Meshes.first(problem, axis, degree(problem), meshTolerance(problem)))
            .toList());
  }

  private double[] sizes(BoxProblem problem, List<AxisMesh> meshes) {
    return meshes.stream()
        .mapToDouble(mesh -> mesh.unknowns(degree(problem) + raised(problem)))
        .toArray();
  }

  /**
   * The unknowns are known only once refinement ends; the memory allows for some, and in space for
   * the falling degree.
   */
  @Override
  public Optional<Discretization.Size> size(BoxProblem problem) {
    return Optional.of(new Discretization.Size(0, bytes(problem, firstMeshes(problem))));
  }

  private long bytes(BoxProblem problem, List<AxisMesh> meshes) {
    return TensorSystem.bytes(
        problem,
        Arrays.stream(sizes(problem, meshes))
            .map(n -> (problem.dimensions() == 2 ? 1.3 : 0.9) * n)
            .toArray());
  }

  @Override
  public BoxSolution solve(BoxProblem problem) {
    return new Search(problem).run();
  }

  /** About the operations of one iteration of the check. */
  private double work(BoxProblem problem, List<AxisMesh> meshes) {
    double[] sizes = sizes(problem, meshes);
    return Arrays.stream(sizes).reduce(1, (a, b) -> a * b)
        * Arrays.stream(sizes).sum()
        * (20 + 2 * problem.truncation().factors().size());
  }

  /** The state of one solve. Each step lessens the largest part of the estimate. */
  private final class Search {
    private final BoxProblem problem;
    private final int degree;
    private final boolean rough;
    private final boolean nearCutoff;
    private PlaneProblem.Truncation truncation;
    private List<AxisMesh> meshes;
    private double compression;
    private AxisMatrices.Assembler assembler;
    private double residual;

    /** The most that any iteration was seen to magnify an error. */
    private double amplification = 1;

    Search(BoxProblem problem) {
      this.problem = problem;
      degree = degree(problem);
      nearCutoff = Resonance.nearsCutoff(problem);
      rough = Scales.isRough(problem);
      truncation = problem.truncation();
      meshes = firstMeshes(problem);
      compression = tolerance() / (30 * Scales.sensitivity(problem));
      assembler = assembler(truncation, compression);
      // An iteration is dear in space, so there the residual may take a fifth of the tolerance.
      double share = problem.dimensions() == 2 ? 1.0 / 50 : 1.0 / 10;
      residual = Math.max(1e-14, Math.min(LOOSEST_RESIDUAL, share * meshTolerance(problem)));
    }

    private AxisMatrices.Assembler assembler(PlaneProblem.Truncation in, double allowed) {
      return new AxisMatrices.Assembler(
          problem, in, elements.apply(degree + raised(problem)), allowed);
    }

    BoxSolution run() {
      double budget =
          Math.max(
              rough || nearCutoff ? MOST_ROUGH_WORK : MOST_WORK,
              (nearCutoff ? 1.5 : 2 * problem.dimensions() - 1) * work(problem, meshes));
      double before = Double.POSITIVE_INFINITY;
      Optional<TensorField> start = Optional.empty();
      for (int step = 1; ; step++) {
        Layer layer = truncation.layer();
        double wall = problem.l() + layer.thickness();
        double beyond = wall + layer.thickness() / 4;
        List<TensorSystem.Assembled> axes =
            assembler.on(
                meshes.stream().map(mesh -> mesh.with(new double[] {-beyond, beyond})).toList());
        TensorField solution =
            new TensorSystem(problem, axes, degree, fall(problem), wall, goal)
                .solve(start, residual);
        start = Optional.empty();
        TensorField check =
            new TensorSystem(problem, axes, degree + raised(problem), fall(problem), beyond, goal)
                .solve(Optional.of(solution), Math.max(5e-15, residual / 3));
        boolean unsettled =
            Resonance.isUnsettled(
                Math.max(amplification, solution.amplification()), check.amplification(), problem);
        amplification =
            Math.max(amplification, Math.max(solution.amplification(), check.amplification()));
        Estimate estimate = estimate(unsettled ? 1 : check.distance(solution, problem));

        if (estimate.total() <= goal) {
          return new Judged(
              solution, OptionalDouble.of(estimate.total()), List.of(), Optional.of(layer));
        }
        Optional<BoxCause> obstacle;
        if (step == MOST_STEPS) {
          obstacle = Optional.of(BoxCause.TOO_MUCH_WORK);
        } else if (estimate.total() > 2 * Math.max(estimate.distance, estimate.forecast)
            && estimate.total() - estimate.distance > goal / 2) {
          obstacle = sharpen(estimate);
          // The spaces stay, and a correction can be found below the rounding of a whole solve.
          start = Optional.of(solution);
        } else if (layerLimits(
            estimate,
            step,
            () ->
                new TensorSystem(problem, axes, degree + raised(problem), fall(problem), wall, goal)
                    .solve(Optional.of(check), residual / 3),
            solution,
            check)) {
          obstacle = thicken();
        } else {
          obstacle =
              refine(
                  check, estimate.distance, step > 2 && estimate.distance > 0.8 * before, budget);
          before = estimate.distance;
        }
        if (obstacle.isPresent()) {
          return new Judged(
              solution,
              OptionalDouble.of(estimate.total()),
              List.of(Resolution.missed(goal, estimate.total(), obstacle.get().with())),
              Optional.of(layer));
        }
      }
    }

    private Estimate estimate(double distance) {
      double sensitivity = Math.max(Scales.sensitivity(problem), amplification);
      Layer layer = truncation.layer();
      double reflection =
          Math.exp(
              -2
                  * problem.wave().wavenumber()
                  * layer.stretched(problem.l() + layer.thickness()).im());
      // Rounding changes μ by a few parts in 1e15, and acts as a false k² on a narrow element.
      double narrowest = meshes.stream().mapToDouble(AxisMesh::narrowest).min().orElseThrow();
      return new Estimate(
          (rough ? ROUGH_MARGIN : MARGIN) * distance,
          problem.wave().isPropagating() ? 2 * reflection : 0,
          (truncation.misfit() + compression) * sensitivity,
          1e-14 * sensitivity + 1e-15 * problem.l() / Math.max(narrowest, problem.delta()),
          residual * Math.max(2, amplification),
          // The distance shows this too, but at a resonance two samplings often agree by chance.
          MARGIN * Scales.samplingError(problem) * (sensitivity - Scales.sensitivity(problem)));
    }

    /**
     * Whether the wall is to blame, which a check without the farther wall tells if nothing else
     * does.
     */
    private boolean layerLimits(
        Estimate estimate,
        int step,
        Supplier<TensorField> withSameWall,
        TensorField solution,
        TensorField check) {
      if (estimate.forecast > estimate.distance / 10) {
        return true;
      }
      if (rough
          || nearCutoff
          || (step == 1 && truncation.layer().reflection() < estimate.distance / 100)) {
        return false;
      }
      TensorField sameWall = withSameWall.get();
      return check.distance(sameWall, problem) > sameWall.distance(solution, problem);
    }

    /** Lessens what the solution and its check share; else tells why it cannot. */
    private Optional<BoxCause> sharpen(Estimate estimate) {
      if (estimate.sampling > Math.max(estimate.fit, estimate.residual)) {
        return Optional.of(BoxCause.ROUGH);
      }
      if (estimate.rounding > Math.max(estimate.fit, estimate.residual)
          || (estimate.residual > estimate.fit && residual <= 1e-14)) {
        return Optional.of(BoxCause.ROUNDING);
      }
      double allowed =
          Math.max(1e-15, goal / (20 * Math.max(Scales.sensitivity(problem), amplification)));
      Optional<PlaneProblem.Truncation> sharper =
          truncation.misfit() > allowed
              ? truncation.sharper(truncation.misfit() / allowed)
              : Optional.empty();
      if (sharper.isEmpty()
          && estimate.fit > estimate.residual
          && truncation.misfit() > compression) {
        return Optional.of(BoxCause.POOR_FIT);
      }
      truncation = sharper.orElse(truncation);
      compression = Math.min(compression, allowed);
      residual = Math.max(1e-14, Math.min(residual, 5 * allowed));
      assembler = assembler(truncation, compression);
      return Optional.empty();
    }

    private Optional<BoxCause> thicken() {
      Optional<PlaneProblem.Truncation> better = truncation.better();
      better.ifPresent(
          thicker -> {
            truncation = thicker;
            assembler = assembler(thicker, compression);
            double[] edges = Meshes.layer(problem, thicker.layer(), degree, meshTolerance(problem));
            meshes = meshes.stream().map(mesh -> mesh.withLayer(problem.l(), edges)).toList();
          });
      return better.isPresent() ? Optional.empty() : Optional.of(BoxCause.LAYER_REFLECTS);
    }

    private Optional<BoxCause> refine(
        TensorField check, double distance, boolean stalled, double budget) {
      List<AxisMesh> finer =
          AxisMesh.alike(
              new Refinement(problem, truncation.layer(), check, degree)
                  .of(meshes, distance / goal));
      if (stalled
          || finer.equals(meshes)
          || work(problem, finer) > budget
          || (problem.dimensions() > 2
              && bytes(problem, finer) > Runtime.getRuntime().maxMemory())) {
        return Optional.of(
            nearCutoff
                ? BoxCause.NEAR_CUTOFF
                : rough ? BoxCause.ROUGH : stalled ? BoxCause.STAGNATION : BoxCause.TOO_MUCH_WORK);
      }
      meshes = finer;
      residual =
          Math.max(
              1e-14,
              Math.min(residual, Math.max(tolerance(), distance / 100) / (20 * amplification)));
      return Optional.empty();
    }
  }
}

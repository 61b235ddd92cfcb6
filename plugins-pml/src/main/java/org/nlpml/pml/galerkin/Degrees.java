package org.nlpml.pml.galerkin;

import org.nlpml.numerics.Grids;
import org.nlpml.spi.MediumProblem;

/**
 * The degree of each element of an adaptive mesh. Narrow elements crowd within the kernel's reach,
 * where the work grows as the cube of their unknowns, and they need fewer. If one has too few, the
 * estimate shows it and refinement cuts it.
 */
final class Degrees implements Mesh.Degree {
  private static final int LEAST = MeshRefinement.DROPPED + 2;

  private final MediumProblem problem;
  private final double[] rough;
  private final int most;
  private final double tolerance;

  Degrees(MediumProblem problem, int most, double tolerance) {
    this.problem = problem;
    this.most = most;
    this.tolerance = tolerance;
    rough = new RoughPoints(problem).withEchoes();
  }

  @Override
  public int on(double from, double to) {
    double width = to - from;
    double middle = (from + to) / 2;
    if (rough.length == 0 || Math.abs(middle) > problem.l()) {
      return most;
    }
    double scale =
        Math.min(problem.horizon(middle), 1 / Math.max(problem.k(), problem.wavenumber(middle)));
    double degree = most;
    if (Double.isInfinite(problem.kernelMass())) {
      // Towards a singularity an element's share of the L² error falls with its width.
      degree -=
          Math.abs(Grids.nearest(rough, middle) - middle) < 1.6 * width
              ? Math.max(0, 1.2 * Math.log10(scale / width) - 1)
              : 0;
    } else if (width < scale
        && Mesh.isAmong(rough, from, width)
        && Mesh.isAmong(rough, to, width)) {
      // Between two close rows of data the solution is nearly a straight line.
      degree = MeshRefinement.DROPPED + Math.log(tolerance) / Math.log(width / (10 * scale));
    }
    return (int) Math.min(most, Math.max(LEAST, Math.ceil(degree)));
  }
}

package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Wave;
import org.nlpml.support.Cancellation;

/**
 * An assembled system, which holds those of all lower degrees within it.
 *
 * @param reach the distance past which couplings are left out of the factorization, for iterative
 *     refinement to make up
 */
record LinearSystem(
    Mesh mesh, FormMatrix matrix, ComplexVector load, Closure closure, double reach) {
  /** A reach whose tail changes the solution by about 1e-5. */
  static double factoredReach(MediumProblem problem) {
    return Mesh.widestKernel(problem).reach(1e-5 / sensitivity(problem));
  }

  /**
   * How much a relative change of μ is magnified: it shifts the wave's phase across the domain, and
   * grows near the cutoff.
   */
  static double sensitivity(MediumProblem problem) {
    double most = 0;
    for (double end : new double[] {-problem.l(), problem.l()}) {
      double target =
          problem.k() * problem.k() * problem.density(end).abs() / problem.stiffness(end);
      Wave wave = problem.side(end).wave();
      double drift =
          wave.isPropagating() ? problem.l() * target / wave.realRoots().get(0).slope() : 0;
      double gap =
          problem
              .density(end)
              .times(problem.k() * problem.k() / problem.stiffness(end))
              .minus(wave.cutoff() * wave.cutoff())
              .abs();
      most = Math.max(most, drift + target / gap);
    }
    return 10 + most;
  }

  /** Solves with the shape functions up to a degree. */
  ElementSolution solve(int degree) {
    int[] kept = kept(degree);
    // Scaling by the rows' sizes lets pivoting and the residual check work on graded meshes.
    double[] scales = Arrays.stream(kept).mapToDouble(this::scale).toArray();
    int[] ends = ends(kept);
    int band = IntStream.range(0, kept.length).map(i -> ends[i] - 1 - i).max().orElseThrow();
    BandMatrix scaled = new BandMatrix(kept.length, band);
    ComplexVector lumped =
        matrix.lumped(
            unknown -> {
              int end = ends[Arrays.binarySearch(kept, unknown)];
              return end < kept.length ? kept[end] : mesh.unknowns();
            });
    for (int i = 0; i < kept.length; i++) {
      scaled.addSymmetric(i, i, lumped.get(kept[i]).times(scales[i] * scales[i]));
      Cancellation.check();
      for (int j = i; j < ends[i]; j++) {
        Complex entry = matrix.get(kept[i], kept[j]);
        if (entry.re() != 0 || entry.im() != 0) {
          scaled.addSymmetric(i, j, entry.times(scales[i] * scales[j]));
        }
      }
    }
    UnaryOperator<ComplexVector> expand =
        x -> {
          ComplexVector all = new ComplexVector(mesh.unknowns());
          IntStream.range(0, kept.length).forEach(i -> all.set(kept[i], x.get(i).times(scales[i])));
          return all;
        };
    UnaryOperator<ComplexVector> restrict =
        all -> ComplexVector.of(kept.length, i -> all.get(kept[i]).times(scales[i]));
    ComplexVector solved =
        closure
            .restricted(restrict)
            .solve(
                x -> restrict.apply(matrix.times(expand.apply(x))),
                scaled.factor(),
                restrict.apply(load));
    return new ElementSolution(
        mesh, expand.apply(solved), closure.waves(), j -> solved.get(kept.length + j));
  }

  private int[] kept(int degree) {
    return IntStream.range(0, mesh.elements())
        .flatMap(
            e ->
                IntStream.rangeClosed(0, mesh.degree())
                    .filter(i -> i < degree || i == mesh.degree())
                    .map(i -> mesh.unknown(e, i)))
        .filter(unknown -> unknown >= 0)
        .distinct()
        .toArray();
  }

  /** For each kept unknown, the first one after it that is out of reach. */
  private int[] ends(int[] kept) {
    int[] ends = new int[kept.length];
    for (int e = 0, i = 0, j = 0; e < mesh.elements(); e++) {
      int neighbour = mesh.lastNeighbour(e, reach);
      while (j < kept.length && kept[j] <= mesh.unknown(neighbour, mesh.degree() - 1) + 1) {
        j++;
      }
      j = neighbour == mesh.elements() - 1 ? kept.length : j;
      while (i < kept.length && (e == mesh.elements() - 1 || kept[i] < mesh.unknown(e + 1, 0))) {
        ends[i++] = j;
      }
    }
    return ends;
  }

  private double scale(int row) {
    double largest = 0;
    for (int j = Math.max(0, row - 1); j <= Math.min(mesh.unknowns() - 1, row + 1); j++) {
      largest = Math.max(largest, matrix.get(row, j).abs());
    }
    return 1 / Math.sqrt(largest);
  }
}

package org.nlpml.pml.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneProblem;

/**
 * Shortens {@code Σ B ⊗ B}. Any rotation of the matrices B leaves that sum as it is, and along
 * their principal axes all but a few are negligible, since Gaussians of near widths are nearly
 * parallel. The sum is quadratic, so it takes only half the digits that the fit did. What is left
 * is also made sparse.
 */
final class CrossTerms {
  private final double k;
  private final double allowed;
  private final List<double[]> axes = new ArrayList<>();

  /**
   * Finds the principal axes from the Gaussians' symbols, given the relative error that μ may take.
   */
  CrossTerms(PlaneProblem problem, PlaneProblem.Truncation truncation, double allowed) {
    k = problem.k();
    this.allowed = allowed;
    List<PlaneProblem.Factor> factors = truncation.factors();

    double[][] symbols =
        DoubleStream.iterate(k / 10, xi -> truncation.importance(xi) > 1e-14, xi -> 1.1 * xi)
            .mapToObj(
                xi -> {
                  double scale = (problem.wave().symbol(xi) + k * k) / truncation.importance(xi);
                  return factors.stream()
                      .mapToDouble(f -> Math.sqrt(f.weight() / scale) * f.line().wave().symbol(xi))
                      .toArray();
                })
            .toArray(double[][]::new);
    SingularValueDecomposition principal =
        new SingularValueDecomposition(new Array2DRowRealMatrix(symbols, false));
    double[] sizes = principal.getSingularValues();
    for (int r = 0; r < sizes.length && sizes[r] * sizes[r] > allowed / 2; r++) {
      axes.add(principal.getV().getColumn(r));
    }
  }

  /** Fewer matrices with the same sum, for functions of the given norms. */
  List<ComplexMatrix> of(List<ComplexMatrix> factors, double[] norms) {
    return axes.parallelStream().map(axis -> along(axis, factors, norms)).toList();
  }

  private ComplexMatrix along(double[] axis, List<ComplexMatrix> factors, double[] norms) {
    ComplexMatrix sum = new ComplexMatrix(norms.length, norms.length);
    for (int j = 0; j < axis.length; j++) {
      sum.add(Complex.of(axis[j]), factors.get(j));
    }
    for (double[][] part : List.of(sum.re, sum.im)) {
      for (int i = 0; i < norms.length; i++) {
        for (int j = 0; j < norms.length; j++) {
          part[i][j] =
              Math.abs(part[i][j]) < allowed / 20 * k * norms[i] * norms[j] ? 0 : part[i][j];
        }
      }
    }
    return sum;
  }
}

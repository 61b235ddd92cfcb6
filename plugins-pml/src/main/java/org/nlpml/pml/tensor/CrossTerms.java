package org.nlpml.pml.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneProblem;

/**
 * Shortens {@code Σ B ⊗ B}. Any rotation of the matrices B leaves that sum as it is, and along
 * their principal axes all but a few are negligible, since Gaussians of near widths are nearly
 * parallel. The sum is quadratic, so it takes only half the digits that the fit did. What is left
 * is also made sparse.
 */
final class CrossTerms {
  private final BoxProblem problem;
  private final PlaneProblem.Truncation truncation;
  private final double k;
  private final double allowed;
  private final List<double[]> axes = new ArrayList<>();

  /**
   * Finds the principal axes from the Gaussians' symbols, given the relative error that μ may take.
   */
  CrossTerms(BoxProblem problem, PlaneProblem.Truncation truncation, double allowed) {
    this.problem = problem;
    this.truncation = truncation;
    k = problem.k();
    this.allowed = allowed;
    List<PlaneProblem.Factor> factors = truncation.factors();

    double[][] symbols =
        wavenumbers()
            .mapToObj(
                xi -> {
                  double scale = scale(xi);
                  return factors.stream()
                      .mapToDouble(
                          f -> Math.sqrt(weight(f, 2) / scale) * f.line().wave().symbol(xi))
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

  private DoubleStream wavenumbers() {
    return DoubleStream.iterate(k / 10, xi -> truncation.importance(xi) > 1e-14, xi -> 1.1 * xi);
  }

  /** What an error of the symbol is to be compared with. */
  private double scale(double xi) {
    return (problem.wave().symbol(xi) + k * k) / truncation.importance(xi);
  }

  /**
   * A Gaussian's weight in the terms in which so many axes have its form, and the others its
   * integral.
   */
  double weight(PlaneProblem.Factor factor, int forms) {
    return factor.weight()
        * Math.pow(factor.line().wave().symbolAtInfinity(), problem.dimensions() - forms);
  }

  /** Whether its term with three forms matters, as that of a narrow one does not. */
  boolean hasCube(PlaneProblem.Factor factor) {
    return problem.dimensions() > 2
        && wavenumbers()
            .anyMatch(
                xi ->
                    factor.weight() * Math.pow(factor.line().wave().symbol(xi / Math.sqrt(3)), 3)
                        > allowed / 10 * scale(xi));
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

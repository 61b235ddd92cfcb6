package org.nlpml.pml.ac;

import java.util.Arrays;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;

/**
 * The entries {@code a(n, n + j) = -(1/(jh)) ∫ φ(j)(s) s γ̃(c - s/2, c + s/2) ds} of the scheme,
 * where c is the pair's midpoint and φ(j) the hat at jh. The formula holds for real n and j too,
 * which is what the fast solver interpolates.
 */
final class Couplings {
  private final Problem problem;
  private final PairKernel kernel;
  private final Grid grid;
  private final double h;
  private final double[] kinks;

  Couplings(Problem problem, Grid grid) {
    this.problem = problem;
    this.grid = grid;
    kernel = problem.pairKernel();
    h = grid.h();
    kinks = Arrays.stream(problem.layer().breakpoints()).filter(x -> x > 0).toArray();
  }

  Problem problem() {
    return problem;
  }

  Grid grid() {
    return grid;
  }

  /** Whether all couplings among the nodes [first, last] depend on their distance alone. */
  boolean isToeplitz(double first, double last) {
    return kernel.isConvolution((first - 0.5) * h, (last + 0.5) * h);
  }

  /** a(n, n + j) where it does not depend on n. */
  Complex toeplitz(double j) {
    return at(-j / 2, j);
  }

  /** a(n, n + j), for {@code j ≥ 1}. */
  Complex at(double n, double j) {
    Hat hat = new Hat(Math.abs(n + j / 2) * h, j);
    double from = (j - 1) * h;
    double peak = j * h;
    double to = (j + 1) * h;
    integrate(hat, from, peak);
    integrate(hat, peak, to);
    return Complex.of(-hat.re / peak, -hat.im / peak);
  }

  /** Splits where an end of the pair crosses a kink of ω. */
  private void integrate(Hat hat, double from, double to) {
    for (double kink : kinks) {
      for (int side = -1; side <= 1; side += 2) {
        double cut = 2 * Math.abs(side * kink - hat.centre);
        if (cut > from + 1e-9 * h && cut < to - 1e-9 * h) {
          integrate(hat, from, cut);
          integrate(hat, cut, to);
          return;
        }
      }
    }
    kernel.quadrature(from, to, 2, hat);
  }

  /**
   * What the diagonal holds besides the couplings to nodes before {@link Grid#collarEnd}: {@code
   * -k² ω}, and the farther collar. Only a kernel wider than the whole grid reaches that far, where
   * it is so smooth that the sum over nodes is an integral.
   */
  Complex ownTerm(int n) {
    double x = grid.x(n);
    ComplexSum sum = new ComplexSum();
    sum.add(problem.layer().omega(x), -problem.k() * problem.k());
    for (int side = -1; side <= 1; side += 2) {
      double start = side * x;
      if (grid.collarEnd() - side * n <= grid.reach()) {
        kernel.quadrature(
            grid.x(grid.collarEnd() - 0.5) - start,
            kernel.reach(),
            0,
            (s, weight) -> sum.add(kernel.at(start, s), weight));
      }
    }
    return sum.value();
  }

  private final class Hat implements PairKernel.Node {
    private final double centre;
    private final double j;
    private double re;
    private double im;

    Hat(double centre, double j) {
      this.centre = centre;
      this.j = j;
    }

    @Override
    public void accept(double s, double weight) {
      // Written as the lesser of the two sides, the hat keeps the digits of a tiny s.
      double factor = weight * s * Math.min(s / h - (j - 1), j + 1 - s / h);
      Complex value = kernel.at(centre - s / 2, s);
      re += factor * value.re();
      im += factor * value.im();
    }
  }
}

package org.nlpml.pml.ac;

import java.util.OptionalInt;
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
    kinks = problem.layer().breakpoints();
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
    double centre = Math.abs(n + j / 2) * h;
    double from = (j - 1) * h;
    double peak = j * h;
    double to = (j + 1) * h;
    OptionalInt degree =
        j >= 2 && Double.isNaN(kink(centre, from, to))
            ? kernel.degreeOn(from, to)
            : OptionalInt.empty();
    if (degree.isPresent() && degree.getAsInt() + 1 < 2 * HatRule.MOST_POINTS) {
      return byHatRule(HatRule.forDegree(degree.getAsInt() + 1), centre, j);
    }
    Hat hat = new Hat(centre, j);
    integrate(hat, from, peak);
    integrate(hat, peak, to);
    return Complex.of(-hat.re / peak, -hat.im / peak);
  }

  private Complex byHatRule(HatRule rule, double centre, double j) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < rule.size(); i++) {
      double s = (j + rule.node(i)) * h;
      Complex value = kernel.at(centre - s / 2, s);
      re += rule.weight(i) * s * value.re();
      im += rule.weight(i) * s * value.im();
    }
    return Complex.of(-re / j, -im / j);
  }

  private void integrate(Hat hat, double from, double to) {
    double cut = kink(hat.centre, from, to);
    if (Double.isNaN(cut)) {
      kernel.quadrature(from, to, 2, hat);
    } else {
      integrate(hat, from, cut);
      integrate(hat, cut, to);
    }
  }

  /** A distance inside (from, to) at which an end of the pair crosses a kink of ω; NaN if none. */
  private double kink(double centre, double from, double to) {
    for (double kink : kinks) {
      double cut = 2 * Math.abs(kink - centre);
      if (cut > from + 1e-9 * h && cut < to - 1e-9 * h) {
        return cut;
      }
    }
    return Double.NaN;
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

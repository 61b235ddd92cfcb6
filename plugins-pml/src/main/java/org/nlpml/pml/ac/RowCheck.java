package org.nlpml.pml.ac;

import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/**
 * Checks a solution against a few rows that are integrated entry by entry. A solver's own residual
 * cannot see a fault in the interpolation by which it assembled its matrix.
 */
final class RowCheck {
  private RowCheck() {}

  static void verify(Couplings couplings, ComplexVector u, ComplexVector rhs) {
    int wall = couplings.grid().wall();
    int edge = (int) Math.min(wall - 1, Math.round(couplings.problem().l() / couplings.grid().h()));
    double largest =
        IntStream.range(0, u.size()).mapToDouble(i -> u.get(i).abs()).max().orElseThrow();
    double miss =
        IntStream.of(-edge / 7, edge, -edge - (wall - edge) / 5)
            .parallel()
            .mapToDouble(n -> residual(couplings, u, rhs, n))
            .max()
            .orElseThrow();
    if (!(miss <= 1e-10 * largest)) {
      throw new UnsolvableException(
          "the interpolated matrix misses the true one by "
              + Numbers.brief(miss / largest)
              + ", so the kernel or the profile may have a feature too narrow to be found; smooth"
              + " it, or use discretization: galerkin");
    }
  }

  /** The residual of a row, over the sum of its entries' moduli. */
  private static double residual(Couplings couplings, ComplexVector u, ComplexVector rhs, int n) {
    Grid grid = couplings.grid();
    int centre = grid.wall() - 1;
    Complex own = u.get(centre + n);
    ComplexSum sum = new ComplexSum();
    Complex ownTerm = couplings.ownTerm(n);
    sum.add(ownTerm.times(own).minus(rhs.get(centre + n)), 1);
    double scale = ownTerm.abs();
    int last = (int) Math.min(grid.collarEnd() - 1, n + grid.reach());
    for (int m = (int) Math.max(1 - grid.collarEnd(), n - grid.reach()); m <= last; m++) {
      Complex entry = m == n ? Complex.ZERO : couplings.at(Math.min(m, n), Math.abs(m - n));
      sum.add(
          entry.times((Math.abs(m) <= centre ? u.get(centre + m) : Complex.ZERO).minus(own)), 1);
      scale += entry.abs();
    }
    return sum.value().abs() / scale;
  }
}

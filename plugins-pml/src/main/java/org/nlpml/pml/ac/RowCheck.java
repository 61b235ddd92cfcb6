package org.nlpml.pml.ac;

import java.util.Set;
import java.util.TreeSet;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.support.Cancellation;

/**
 * Checks a solution against a few rows that are integrated entry by entry. A solver's own residual
 * cannot see a fault in the interpolation by which it assembled its matrix.
 */
final class RowCheck {
  private RowCheck() {}

  static void verify(Couplings couplings, ComplexVector u, ComplexVector rhs) {
    double largest = u.largest();
    double miss = 0;
    for (int n : rows(couplings)) {
      miss = Math.max(miss, residual(couplings, u, rhs, n));
    }
    if (!(miss <= 1e-10 * largest)) {
      throw AcCause.INTERPOLATION_MISSES.refusal(miss / largest);
    }
  }

  /** One in the domain, one where a layer starts, one inside a layer, and a few in the medium. */
  private static Set<Integer> rows(Couplings couplings) {
    CellGrid grid = couplings.grid;
    MediumProblem problem = couplings.problem;
    MediumProblem.Side left = problem.left();
    Set<Integer> rows = new TreeSet<>();
    rows.add(grid.nodeAt(-problem.l() / 7));
    rows.add(Math.min(grid.rightWall - 1, grid.nodeAt(problem.right().start())));
    rows.add(
        Math.max(grid.leftWall + 1, grid.nodeAt(-left.start() - left.layer().thickness() / 5)));
    double[] panels = problem.panels();
    for (int i = 1; i + 1 < panels.length; i += 1 + panels.length / 4) {
      rows.add(Math.max(grid.leftWall + 1, grid.nodeAt(panels[i]) - 3));
    }
    return rows;
  }

  /** The residual of a row, over the sum of its entries' moduli. */
  private static double residual(Couplings couplings, ComplexVector u, ComplexVector rhs, int n) {
    CellGrid grid = couplings.grid;
    int first = grid.leftWall + 1;
    Complex own = u.get(n - first);
    Complex ownTerm =
        couplings.mass(n).plus(couplings.hasFarCollar() ? couplings.farCollar(n) : Complex.ZERO);
    ComplexSum sum = new ComplexSum();
    sum.add(ownTerm.times(own).minus(rhs.get(n - first)), 1);
    double scale = ownTerm.abs();
    Couplings.Cell cell = couplings.cell(n, 0);
    for (int side = -1; side <= 1; side += 2) {
      Cancellation.check();
      for (int m = n + side; m > grid.leftEnd && m < grid.rightEnd; m += side) {
        Couplings.Cell other = couplings.cell(n, m - n);
        Couplings.Cell lower = side < 0 ? other : cell;
        Couplings.Cell upper = side < 0 ? cell : other;
        if (!couplings.areCoupled(lower, upper)) {
          break;
        }
        Complex entry = couplings.at(lower, upper);
        Complex value = m >= first && m < grid.rightWall ? u.get(m - first) : Complex.ZERO;
        sum.add(entry.times(value.minus(own)), 1);
        scale += entry.abs();
      }
    }
    return sum.value().abs() / scale;
  }
}

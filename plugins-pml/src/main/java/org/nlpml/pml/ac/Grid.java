package org.nlpml.pml.ac;

import org.nlpml.spi.Problem;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/**
 * The nodes {@code x(n) = nh}. The unknowns are at {@code -M < n < M}; from M on lies the collar of
 * zeros, whose couplings count in the diagonal.
 *
 * @param end l + d
 * @param wall M
 * @param reach the farthest node that a node couples to
 */
record Grid(double end, int wall, long reach) {
  private static final int MOST_CELLS = 200_000_000;

  static Grid of(Problem problem, double h) {
    double end = problem.l() + problem.layer().thickness();
    double wall = Math.rint(end / h);
    if (wall > MOST_CELLS) {
      throw new UnsolvableException(
          "the grid would have "
              + Numbers.brief(2 * wall)
              + " unknowns and need over "
              + Numbers.brief(wall * 6e-7)
              + " GB of heap; raise h");
    }
    if (h > problem.l()) {
      throw new UnsolvableException(
          "h = " + Numbers.brief(h) + " is wider than half the domain; take h well below l");
    }
    return new Grid(end, (int) wall, (long) Math.ceil(problem.pairKernel().reach() / h));
  }

  double h() {
    return end / wall;
  }

  double x(double n) {
    return end * n / wall;
  }

  int unknowns() {
    return 2 * wall - 1;
  }

  /** The half-bandwidth of the matrix. */
  int band() {
    return (int) Math.min(reach, unknowns() - 1L);
  }

  /** The first node of the collar that is not summed one by one. */
  int collarEnd() {
    return (int) Math.min(wall + reach, 2L * wall + 512);
  }
}

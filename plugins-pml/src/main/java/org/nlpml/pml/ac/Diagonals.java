package org.nlpml.pml.ac;

import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/** The scheme's matrix entry by entry, stored by diagonals. The direct solvers work from it. */
final class Diagonals {
  private final int size;

  /** {@code a(i, i + j)} at place i of diagonal j - 1. */
  private final ComplexVector[] diagonals;

  /** The row sums: the diagonal entry plus the couplings to other unknowns. */
  private final ComplexVector rowSums;

  Diagonals(Couplings couplings) {
    Grid grid = couplings.grid();
    int wall = grid.wall();
    size = grid.unknowns();
    diagonals =
        IntStream.rangeClosed(1, grid.band())
            .parallel()
            .mapToObj(j -> diagonal(couplings, j))
            .toArray(ComplexVector[]::new);
    Complex[] toeplitz =
        IntStream.rangeClosed(1, (int) Math.min(grid.reach(), wall + grid.collarEnd()))
            .mapToObj(couplings::toeplitz)
            .toArray(Complex[]::new);
    Complex[] half =
        IntStream.range(0, wall)
            .parallel()
            .mapToObj(n -> rowSum(couplings, toeplitz, n))
            .toArray(Complex[]::new);
    rowSums = ComplexVector.of(size, i -> half[Math.abs(i + 1 - wall)]);
  }

  static long bytes(Grid grid) {
    return 16L * grid.unknowns() * (grid.band() + 8L);
  }

  private static ComplexVector diagonal(Couplings couplings, int j) {
    int wall = couplings.grid().wall();
    ComplexVector diagonal = new ComplexVector(couplings.grid().unknowns() - j);
    Diagonal entries = new Diagonal(couplings, j);
    for (int i = diagonal.size() / 2; i < diagonal.size(); i++) {
      Complex entry = entries.at(i + 1 - wall);
      diagonal.set(i, entry);
      diagonal.set(diagonal.size() - 1 - i, entry);
    }
    return diagonal;
  }

  private static Complex rowSum(Couplings couplings, Complex[] toeplitz, int node) {
    Grid grid = couplings.grid();
    ComplexSum sum = new ComplexSum();
    sum.add(couplings.ownTerm(node), 1);
    for (int n : new int[] {node, -node}) {
      for (int m = grid.wall(); m < grid.collarEnd() && m - n <= grid.reach(); m++) {
        sum.add(couplings.isToeplitz(n, m) ? toeplitz[m - n - 1] : couplings.at(n, m - n), -1);
      }
    }
    return sum.value();
  }

  /** Receives the entries on and above the diagonal, each once. */
  interface Visitor {
    void add(int row, int column, Complex value);
  }

  void visit(Visitor entries) {
    for (int i = 0; i < size; i++) {
      ComplexSum diagonal = new ComplexSum();
      diagonal.add(rowSums.get(i), 1);
      for (int j = 1; j <= diagonals.length; j++) {
        if (i + j < size) {
          entries.add(i, i + j, diagonals[j - 1].get(i));
          diagonal.add(diagonals[j - 1].get(i), -1);
        }
        if (i >= j) {
          diagonal.add(diagonals[j - 1].get(i - j), -1);
        }
      }
      entries.add(i, i, diagonal.value());
    }
  }

  /** The product from differences of u, which keeps k² from drowning in the rounding of 1/h². */
  ComplexVector times(ComplexVector u) {
    ComplexVector product = ComplexVector.of(size, i -> rowSums.get(i).times(u.get(i)));
    for (int j = 1; j <= diagonals.length; j++) {
      ComplexVector diagonal = diagonals[j - 1];
      for (int i = 0; i + j < size; i++) {
        Complex flux = diagonal.get(i).times(u.get(i + j).minus(u.get(i)));
        product.add(i, flux);
        product.add(i + j, flux.negate());
      }
    }
    return product;
  }
}

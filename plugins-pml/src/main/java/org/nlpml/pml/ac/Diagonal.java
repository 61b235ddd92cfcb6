package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Piecewise;
import org.nlpml.spi.Complex;

/**
 * The entries a(n, n + j) of one diagonal. Inside the domain they are all the same, and between the
 * kinks of ω they are smooth in n, so that a few dozen integrals give thousands of them.
 */
final class Diagonal {
  /** A shorter stretch is cheaper to integrate entry by entry. */
  private static final int SHORTEST = 200;

  private final Couplings couplings;
  private final int j;
  private final Complex toeplitz;

  /** Of each stretch in the right layer, where it starts and ends. */
  private final double[] edges;

  private final Piecewise[] fits;

  Diagonal(Couplings couplings, int j) {
    this.couplings = couplings;
    this.j = j;
    toeplitz = couplings.toeplitz(j);
    double h = couplings.grid().h();
    double[] kinks =
        Arrays.stream(couplings.problem().layer().breakpoints())
            .filter(x -> x > 0)
            .map(x -> x / h)
            .toArray();
    DoubleStream.Builder found = DoubleStream.builder();
    List<Piecewise> fitted = new ArrayList<>();
    for (int i = 1; i < kinks.length; i++) {
      double from = Math.ceil(kinks[i - 1] + 1);
      double to = Math.floor(kinks[i] - j - 1);
      if (to - from >= SHORTEST) {
        found.add(from).add(to);
        fitted.add(fit(from, to));
      }
    }
    edges = found.build().toArray();
    fits = fitted.toArray(Piecewise[]::new);
  }

  private Piecewise fit(double from, double to) {
    double negligible = 1e-17 * Math.pow(couplings.problem().k(), 2);
    Approximation fit =
        Approximation.of(
            n -> couplings.at(n, j),
            new double[] {from, to},
            new double[0],
            piece -> 3e-14 * piece.magnitude() + negligible);
    return new Piecewise(
        fit.function().pieces().stream()
            .map(piece -> piece.trimmed(2e-15 * piece.magnitude()))
            .toList());
  }

  Complex at(int n) {
    int right = Math.max(n, -n - j);
    for (int i = 0; i < fits.length; i++) {
      if (right >= edges[2 * i] && right <= edges[2 * i + 1]) {
        return fits[i].value(right);
      }
    }
    return couplings.isToeplitz(right, right + j) ? toeplitz : couplings.at(right, j);
  }
}

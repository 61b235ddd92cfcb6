package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.TrigTransform;

/**
 * The uniform lattice's operator on a cube as {@code L = Z K}, where Z is minus the Laplacian of
 * nearest neighbours and K a bounded convolution.
 */
final class Factorization {
  /** The largest eigenvalue of L. */
  final double top;

  private final Cube cube;
  private final TrigTransform transform;
  private final double[] multiplier;

  Factorization(Stencil stencil, Cube cube) {
    this.cube = cube;
    int period = cube.period();
    transform = new TrigTransform(cube.dimensions(), period);
    double[] folded = new double[cube.size()];
    for (Stencil.Offset offset : stencil.half()) {
      folded[cube.shifted(0, offset.cells())] += offset.weight();
      folded[cube.shifted(0, Arrays.stream(offset.cells()).map(j -> -j).toArray())] +=
          offset.weight();
    }
    double[] sums = transform.forward(folded, period);
    int modes = period / 2 + 1;
    double[] local =
        IntStream.range(0, modes)
            .mapToDouble(m -> Math.pow(2 * Math.sin(Math.PI * m / period) / cube.h(), 2))
            .toArray();
    double[] ratios = new double[(int) Math.pow(modes, cube.dimensions())];
    double largest = 0;
    // Only differences of K u are ever taken, so its mean is free.
    ratios[0] = 1;
    for (int n = 1; n < ratios.length; n++) {
      int cosines = 0;
      double laplacian = 0;
      for (int rest = n, stride = 1; rest > 0; rest /= modes, stride *= period) {
        cosines += stride * (rest % modes == modes - 1 ? 1 : 2 * (rest % modes));
        laplacian += local[rest % modes];
      }
      double symbol = sums[0] - sums[cosines];
      if (!(symbol > 0)) {
        throw LatticeCause.NEGATIVE_SYMBOL.refusal();
      }
      largest = Math.max(largest, symbol);
      ratios[n] = symbol / laplacian;
    }
    top = largest;
    multiplier = transform.spread(ratios);
  }

  /** K u. */
  double[] smoothed(double[] u) {
    return transform.convolve(u, multiplier);
  }

  /** L u. */
  double[] apply(double[] u) {
    return cube.laplacian(smoothed(u));
  }
}

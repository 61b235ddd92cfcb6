package org.nlpml.pml.lattice;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.Layer;

/**
 * The grid lines across a layer. Each runs from the box's last node, through both layers, which
 * meet round the period, to its first.
 */
final class LayerLines {
  /** The number of nodes of a line that lie in the layers. */
  final int length;

  /** ω at the nodes of a line, and at the edge after each. */
  final Complex[] atNodes;

  final Complex[] atEdges;
  private final Cube cube;
  private final Bonds bonds;
  private final boolean varies;

  /** What a layer does to one line. */
  @FunctionalInterface
  interface Term {
    /**
     * Writes what it adds to the operator at the places from 1 to the length.
     *
     * @param line its number among the lines of all axes
     * @param fluxes the stiffness times the slope of K u, at the edge after each place
     */
    void apply(int line, double[] fluxes, double[] added);
  }

  LayerLines(Lattice lattice, Layer layer, Cube cube, Bonds bonds) {
    this.cube = cube;
    this.bonds = bonds;
    length = cube.period() - Cube.around(lattice, 0).period();
    varies = lattice.isExtended() && lattice.stiffness().isPresent();
    double wall = Math.nextDown(lattice.l() + layer.thickness());
    DoubleFunction<Complex> omega =
        place ->
            layer.omega(
                Math.min(
                    wall, lattice.l() + cube.h() * Math.min(place - 0.5, length + 0.5 - place)));
    atNodes = IntStream.rangeClosed(0, length).mapToObj(omega::apply).toArray(Complex[]::new);
    atEdges =
        IntStream.rangeClosed(0, length)
            .mapToObj(i -> omega.apply(i + 0.5))
            .toArray(Complex[]::new);
  }

  int count() {
    return cube.dimensions() * (cube.size() / cube.period());
  }

  /** Adds a term of w = K u on every line to a sum. */
  void add(double[] w, Term term, double[] sum) {
    int period = cube.period();
    int lines = cube.size() / period;
    int first = period - length / 2 - 1;
    for (int axis = 0; axis < cube.dimensions(); axis++) {
      int stride = cube.stride(axis);
      int before = axis * lines;
      int[] steps =
          IntStream.rangeClosed(0, length + 1).map(i -> stride * ((first + i) % period)).toArray();
      cube.forEachLine(
          line -> {
            int start = cube.start(line, stride);
            double[] fluxes = new double[length + 1];
            double[] added = new double[length + 1];
            double scale = 1 / cube.h();
            for (int i = 0; i <= length; i++) {
              int p = start + steps[i];
              int q = start + steps[i + 1];
              fluxes[i] = (varies ? bonds.mean(p, q) : 1) * scale * (w[q] - w[p]);
            }
            term.apply(before + line, fluxes, added);
            for (int i = 1; i <= length; i++) {
              sum[start + steps[i]] += added[i];
            }
          });
    }
  }
}

package org.nlpml.pml.ac;

import java.util.List;
import java.util.stream.Stream;
import org.nlpml.numerics.ComplexVector;

/**
 * The couplings between two clusters, at their interpolation points. It stands for its transpose
 * too, unless both clusters are the same.
 *
 * @param mirrored whether the columns are the nodes -m, not m
 * @param entries by rows
 */
record Block(Cluster rows, Cluster columns, boolean mirrored, ComplexVector entries) {
  /** Adds the product with x to y, both over the whole tree; the parity is ±1. */
  void addProduct(ComplexVector x, ComplexVector y, int parity) {
    double sign = mirrored ? parity : 1;
    double transposed = rows.equals(columns) ? 0 : sign;
    double[] re = entries.re;
    double[] im = entries.im;
    double[] xRe = x.re;
    double[] xIm = x.im;
    double[] yRe = y.re;
    double[] yIm = y.im;
    int width = columns.rank();
    int column = columns.slot;
    // Two rows at a time halve the traffic on the columns; an odd last row is paired with nothing.
    for (int i = 0; i < rows.rank(); i += 2) {
      int row = rows.slot + i;
      int next = i + 1 < rows.rank() ? 1 : 0;
      double firstRe = transposed * xRe[row];
      double firstIm = transposed * xIm[row];
      double secondRe = next * transposed * xRe[row + next];
      double secondIm = next * transposed * xIm[row + next];
      double firstSumRe = 0;
      double firstSumIm = 0;
      double secondSumRe = 0;
      double secondSumIm = 0;
      int first = i * width;
      int second = first + next * width;
      for (int j = 0; j < width; j++) {
        double a = re[first + j];
        double b = im[first + j];
        double c = re[second + j];
        double d = im[second + j];
        double u = xRe[column + j];
        double v = xIm[column + j];
        firstSumRe += a * u - b * v;
        firstSumIm += a * v + b * u;
        secondSumRe += c * u - d * v;
        secondSumIm += c * v + d * u;
        yRe[column + j] += (a * firstRe - b * firstIm) + (c * secondRe - d * secondIm);
        yIm[column + j] += (a * firstIm + b * firstRe) + (c * secondIm + d * secondRe);
      }
      yRe[row] += sign * firstSumRe;
      yIm[row] += sign * firstSumIm;
      yRe[row + next] += next * sign * secondSumRe;
      yIm[row + next] += next * sign * secondSumIm;
    }
  }

  /** Two halves, for two cores. The cut is fixed, so that sums do not depend on the machine. */
  static Stream<List<Block>> halves(List<Block> blocks) {
    Stream<List<Block>> halves =
        Stream.of(
            blocks.subList(0, blocks.size() / 2), blocks.subList(blocks.size() / 2, blocks.size()));
    return blocks.size() > 1000 ? halves.parallel() : halves;
  }

  /** The least distance, in cells, between a row's node and a column's. */
  static int gap(Cluster rows, Cluster columns, boolean mirrored) {
    return mirrored ? rows.first + columns.first : columns.first - rows.last();
  }
}

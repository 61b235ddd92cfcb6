package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.Layer;

/**
 * A periodic cube of cells about the origin, with an even number along each axis. Nodes run through
 * the first axis fastest.
 */
record Cube(int dimensions, int period, double h) {
  private static final int WORTH_SHARING = 16_384;
  private static final int PARTS = 8;

  /** The box and so many cells on each side of it. */
  static Cube around(Lattice lattice, int margin) {
    return new Cube(
        lattice.dimensions(),
        2 * ((int) Math.round(lattice.l() / lattice.h()) + margin),
        lattice.h());
  }

  static Cube within(Lattice lattice, Layer layer) {
    return around(lattice, (int) Math.round(layer.thickness() / lattice.h()));
  }

  int size() {
    return stride(dimensions);
  }

  int stride(int axis) {
    return Math.toIntExact((long) Math.pow(period, axis));
  }

  int[] shape() {
    return IntStream.range(0, dimensions).map(axis -> period).toArray();
  }

  double x(double index) {
    return h * (index + 0.5 - period / 2.0);
  }

  double[][] axes() {
    return Tensor.cube(dimensions, IntStream.range(0, period).mapToDouble(this::x).toArray());
  }

  int index(int node, int axis) {
    return node / stride(axis) % period;
  }

  /** The node so many cells along each axis from another. */
  int shifted(int node, int[] offset) {
    int target = 0;
    for (int axis = 0, rest = node, stride = 1;
        axis < dimensions;
        axis++, rest /= period, stride *= period) {
      target += stride * Math.floorMod(rest % period + offset[axis], period);
    }
    return target;
  }

  /** The nodes of a smaller cube about the same origin, in its order. */
  int[] nodesOf(Cube inner) {
    int[] nodes = {0};
    int margin = (period - inner.period) / 2;
    for (int axis = 0; axis < dimensions; axis++) {
      int[] before = nodes;
      int stride = stride(axis);
      nodes =
          IntStream.range(0, before.length * inner.period)
              .map(n -> before[n % before.length] + stride * (margin + n / before.length))
              .toArray();
    }
    return nodes;
  }

  /** The real part of a function at the nodes, or a constant if there is none. */
  double[] real(Optional<? extends GridFunction> function, double otherwise) {
    return sampled(function, otherwise).re;
  }

  ComplexVector sampled(Optional<? extends GridFunction> function, double otherwise) {
    ComplexVector values = Tensor.of(function, axes()).values;
    if (function.isEmpty()) {
      Arrays.fill(values.re, otherwise);
    }
    return values;
  }

  /** The first node of a line along an axis, from its number among those lines. */
  int start(int line, int stride) {
    return line / stride * stride * period + line % stride;
  }

  /** Visits the numbers of the lines along an axis, on all cores if there are enough. */
  void forEachLine(IntConsumer visitor) {
    int lines = size() / period;
    int parts = size() < WORTH_SHARING ? 1 : Math.min(lines, PARTS);
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            part -> {
              for (int line = lines * part / parts; line < lines * (part + 1) / parts; line++) {
                visitor.accept(line);
              }
            });
  }

  /** Z w, where Z is minus the Laplacian of nearest neighbours. */
  double[] laplacian(double[] w) {
    double[] image = new double[w.length];
    double scale = 1 / (h * h);
    forEachLine(
        line -> {
          int start = line * period;
          for (int i = 0; i < period; i++) {
            image[start + i] =
                scale
                    * (2 * w[start + i]
                        - w[start + (i == 0 ? period : i) - 1]
                        - w[start + (i + 1 == period ? 0 : i + 1)]);
          }
          for (int axis = 1, stride = period; axis < dimensions; axis++, stride *= period) {
            int index = start / stride % period;
            int below = stride * (index == 0 ? period - 1 : -1);
            int above = stride * (index + 1 == period ? 1 - period : 1);
            for (int p = start; p < start + period; p++) {
              image[p] += scale * (2 * w[p] - w[p + below] - w[p + above]);
            }
          }
        });
    return image;
  }
}

package org.nlpml.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nlpml.spi.GridFunction;

/** Mutable complex values on a grid of any dimension, which run through the first axis fastest. */
public final class Tensor {
  /** So many lines of a mode product stay in the cache together. */
  private static final int MOST_LINES = 512;

  public final ComplexVector values;
  private final int[] shape;

  public Tensor(int[] shape, ComplexVector values) {
    this.shape = shape.clone();
    this.values = values;
  }

  public Tensor(int... shape) {
    this(shape, new ComplexVector(count(shape)));
  }

  /** Zeros on the product of some axes. */
  public static Tensor on(double[][] axes) {
    return new Tensor(Arrays.stream(axes).mapToInt(axis -> axis.length).toArray());
  }

  public static Tensor of(GridFunction function, double[][] axes) {
    Tensor sampled = on(axes);
    function.sample(axes, sampled.values.re, sampled.values.im);
    return sampled;
  }

  /** The same, or zeros if there is no function. */
  public static Tensor of(Optional<? extends GridFunction> function, double[][] axes) {
    return function.map(given -> of(given, axes)).orElseGet(() -> on(axes));
  }

  /** A function, from how it fills a grid. */
  public static GridFunction function(Function<double[][], Tensor> values) {
    return (axes, re, im) -> values.apply(axes).copyTo(re, im);
  }

  /** The same points along every axis. */
  public static double[][] cube(int dimensions, double[] points) {
    return Collections.nCopies(dimensions, points).toArray(double[][]::new);
  }

  public static int count(int... shape) {
    return Arrays.stream(shape).reduce(1, Math::multiplyExact);
  }

  public int[] shape() {
    return shape.clone();
  }

  public Tensor copy() {
    return new Tensor(shape, values.copy());
  }

  public void copyTo(double[] re, double[] im) {
    System.arraycopy(values.re, 0, re, 0, values.size());
    System.arraycopy(values.im, 0, im, 0, values.size());
  }

  public double norm() {
    return values.norm();
  }

  /** Adds a multiple of another tensor, and returns this one. */
  public Tensor add(double factor, Tensor other) {
    values.add(factor, other.values);
    return this;
  }

  /** Scales this tensor, and returns it. */
  public Tensor scale(double factor) {
    values.scale(factor);
    return this;
  }

  /** Multiplies each value by the other tensor's, and returns this one. */
  public Tensor scale(Tensor factors) {
    double[] a = values.re;
    double[] b = values.im;
    double[] c = factors.values.re;
    double[] d = factors.values.im;
    for (int i = 0; i < a.length; i++) {
      double real = a[i] * c[i] - b[i] * d[i];
      b[i] = a[i] * d[i] + b[i] * c[i];
      a[i] = real;
    }
    return this;
  }

  /** Multiplies each value by a factor for its place along each axis, and returns this tensor. */
  public Tensor scale(double[][] factors) {
    for (int line = 0, at = 0; at < values.size(); line++) {
      double common = across(factors, line);
      for (double factor : factors[0]) {
        values.re[at] *= common * factor;
        values.im[at++] *= common * factor;
      }
    }
    return this;
  }

  /** The sum of the squared moduli, each times the weights of its place. */
  public double energy(double[][] weights) {
    double sum = 0;
    for (int line = 0, at = 0; at < values.size(); line++) {
      double common = across(weights, line);
      for (double weight : weights[0]) {
        sum += common * weight * (values.re[at] * values.re[at] + values.im[at] * values.im[at]);
        at++;
      }
    }
    return sum;
  }

  private double across(double[][] factors, int line) {
    double product = 1;
    for (int axis = 1, rest = line; axis < shape.length; rest /= shape[axis++]) {
      product *= factors[axis][rest % shape[axis]];
    }
    return product;
  }

  /** The mode products with a matrix for each axis; those that shrink it come first. */
  public Tensor times(IntFunction<ComplexMatrix> matrices) {
    List<ComplexMatrix> each = IntStream.range(0, shape.length).mapToObj(matrices).toList();
    Tensor product = this;
    for (int axis :
        IntStream.range(0, shape.length)
            .map(n -> shape.length - 1 - n)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> (double) each.get(n).rows() / shape[n]))
            .toList()) {
      product = product.times(axis, each.get(axis));
    }
    return product;
  }

  /**
   * The mode product: some matrices applied in turn to every line along an axis (Kolda and Bader,
   * SIAM Review 51 (2009), 455–500).
   */
  public Tensor times(int axis, ComplexMatrix... matrices) {
    int[] changed = shape();
    changed[axis] = matrices[matrices.length - 1].rows();
    Tensor product = new Tensor(changed);
    int inner = count(Arrays.copyOf(shape, axis));
    int lines = values.size() / Math.max(1, shape[axis]);
    int parts = lines > MOST_LINES ? 2 * (1 + lines / (2 * MOST_LINES)) : 1;
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            part -> {
              int first = (int) ((long) lines * part / parts);
              ComplexMatrix block =
                  new ComplexMatrix(shape[axis], (int) ((long) lines * (part + 1) / parts) - first);
              move(values.re, block.re, inner, first, true);
              move(values.im, block.im, inner, first, true);
              ComplexMatrix done = block;
              for (ComplexMatrix matrix : matrices) {
                done = matrix.times(done);
              }
              move(product.values.re, done.re, inner, first, false);
              move(product.values.im, done.im, inner, first, false);
            });
    return product;
  }

  /** Copies some lines into the columns of a matrix, or back. */
  private static void move(double[] flat, double[][] rows, int inner, int first, boolean out) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    for (int column = 0, run; column < columns; column += run) {
      int line = first + column;
      int start = line / inner * inner * rows.length + line % inner;
      run = Math.min(columns - column, inner == 1 ? 16 : inner - line % inner);
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        if (inner > 1) {
          System.arraycopy(
              out ? flat : row,
              out ? start + i * inner : column,
              out ? row : flat,
              out ? column : start + i * inner,
              run);
        } else if (out) {
          for (int j = 0; j < run; j++) {
            row[column + j] = flat[start + i + j * rows.length];
          }
        } else {
          for (int j = 0; j < run; j++) {
            flat[start + i + j * rows.length] = row[column + j];
          }
        }
      }
    }
  }
}

package org.nlpml.numerics;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.nlpml.spi.Complex;

/**
 * The sum {@code s(x) = Σ c(j) exp(i t(j) x)} for any frequencies t, evaluated in constant time at
 * any x within a range: a nonuniform FFT by Gaussian gridding in both variables. The error is about
 * 1e-14 of {@code Σ |c(j)|}.
 */
public final class ExponentialSum {
  private static final int OVERSAMPLING = 3;
  private static final int SPREAD = 14;
  // Balances the Gaussian's truncation against its aliasing, both near exp(-36).
  private static final double TAU = 1.36;
  private static final double[] BELL =
      IntStream.rangeClosed(0, SPREAD).mapToDouble(m -> Math.exp(-m * m / (4 * TAU))).toArray();

  private final double step;
  private final double[] re;
  private final double[] im;

  private ExponentialSum(double step, double[] re, double[] im) {
    this.step = step;
    this.re = re;
    this.im = im;
  }

  /** Collects the terms of a sum. */
  public static final class Builder {
    private final double step;
    private final int highest;
    private final double[] re;
    private final double[] im;
    private final double[] weights = new double[2 * SPREAD];

    /** Starts a sum with {@code |t| ≤ band}, to be evaluated for {@code |x| ≤ range}. */
    public Builder(double band, double range) {
      step = Math.PI / (OVERSAMPLING * range);
      highest = (int) Math.ceil(band / step) + SPREAD + 1;
      re = new double[2 * highest + 1];
      im = new double[2 * highest + 1];
    }

    public void add(double frequency, Complex amplitude) {
      int first = window(frequency / step, weights) + highest;
      for (int i = 0; i < weights.length; i++) {
        re[first + i] += weights[i] * amplitude.re();
        im[first + i] += weights[i] * amplitude.im();
      }
    }

    public ExponentialSum build() {
      int size = Integer.highestOneBit(2 * OVERSAMPLING * highest - 1) * 2;
      double[][] grid = new double[2][size];
      for (int m = -highest; m <= highest; m++) {
        double factor = 1 / transform(2 * Math.PI * m / size);
        grid[0][m & (size - 1)] = factor * re[m + highest];
        grid[1][m & (size - 1)] = factor * im[m + highest];
      }
      double[][] values = synthesize(grid);
      return new ExponentialSum(step, values[0], values[1]);
    }
  }

  public Complex at(double x) {
    double angle = step * x;
    double[] weights = new double[2 * SPREAD];
    int first = window(angle * re.length / (2 * Math.PI), weights);
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < weights.length; i++) {
      int index = (first + i) & (re.length - 1);
      sumRe += weights[i] * re[index];
      sumIm += weights[i] * im[index];
    }
    return Complex.of(sumRe, sumIm).over(transform(angle));
  }

  /** Fills in the Gaussian about a position at the whole numbers near it, and returns the first. */
  private static int window(double position, double[] weights) {
    int floor = (int) Math.floor(position);
    double offset = position - floor;
    double ratio = Math.exp(offset / (2 * TAU));
    double inverse = 1 / ratio;
    double up = Math.exp(-offset * offset / (4 * TAU));
    double down = up;
    for (int m = 0; m < SPREAD; m++) {
      up *= ratio;
      weights[SPREAD + m] = up * BELL[m + 1];
      weights[SPREAD - 1 - m] = down * BELL[m];
      down *= inverse;
    }
    return floor - SPREAD + 1;
  }

  private static double transform(double angle) {
    return Math.sqrt(4 * Math.PI * TAU) * Math.exp(-TAU * angle * angle);
  }

  /**
   * {@code Σ g(m) exp(2πi mj/n)}, as two passes of short transforms. The library's twiddle factors
   * come from a recurrence whose error grows with the length: one long transform loses three
   * digits.
   */
  private static double[][] synthesize(double[][] grid) {
    int size = grid[0].length;
    int rows = 1 << (Integer.numberOfTrailingZeros(size) / 2);
    int columns = size / rows;
    double[][][] second = new double[rows][2][columns];
    double[][] line = new double[2][rows];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        line[0][row] = grid[0][row * columns + column];
        line[1][row] = grid[1][row * columns + column];
      }
      FastFourierTransformer.transformInPlace(
          line, DftNormalization.STANDARD, TransformType.INVERSE);
      for (int row = 0; row < rows; row++) {
        Complex turned =
            Complex.of(line[0][row], line[1][row])
                .times(Complex.polar(size, 2 * Math.PI * row * column / size));
        second[row][0][column] = turned.re();
        second[row][1][column] = turned.im();
      }
    }
    for (int row = 0; row < rows; row++) {
      FastFourierTransformer.transformInPlace(
          second[row], DftNormalization.STANDARD, TransformType.INVERSE);
      for (int column = 0; column < columns; column++) {
        grid[0][row + rows * column] = second[row][0][column];
        grid[1][row + rows * column] = second[row][1][column];
      }
    }
    return grid;
  }
}

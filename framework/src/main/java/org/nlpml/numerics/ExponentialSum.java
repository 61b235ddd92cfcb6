package org.nlpml.numerics;

import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.nlpml.spi.Complex;
import org.visnow.jlargearrays.ConcurrencyUtils;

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

  static {
    // Cases already run in parallel, and the library's own threads would outlive a program.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final double step;

  /** The real and imaginary parts in turn. */
  private final double[] values;

  private ExponentialSum(double step, double[] values) {
    this.step = step;
    this.values = values;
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
      double[] grid = new double[2 * size];
      for (int m = -highest; m <= highest; m++) {
        double factor = 1 / transform(2 * Math.PI * m / size);
        grid[2 * (m & (size - 1))] = factor * re[m + highest];
        grid[2 * (m & (size - 1)) + 1] = factor * im[m + highest];
      }
      new DoubleFFT_1D(size).complexInverse(grid, false);
      return new ExponentialSum(step, grid);
    }
  }

  public Complex at(double x) {
    double angle = step * x;
    double[] weights = new double[2 * SPREAD];
    int first = window(angle * values.length / (4 * Math.PI), weights);
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < weights.length; i++) {
      int index = (2 * (first + i)) & (values.length - 1);
      sumRe += weights[i] * values[index];
      sumIm += weights[i] * values[index + 1];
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
}

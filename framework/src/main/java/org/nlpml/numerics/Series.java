package org.nlpml.numerics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/** A complex Legendre series on one interval. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Series(double from, double to, double[] re, double[] im) {
  /** The number of terms of a fit. */
  public static final int TERMS = 24;

  private static final GaussRule NODES = GaussRule.of(TERMS);
  private static final double[][] ANALYSIS = analysis();

  public static Series constant(double from, double to, Complex value) {
    return new Series(from, to, new double[] {value.re()}, new double[] {value.im()});
  }

  /** Interpolates at Gauss nodes, so the function is never called at the ends. */
  public static Series fit(DoubleFunction<Complex> function, double from, double to) {
    Cancellation.check();
    double[] re = new double[TERMS];
    double[] im = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      Complex value = function.apply(from + (to - from) / 2 * (1 + NODES.node(i)));
      double[] column = ANALYSIS[i];
      for (int n = 0; n < TERMS; n++) {
        re[n] += column[n] * value.re();
        im[n] += column[n] * value.im();
      }
    }
    return new Series(from, to, re, im);
  }

  /** Samples to coefficients. One Newton step on the inverse removes the weights' rounding. */
  private static double[][] analysis() {
    double[][] values = new double[TERMS][TERMS];
    double[][] rough = new double[TERMS][TERMS];
    for (int i = 0; i < TERMS; i++) {
      Legendre.values(NODES.node(i), values[i]);
      for (int n = 0; n < TERMS; n++) {
        rough[i][n] = (n + 0.5) * NODES.weight(i) * values[i][n];
      }
    }
    double[][] refined = new double[TERMS][];
    for (int i = 0; i < TERMS; i++) {
      refined[i] = rough[i].clone();
      for (int j = 0; j < TERMS; j++) {
        double defect = i == j ? 1 : 0;
        for (int n = 0; n < TERMS; n++) {
          defect -= values[j][n] * rough[i][n];
        }
        for (int n = 0; n < TERMS; n++) {
          refined[i][n] += defect * rough[j][n];
        }
      }
    }
    return refined;
  }

  public double width() {
    return to - from;
  }

  public double middle() {
    return (from + to) / 2;
  }

  public int size() {
    return re.length;
  }

  public Complex coefficient(int n) {
    return Complex.of(re[n], im[n]);
  }

  public Complex at(double x) {
    return Legendre.sum(re, im, ((x - from) - (to - x)) / (to - from));
  }

  /** A bound on the modulus. */
  public double magnitude() {
    return magnitudeFrom(0);
  }

  /** The size of the last terms, which stands for the error of a fit. */
  public double tail() {
    return magnitudeFrom(re.length - 2);
  }

  /** A bound on what the terms from the n-th on add up to. */
  public double magnitudeFrom(int first) {
    double sum = 0;
    for (int n = first; n < re.length; n++) {
      sum += Math.abs(re[n]) + Math.abs(im[n]);
    }
    return sum;
  }

  /** The noise that rounding the argument puts into the samples. */
  public double noise() {
    double variation = 0;
    for (int n = 1; n < re.length; n++) {
      variation += n * (Math.abs(re[n]) + Math.abs(im[n]));
    }
    return 4e-15 * variation * Math.max(Math.abs(from), Math.abs(to)) / width();
  }

  /** The series without its last terms, each of which is below the threshold. */
  public Series trimmed(double threshold) {
    int size = re.length;
    while (size > 1 && Math.abs(re[size - 1]) + Math.abs(im[size - 1]) <= threshold) {
      size--;
    }
    return new Series(from, to, Arrays.copyOf(re, size), Arrays.copyOf(im, size));
  }

  public Complex integral() {
    return coefficient(0).times(width());
  }

  /** The integral of the squared modulus. */
  public double energy() {
    double sum = 0;
    for (int n = 0; n < re.length; n++) {
      sum += (re[n] * re[n] + im[n] * im[n]) / (2 * n + 1);
    }
    return sum * width();
  }

  Series mirrored() {
    Series image = new Series(0 - to, 0 - from, re.clone(), im.clone());
    for (int n = 1; n < re.length; n += 2) {
      image.re[n] = -re[n];
      image.im[n] = -im[n];
    }
    return image;
  }

  public Series derivative() {
    return new Series(from, to, differentiate(re), differentiate(im));
  }

  /** The integral from the left end. */
  public Series antiderivative() {
    return new Series(from, to, integrate(re), integrate(im));
  }

  private double[] differentiate(double[] c) {
    double[] d = new double[c.length];
    double[] sums = new double[2];
    for (int n = c.length - 2; n >= 0; n--) {
      sums[n % 2] += c[n + 1];
      d[n] = (2 * n + 1) * sums[n % 2] * 2 / width();
    }
    return d;
  }

  private double[] integrate(double[] c) {
    double[] sum = new double[c.length + 1];
    for (int n = 0; n < c.length; n++) {
      double term = c[n] * width() / (2 * (2 * n + 1));
      sum[n + 1] += term;
      sum[Math.max(n - 1, 0)] += n == 0 ? term : -term;
    }
    return sum;
  }
}

package org.nlpml.data;

import java.util.function.DoubleFunction;
import org.nlpml.spi.Complex;

/**
 * A complex function on a line or on a rectangular grid, in rising coordinates. Nobody writes to
 * the arrays once it is made.
 */
public final class Samples {
  private final double[] x;
  private final double[] y;
  private final double[] re;
  private final double[] im;

  /** A curve. */
  public Samples(double[] x, double[] re, double[] im) {
    this(x, new double[0], re, im);
  }

  /** A field whose values run through x fastest; with no y, a curve. */
  public Samples(double[] x, double[] y, double[] re, double[] im) {
    this.x = x;
    this.y = y;
    this.re = re;
    this.im = im;
  }

  public static Samples of(double[] x, DoubleFunction<Complex> function) {
    double[] re = new double[x.length];
    double[] im = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Complex value = function.apply(x[i]);
      re[i] = value.re();
      im[i] = value.im();
    }
    return new Samples(x, re, im);
  }

  public boolean isCurve() {
    return y.length == 0;
  }

  public double[] x() {
    return x;
  }

  public double[] y() {
    return y;
  }

  public double[] re() {
    return re;
  }

  public double[] im() {
    return im;
  }

  public boolean isFinite() {
    return isFinite(x) && isFinite(y) && isFinite(re) && isFinite(im);
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}

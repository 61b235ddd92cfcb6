package org.nlpml.data;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.nlpml.spi.Complex;

/** Samples of a complex function, in rising x. Nobody writes to the arrays once it is made. */
public final class Samples {
  private final double[] x;
  private final double[] re;
  private final double[] im;

  public Samples(double[] x, double[] re, double[] im) {
    this.x = x;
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

  public double[] x() {
    return x;
  }

  public double[] re() {
    return re;
  }

  public double[] im() {
    return im;
  }

  public boolean isFinite() {
    return Stream.of(x, re, im).allMatch(part -> Arrays.stream(part).allMatch(Double::isFinite));
  }
}

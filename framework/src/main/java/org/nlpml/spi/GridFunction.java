package org.nlpml.spi;

import java.util.Arrays;

/** A complex function of any number of coordinates, which is sampled a grid at a time. */
@FunctionalInterface
public interface GridFunction {
  /** Writes the values on the product of some axes, running through the first axis fastest. */
  void sample(double[][] axes, double[] re, double[] im);

  /** The value at one point. For many, {@link #sample} is far quicker. */
  default Complex at(double... point) {
    double[] re = new double[1];
    double[] im = new double[1];
    sample(Arrays.stream(point).mapToObj(x -> new double[] {x}).toArray(double[][]::new), re, im);
    return Complex.of(re[0], im[0]);
  }
}

package org.nlpml.spi;

/** A complex function in the plane. */
@FunctionalInterface
public interface PlaneFunction {
  /** Writes the value at each {@code (x[i], y[j])} into {@code re[j][i]} and {@code im[j][i]}. */
  void sample(double[] x, double[] y, double[][] re, double[][] im);

  /** The value at one point. For many, {@link #sample} is far quicker. */
  default Complex value(double x, double y) {
    double[][] re = new double[1][1];
    double[][] im = new double[1][1];
    sample(new double[] {x}, new double[] {y}, re, im);
    return Complex.of(re[0][0], im[0][0]);
  }

  /** A function of two coordinates as one of these. */
  static PlaneFunction of(GridFunction function) {
    return (x, y, re, im) -> {
      double[] flatRe = new double[x.length * y.length];
      double[] flatIm = new double[flatRe.length];
      function.sample(new double[][] {x, y}, flatRe, flatIm);
      for (int j = 0; j < y.length; j++) {
        System.arraycopy(flatRe, j * x.length, re[j], 0, x.length);
        System.arraycopy(flatIm, j * x.length, im[j], 0, x.length);
      }
    };
  }

  /** A coordinate of the plane. */
  enum Axis {
    X,
    Y
  }
}

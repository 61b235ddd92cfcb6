package org.nlpml.pml.fourier;

import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;

/** A double series in the cosines and sines of some wavenumbers, which alternate in its terms. */
final class FourierSeries implements Radiation.Field {
  private final double[] wavenumbers;
  private final ComplexMatrix terms;

  FourierSeries(double[] wavenumbers, ComplexMatrix terms) {
    this.wavenumbers = wavenumbers;
    this.terms = terms;
  }

  /** The functions, or their slopes, with a row for each point. */
  static ComplexMatrix basis(double[] wavenumbers, double[] points, boolean slopes) {
    ComplexMatrix basis = new ComplexMatrix(points.length, 2 * wavenumbers.length);
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < wavenumbers.length; j++) {
        double cos = Math.cos(wavenumbers[j] * points[i]);
        double sin = Math.sin(wavenumbers[j] * points[i]);
        basis.re[i][2 * j] = slopes ? -wavenumbers[j] * sin : cos;
        basis.re[i][2 * j + 1] = slopes ? wavenumbers[j] * cos : sin;
      }
    }
    return basis;
  }

  @Override
  public void sample(double[] x, double[] y, double[][] re, double[][] im) {
    terms.between(basis(wavenumbers, y, false), basis(wavenumbers, x, false)).copyTo(re, im);
  }

  @Override
  public PlaneFunction derivative(Axis axis) {
    return (x, y, re, im) ->
        terms
            .between(basis(wavenumbers, y, axis == Axis.Y), basis(wavenumbers, x, axis == Axis.X))
            .copyTo(re, im);
  }
}

package org.nlpml.pml.fourier;

import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.GridFunction;

/**
 * A series, along each axis, in the cosines and sines of some wavenumbers, which alternate in its
 * terms.
 */
final class FourierSeries implements Radiation.Field {
  private final double[] wavenumbers;
  private final Tensor terms;

  FourierSeries(double[] wavenumbers, Tensor terms) {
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
  public void sample(double[][] axes, double[] re, double[] im) {
    terms.times(axis -> basis(wavenumbers, axes[axis], false)).copyTo(re, im);
  }

  @Override
  public GridFunction derivative(int along) {
    return Tensor.function(
        axes -> terms.times(axis -> basis(wavenumbers, axes[axis], axis == along)));
  }
}

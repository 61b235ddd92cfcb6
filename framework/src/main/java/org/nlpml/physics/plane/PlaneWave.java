package org.nlpml.physics.plane;

import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction;

/** {@code amplitude · exp(i wavenumber (x cos angle + y sin angle))}. */
public record PlaneWave(double wavenumber, double angle, Complex amplitude)
    implements PlaneFunction {
  @Override
  public void sample(double[] x, double[] y, double[][] re, double[][] im) {
    ComplexMatrix row = ComplexMatrix.of(1, x.length, (j, i) -> phase(x[i], Math.cos(angle)));
    ComplexMatrix.of(y.length, 1, (j, i) -> phase(y[j], Math.sin(angle)).times(amplitude))
        .times(row)
        .copyTo(re, im);
  }

  private Complex phase(double coordinate, double cosine) {
    return Complex.polar(1, wavenumber * cosine * coordinate);
  }

  public PlaneWave derivative(Axis axis) {
    double cosine = axis == Axis.X ? Math.cos(angle) : Math.sin(angle);
    return new PlaneWave(wavenumber, angle, amplitude.times(Complex.of(0, wavenumber * cosine)));
  }
}

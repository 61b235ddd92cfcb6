package org.nlpml.physics.box;

import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GridFunction;

/** {@code amplitude · exp(i wavenumber direction·x)}. */
public record PlaneWave(double wavenumber, List<Double> direction, Complex amplitude)
    implements GridFunction {
  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    Tensor one =
        new Tensor(
            IntStream.range(0, axes.length).map(axis -> 1).toArray(),
            ComplexVector.of(1, i -> amplitude));
    one.times(
            axis ->
                ComplexMatrix.of(
                    axes[axis].length,
                    1,
                    (i, j) -> Complex.polar(1, wavenumber * direction.get(axis) * axes[axis][i])))
        .copyTo(re, im);
  }

  public PlaneWave derivative(int axis) {
    return new PlaneWave(
        wavenumber, direction, amplitude.times(Complex.of(0, wavenumber * direction.get(axis))));
  }
}

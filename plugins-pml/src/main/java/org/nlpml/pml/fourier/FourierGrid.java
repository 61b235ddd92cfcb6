package org.nlpml.pml.fourier;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Lazy;

/**
 * The Green's operator on the centres of n × n cells: exact for what those samples resolve. There
 * it is a Toeplitz matrix, which FFTs apply.
 */
final class FourierGrid implements Radiation {
  private final GreensSeries series;
  private final int size;
  private final double h;
  private final double[] points;
  private final Lazy<ComplexMatrix> circulant = new Lazy<>(this::embed);

  FourierGrid(GreensSeries series, double l, int size) {
    this.series = series;
    this.size = size;
    h = 2 * l / size;
    points = IntStream.range(0, size).mapToDouble(i -> l * (2 * i + 1 - size) / size).toArray();
  }

  @Override
  public double[] x() {
    return points;
  }

  @Override
  public double[] y() {
    return points;
  }

  /** The transform of the circulant matrix that holds the Toeplitz one. */
  private ComplexMatrix embed() {
    int length = Integer.highestOneBit(2 * size - 1) * 2;
    double[] wavenumbers = series.wavenumbers;
    ComplexMatrix cosines =
        ComplexMatrix.of(
            size, wavenumbers.length, (i, j) -> Complex.of(Math.cos(i * h * wavenumbers[j])));
    ComplexMatrix kernel =
        series.multipliers.between(cosines, cosines).scale(h * h).resized(size + 1, size + 1);
    int[] offsets =
        IntStream.range(0, length).map(i -> Math.min(size, Math.min(i, length - i))).toArray();
    return alongRows(
        alongRows(kernel.select(offsets, offsets), TransformType.FORWARD).transposed(),
        TransformType.FORWARD);
  }

  private static ComplexMatrix alongRows(ComplexMatrix matrix, TransformType way) {
    Cancellation.check();
    IntStream.range(0, matrix.rows())
        .parallel()
        .forEach(
            i ->
                FastFourierTransformer.transformInPlace(
                    new double[][] {matrix.re[i], matrix.im[i]}, DftNormalization.STANDARD, way));
    return matrix;
  }

  @Override
  public ComplexMatrix convolved(ComplexMatrix forcing) {
    int length = circulant.get().rows();
    ComplexMatrix half = alongRows(forcing.resized(size, length), TransformType.FORWARD);
    ComplexMatrix whole =
        alongRows(half.transposed().resized(length, length), TransformType.FORWARD)
            .scale(circulant.get());
    ComplexMatrix back = alongRows(whole, TransformType.INVERSE).resized(length, size).transposed();
    return alongRows(back, TransformType.INVERSE).resized(size, size);
  }

  @Override
  public Field radiated(ComplexMatrix forcing) {
    ComplexMatrix analysis =
        FourierSeries.basis(series.wavenumbers, points, false).transposed().scale(h);
    return new FourierSeries(
        series.wavenumbers, forcing.between(analysis, analysis).scale(series.ofTerms()));
  }
}

package org.nlpml.physics.plane;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Lazy;

/**
 * The Green's operator on the centres of n × n cells: exact for what those samples resolve.
 *
 * <p>It is diagonal in cosines and sines of a period well beyond the square. That series gives the
 * field anywhere. On the grid itself it is a Toeplitz matrix, which FFTs apply.
 */
final class FourierGrid {
  private static final int MOST_MODES = 2400;

  final double[] points;

  /** The relative error from the series' finite period. */
  final double aliasing;

  private final int size;
  private final double[] wavenumbers;

  /** The spectrum times the weights of the series and of the cells. */
  private final ComplexMatrix multipliers;

  private final Lazy<ComplexMatrix> circulant = new Lazy<>(this::embed);

  FourierGrid(PlaneProblem problem, int size, double goal) {
    this.size = size;
    double h = 2 * problem.l() / size;
    points = centres(problem.l(), size);
    GreensSpectrum spectrum = new GreensSpectrum(problem, Math.PI / h);
    double least = spectrum.leastPeriod();
    double error = spectrum.aliasing(least);
    while (error > Math.max(goal / 10, 1e-13) && 1.25 * least / h < MOST_MODES) {
      least *= 1.25;
      error = spectrum.aliasing(least);
    }
    aliasing = error;
    int count = (int) Math.ceil(least / h / 2) + 1;
    // With an odd number of cells in a period, a constant spectrum is a multiple of the identity.
    double period = (2 * count - 1) * h;
    wavenumbers = IntStream.range(0, count).mapToDouble(j -> 2 * Math.PI * j / period).toArray();
    multipliers = new ComplexMatrix(count, count);
    for (int j = 0; j < count; j++) {
      Cancellation.check();
      for (int i = 0; i <= j; i++) {
        double weight = (i == 0 ? 1 : 2) * (j == 0 ? 1 : 2) * Math.pow(h / period, 2);
        Complex value = spectrum.at(Complex.of(wavenumbers[i], wavenumbers[j]).abs()).times(weight);
        multipliers.set(i, j, value);
        multipliers.set(j, i, value);
      }
    }
  }

  static double[] centres(double l, int size) {
    return IntStream.range(0, size).mapToDouble(i -> l * (2 * i + 1 - size) / size).toArray();
  }

  /** The transform of the circulant matrix that holds the Toeplitz one. */
  private ComplexMatrix embed() {
    int length = Integer.highestOneBit(2 * size - 1) * 2;
    double h = points[1] - points[0];
    ComplexMatrix cosines =
        ComplexMatrix.of(
            size, wavenumbers.length, (i, j) -> Complex.of(Math.cos(i * h * wavenumbers[j])));
    ComplexMatrix kernel = multipliers.between(cosines, cosines).resized(size + 1, size + 1);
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

  /** The field that a forcing radiates, on the grid. */
  ComplexMatrix convolved(ComplexMatrix forcing) {
    int length = circulant.get().rows();
    ComplexMatrix half = alongRows(forcing.resized(size, length), TransformType.FORWARD);
    ComplexMatrix whole =
        alongRows(half.transposed().resized(length, length), TransformType.FORWARD)
            .scale(circulant.get());
    ComplexMatrix back = alongRows(whole, TransformType.INVERSE).resized(length, size).transposed();
    return alongRows(back, TransformType.INVERSE).resized(size, size);
  }

  /** The same field as a series, which has a value anywhere in the square. */
  FourierSeries radiated(ComplexMatrix forcing) {
    ComplexMatrix analysis = FourierSeries.basis(wavenumbers, points, false).transposed();
    int[] twice = IntStream.range(0, 2 * wavenumbers.length).map(j -> j / 2).toArray();
    return new FourierSeries(
        wavenumbers, forcing.between(analysis, analysis).scale(multipliers.select(twice, twice)));
  }
}

package org.nlpml.pml.fourier;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * The Green's operator as it acts on cosines and sines of a period well beyond the square, where it
 * is diagonal, up to the highest wavenumber of a grid.
 */
final class GreensSeries {
  /** The longest period in points, in the plane and in space. */
  private static final int[] MOST_MODES = {2400, 400};

  final double[] wavenumbers;

  /** The spectrum times the weights of the series. */
  final Tensor multipliers;

  /** The relative error from the finite period. */
  final double aliasing;

  /** Takes the grid's step. For broken data it leaves out {@link BrokenGrid#dirac}. */
  GreensSeries(BoxProblem problem, double h, boolean broken, double goal) {
    double dirac = BrokenGrid.dirac(problem);
    GreensSpectrum spectrum = new GreensSpectrum(problem, Math.PI / h, broken);
    double top = Math.PI / h;
    double finest = 1e-5 * Math.min(1, problem.l() / problem.delta());
    double period = spectrum.leastPeriod();
    Modes modes = new Modes(top, period, 1);
    double error = spectrum.aliasing(modes, new Modes(top, 2 * period, finest));
    // An error that has stopped falling is the spectrum's own rounding.
    for (double longer = 1.7 * period;
        error > Math.max(goal / 10, 1e-13)
            && longer / h < MOST_MODES[problem.dimensions() - 2]
            && (error > 1e-7 || longer < 2 * period);
        longer *= 1.4) {
      Modes graded = new Modes(top, longer, finest);
      double next = spectrum.aliasing(graded, new Modes(top, 2 * longer, finest / 3));
      if (next < 0.5 * error) {
        period = longer;
        modes = graded;
        error = next;
      }
    }
    aliasing = error;
    wavenumbers = modes.wavenumbers;
    int count = wavenumbers.length;
    multipliers = Tensor.on(Tensor.cube(problem.dimensions(), wavenumbers));
    IntStream.range(0, multipliers.values.size() / count)
        .parallel()
        .forEach(
            line -> {
              Cancellation.check();
              int j = line % count;
              int plane = line - j;
              double across =
                  wavenumbers[j] * wavenumbers[j] + Math.pow(wavenumbers[line / count], 2);
              for (int i = 0; i <= j; i++) {
                double xi = Math.sqrt(wavenumbers[i] * wavenumbers[i] + across);
                Complex value = broken ? spectrum.blurred(xi).minus(dirac) : spectrum.at(xi);
                multipliers.values.set(line * count + i, value);
                multipliers.values.set((plane + i) * count + j, value);
              }
            });
    multipliers.scale(Tensor.cube(problem.dimensions(), modes.weights));
  }

  private GreensSeries(double[] wavenumbers, Tensor multipliers, double aliasing) {
    this.wavenumbers = wavenumbers;
    this.multipliers = multipliers;
    this.aliasing = aliasing;
  }

  /**
   * The same operator between points of the box, for data that its grid resolves. The kernel is cut
   * off at twice the box, which lets the period be as short as that.
   */
  GreensSeries shortened(double l, double h) {
    Modes few = new Modes(Math.PI / h, 4.04 * l, 1);
    double half = Math.PI / few.wavenumbers[1];
    DoubleUnaryOperator sinc = xi -> xi == 0 ? half : Math.sin(xi * half) / xi;
    ComplexMatrix projection =
        ComplexMatrix.of(
            few.wavenumbers.length,
            wavenumbers.length,
            (m, j) ->
                Complex.of(
                    few.weights[m]
                        * (sinc.applyAsDouble(wavenumbers[j] - few.wavenumbers[m])
                            + sinc.applyAsDouble(wavenumbers[j] + few.wavenumbers[m]))));
    return new GreensSeries(few.wavenumbers, multipliers.times(axis -> projection), aliasing);
  }

  /**
   * Multiplies the terms of a {@link FourierSeries}, in which each mode has a cosine and a sine,
   * and returns them.
   */
  Tensor applied(Tensor terms) {
    int count = wavenumbers.length;
    IntStream.range(0, terms.values.size() / (2 * count))
        .parallel()
        .forEach(
            line -> {
              int modes = (line / (2 * count) / 2 * count + line % (2 * count) / 2) * count;
              for (int i = 0, at = line * 2 * count; i < 2 * count; i++, at++) {
                terms.values.set(
                    at, terms.values.get(at).times(multipliers.values.get(modes + i / 2)));
              }
            });
    return terms;
  }
}

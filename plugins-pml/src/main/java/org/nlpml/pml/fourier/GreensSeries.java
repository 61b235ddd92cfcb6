package org.nlpml.pml.fourier;

import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.support.Cancellation;

/**
 * The Green's operator as it acts on cosines and sines of a period well beyond the square, where it
 * is diagonal, up to the highest wavenumber of a grid.
 */
final class GreensSeries {
  private static final int MOST_MODES = 2400;

  final double[] wavenumbers;

  /** The spectrum times the weights of the series. */
  final ComplexMatrix multipliers;

  /** The relative error from the finite period. */
  final double aliasing;

  /** Takes the grid's step. For broken data it leaves out {@link BrokenGrid#dirac}. */
  GreensSeries(PlaneProblem problem, double h, boolean broken, double goal) {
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
            && longer / h < MOST_MODES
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
    multipliers = new ComplexMatrix(count, count);
    for (int j = 0; j < count; j++) {
      Cancellation.check();
      for (int i = 0; i <= j; i++) {
        double weight = modes.weights[i] * modes.weights[j];
        double xi = Complex.of(wavenumbers[i], wavenumbers[j]).abs();
        Complex value =
            (broken ? spectrum.blurred(xi).minus(dirac) : spectrum.at(xi)).times(weight);
        multipliers.set(i, j, value);
        multipliers.set(j, i, value);
      }
    }
  }

  /** The multipliers for each pair of functions in a {@link FourierSeries}. */
  ComplexMatrix ofTerms() {
    int[] twice = IntStream.range(0, 2 * wavenumbers.length).map(j -> j / 2).toArray();
    return multipliers.select(twice, twice);
  }
}

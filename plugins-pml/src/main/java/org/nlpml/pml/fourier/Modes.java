package org.nlpml.pml.fourier;

import java.util.stream.IntStream;

/**
 * A trapezoidal rule for {@code (1/π) ∫ dξ} from 0 to the highest wavenumber of a grid. Even steps
 * make it a Fourier series. Steps that shrink towards 0 also take a Green's function that reaches
 * far.
 */
final class Modes {
  /** The steps in which the spacing changes by the factor e. Fewer would spoil the rule. */
  private static final double GRADING = 10;

  final double[] wavenumbers;
  final double[] weights;

  /**
   * Lays the rule out. It ends half a step short of the top, so that on the grid a constant
   * spectrum is a multiple of the identity.
   *
   * @param period the least that goes with its even steps
   * @param finest the first step over those; 1 for even steps throughout
   */
  Modes(double top, double period, double finest) {
    double even = top * period / (2 * Math.PI);
    int count = (int) Math.ceil(even - GRADING * Math.log(finest)) + 1;
    double step = top / mapped(count - 0.5, finest);
    wavenumbers = IntStream.range(0, count).mapToDouble(j -> step * mapped(j, finest)).toArray();
    weights =
        IntStream.range(0, count)
            .mapToDouble(j -> (j == 0 ? 0.5 : 1) * step * slope(j, finest) / Math.PI)
            .toArray();
  }

  private static double mapped(double t, double finest) {
    if (finest == 1 || t > 300 * GRADING) {
      return t + GRADING * Math.log(finest);
    }
    double u = finest * Math.sinh(t / GRADING);
    return GRADING * Math.log1p(u + u * u / (1 + Math.sqrt(1 + u * u)));
  }

  private static double slope(double t, double finest) {
    return t > 300 * GRADING
        ? 1
        : finest * Math.cosh(t / GRADING) / Math.hypot(1, finest * Math.sinh(t / GRADING));
  }
}

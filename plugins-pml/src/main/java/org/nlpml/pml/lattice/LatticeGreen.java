package org.nlpml.pml.lattice;

import java.util.stream.IntStream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.spi.Complex;

/**
 * The outgoing Green's function of the unbounded lattice, as a convolution on a cube.
 *
 * <p>With {@code w = √L} it is the response to a signal {@code exp(-ikt)} that has been on for
 * ever. A signal that was switched on smoothly a time T ago gives the same near the source, and has
 * the multiplier {@code (1 - exp(i(k - w)T - (k - w)²τ²/4))/(w² - k²)}, which has no pole. T grows
 * until the values settle.
 */
final class LatticeGreen {
  private static final double SETTLED = 1e-11;

  /** A table that has not settled so far when it reaches its largest size is refused. */
  private static final double LOOSEST = 1e-3;

  private static final double MOST_MODES = 2e7;
  private static final double GROWTH = 1.4;

  /** The switch has done all but exp(-30) of its work within so many τ of its middle. */
  private static final double SWITCH = 5.5;

  /** The relative change of the last table. */
  final double accuracy;

  private final TrigTransform transform;
  private final double[] re;
  private final double[] im;

  LatticeGreen(Stencil stencil, Cube cube, double k) {
    int points = cube.period();
    double diagonal = Math.sqrt(cube.dimensions()) * points * cube.h();
    double change = 1;
    Tensor table = new Tensor(cube.shape());
    // No wave is faster than 1, and a switch of a few periods is the shortest that could do.
    for (double tau = 4 / k + diagonal / 20; change > SETTLED; tau *= GROWTH) {
      double time = diagonal + 1.5 * SWITCH * tau;
      double modes = Math.ceil(((time + SWITCH * tau) / cube.h() + points) / 2 + stencil.radius);
      if (Math.pow(modes, cube.dimensions()) > MOST_MODES || modes * points > MOST_MODES) {
        break;
      }
      Tensor next = table(stencil, points, (int) modes, k, time, tau);
      change = table.add(-1, next).norm() / next.norm();
      table = next;
    }
    if (!(change < LOOSEST)) {
      throw LatticeCause.GREEN_UNSETTLED.refusal();
    }
    accuracy = change;
    int period = TrigTransform.fastLength(2 * points);
    transform = new TrigTransform(cube.dimensions(), period);
    Tensor spectrum =
        table.times(
            axis ->
                ComplexMatrix.of(
                    period / 2 + 1,
                    points,
                    (m, j) ->
                        Complex.of((j == 0 ? 1 : 2) * Math.cos(2 * Math.PI * m * j / period))));
    re = transform.spread(spectrum.values.re);
    im = transform.spread(spectrum.values.im);
  }

  /**
   * The values at offsets below a number of points, by the midpoint rule over the Brillouin zone.
   */
  private static Tensor table(
      Stencil stencil, int points, int modes, double k, double time, double tau) {
    double[] phases =
        IntStream.range(0, modes).mapToDouble(m -> Math.PI * (m + 0.5) / modes).toArray();
    Tensor multiplier = stencil.symbol(phases);
    ComplexVector values = multiplier.values;
    IntStream.range(0, values.size())
        .parallel()
        .forEach(
            n -> {
              double w = Math.sqrt(Math.max(0, values.re[n]));
              double gap = w == k ? Math.ulp(k) : k - w;
              double decay = gap * gap * tau * tau / 4;
              values.set(
                  n,
                  (decay > 2 * SWITCH * SWITCH
                          ? Complex.of(-1)
                          : Complex.of(-decay, gap * time).expm1())
                      .over(gap * (w + k)));
            });
    ComplexMatrix cosines =
        ComplexMatrix.of(points, modes, (j, m) -> Complex.of(Math.cos(j * phases[m]) / modes));
    return multiplier.times(axis -> cosines);
  }

  Tensor apply(Tensor forcing) {
    return transform.convolve(forcing, re, im);
  }
}

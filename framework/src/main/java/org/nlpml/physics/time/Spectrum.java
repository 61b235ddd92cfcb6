package org.nlpml.physics.time;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.Tensor;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.spi.Body;
import org.nlpml.spi.TimeProblem;

/**
 * How a function on the box is spread over the wavenumbers, from its samples on ever finer grids.
 */
public final class Spectrum {
  /** The most points along an axis in one, two and three dimensions. */
  private static final int[] MOST_POINTS = {16384, 512, 96};

  /** The share of a grid's wavenumbers that aliasing leaves about right. */
  private static final double TRUSTED = 0.85;

  /** So many points see all that a polynomial of this degree does on its interval. */
  private static final int PROBE_DEGREE = 12;

  private final double step;

  /** For each mode, the weighted energy of those that reach it along some axis. */
  private final double[] tails;

  private Spectrum(Body body, Body.Data data, DoubleUnaryOperator weight, int points) {
    int d = body.dimensions();
    step = Math.PI / body.l();
    TrigTransform transform = new TrigTransform(d, points);
    double[] axis =
        IntStream.range(0, points)
            .mapToDouble(i -> body.l() * ((2 * i + 1.0) / points - 1))
            .toArray();
    double[] coefficients =
        transform.forward(Tensor.of(data, Tensor.cube(d, axis)).values.re, points);
    tails = shells(transform, coefficients, d, points);
    for (int mode = tails.length - 1; mode >= 0; mode--) {
      tails[mode] =
          tails[mode] * Math.pow(weight.applyAsDouble(step * Math.max(mode, 0.5)), 2)
              + (mode + 1 < tails.length ? tails[mode + 1] : 0);
    }
  }

  /** The energy of some coefficients, by their highest mode along any axis. */
  public static double[] shells(
      TrigTransform transform, double[] coefficients, int dimensions, int points) {
    double[] shells = new double[points / 2 + 1];
    for (int i = 0; i < coefficients.length; i++) {
      int highest = 0;
      for (int axis = 0, rest = i; axis < dimensions; axis++, rest /= points) {
        highest = Math.max(highest, transform.mode(rest % points));
      }
      shells[highest] += coefficients[i] * coefficients[i];
    }
    return shells;
  }

  /**
   * Samples until all but a share is seen, or no finer grid is affordable.
   *
   * @param weight how much each wavenumber counts
   */
  public static Spectrum of(Body body, Body.Data data, DoubleUnaryOperator weight, double share) {
    int most = MOST_POINTS[body.dimensions() - 1];
    for (double least = Math.max(32, PROBE_DEGREE * 2 * body.l() / narrowest(body, data));
        ;
        least *= 1.5) {
      int points = TrigTransform.fastLength((int) Math.min(most, least));
      Spectrum spectrum = new Spectrum(body, data, weight, points);
      if (points >= most || spectrum.isResolved(Math.min(1e-3, share))) {
        return spectrum;
      }
    }
  }

  /** Those of a problem's data, each weighted by what it can add to the solution. */
  public static List<Spectrum> of(TimeProblem problem, double share) {
    Body body = problem.body();
    return IntStream.range(0, 3)
        .boxed()
        .flatMap(
            datum ->
                Propagators.data(problem).get(datum).stream()
                    .map(
                        data -> {
                          DoubleUnaryOperator bound = Propagators.bound(problem, datum);
                          return of(
                              body,
                              data,
                              xi ->
                                  bound.applyAsDouble(problem.speed() * Math.sqrt(body.symbol(xi))),
                              share);
                        }))
        .toList();
  }

  /** About the width of the narrowest feature, which an even grid could miss altogether. */
  public static double narrowest(Body body, Body.Data data) {
    return IntStream.range(0, body.dimensions())
        .mapToObj(
            axis -> data.refined(axis, new double[] {-body.l(), body.l()}, PROBE_DEGREE, 0.03))
        .flatMapToDouble(
            edges -> IntStream.range(1, edges.length).mapToDouble(i -> edges[i] - edges[i - 1]))
        .min()
        .orElseThrow();
  }

  /** Whether the samples saw all but a share of the norm. */
  public boolean isResolved(double share) {
    return bandwidth(share) < TRUSTED * step * (tails.length - 1);
  }

  /** Whether more digits cost little more bandwidth, as they do not where the function jumps. */
  public boolean isSmooth() {
    return isResolved(1e-3) && bandwidth(1e-3) < 2 * bandwidth(1e-2);
  }

  /** The wavenumber beyond which lies no more than a share of the norm. */
  public double bandwidth(double share) {
    int mode = 1;
    while (mode < tails.length && tails[mode] > share * share * tails[0]) {
      mode++;
    }
    return step * mode;
  }

  public static double bandwidth(List<Spectrum> spectra, double share) {
    return spectra.stream().mapToDouble(each -> each.bandwidth(share)).max().orElseThrow();
  }
}

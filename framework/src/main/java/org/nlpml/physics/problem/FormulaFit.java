package org.nlpml.physics.problem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nlpml.advice.DataCause;
import org.nlpml.formula.Inspectable;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.support.Cancellation;

/**
 * Any formula of a study on an interval, fitted to rounding with its spikes, thin steps and jumps.
 * Where its terms cancel, it is evaluated with twice the digits.
 */
public final class FormulaFit {
  private static final int SAMPLES = 1001;

  /** Noise is measured at one sample in so many, since that is slow. */
  private static final int NOISE_STRIDE = 16;

  private final String key;
  private final Inspectable formula;
  private final boolean cancels;
  private final Cancelling cancelling;
  private final double peak;
  private final double height;
  private final Approximation fit;

  /** The relative L² noise of ordinary arithmetic, and where it is largest. */
  public record Cancelling(double noise, double place) {}

  /**
   * Fits a formula.
   *
   * @param key the setting, which messages name
   * @param edges the interval's ends, and between them any that must stay edges
   * @throws InvalidSettingException if it is not finite there
   */
  public FormulaFit(String key, Formula typed, double... edges) {
    this.key = key;
    formula = Inspectable.of(typed);
    double from = edges[0];
    double to = edges[edges.length - 1];
    double[] narrow = formula.probes(from, to, (to - from) / SAMPLES);
    cancels = formula.mayCancel() && isNoisy(samples(from, to, SAMPLES / NOISE_STRIDE), narrow);
    double[] even = samples(from, to, SAMPLES);
    cancelling = cancels ? noiseAt(even) : new Cancelling(0, 0);
    double[] probes = Arrays.copyOf(even, even.length + narrow.length);
    int count = even.length;
    for (double x : narrow) {
      if (isSound(x)) {
        probes[count++] = x;
      }
    }
    probes = Arrays.copyOf(probes, count);
    Arrays.sort(probes);
    double largest = 0;
    double mass = 0;
    for (int i = 0; i < probes.length; i++) {
      double size = finite(probes[i]).abs();
      largest = Math.max(largest, size);
      mass += size * (probes[Math.min(i + 1, probes.length - 1)] - probes[Math.max(i - 1, 0)]) / 2;
    }
    peak = largest;
    height = Math.min(peak, 1e3 * mass / (to - from));
    fit =
        Approximation.of(
            this::finite,
            withJoints(edges),
            probes,
            piece ->
                Approximation.ROUNDING * Math.max(height, piece.magnitude())
                    + 4 * residualNoise(piece));
  }

  /** A table's pieces are known, and bisection would spend dozens on finding each. */
  private double[] withJoints(double[] edges) {
    double from = edges[0];
    double to = edges[edges.length - 1];
    DoubleStream joints =
        Arrays.stream(formula.joints())
            .filter(x -> x > from && x < to)
            .filter(
                x ->
                    Arrays.stream(edges)
                        .noneMatch(edge -> Math.abs(x - edge) < 1e-13 * (to - from)));
    return DoubleStream.concat(Arrays.stream(edges), joints).sorted().toArray();
  }

  /** Off the round numbers, where a formula such as sin(x)/x has its removable gaps. */
  private static double[] samples(double from, double to, int count) {
    double[] points = new double[count];
    for (int i = 0; i < count; i++) {
      points[i] = from + (to - from) * (i + 0.618) / count;
    }
    return points;
  }

  private boolean isNoisy(double[] sparse, double[] narrow) {
    double scale = 0;
    for (double x : sparse) {
      scale = Math.max(scale, formula.at(x).abs());
    }
    boolean noisy = false;
    for (int i = 0; i < sparse.length + narrow.length / 4 && !noisy; i++) {
      noisy = isNoisy(i < sparse.length ? sparse[i] : narrow[4 * (i - sparse.length)], scale);
    }
    return noisy;
  }

  /** Whether rounding changes the value by much more than rounding x would. */
  private boolean isNoisy(double x, double scale) {
    Complex precise = formula.precisely(x).value();
    double noise = formula.at(x).minus(precise).abs();
    return precise.isFinite()
        && !(noise <= 1e-13 * Math.max(scale, precise.abs()))
        && !(noise <= formula.precisely(x * (1 + 2e-15)).value().minus(precise).abs());
  }

  private Cancelling noiseAt(double[] points) {
    double energy = 0;
    double noise = 0;
    double worst = 0;
    double place = 0;
    for (double x : points) {
      Complex value = finite(x);
      double error = formula.at(x).minus(value).abs();
      energy += value.abs() * value.abs();
      if (Double.isFinite(error)) {
        noise += error * error;
        place = error > worst ? x : place;
        worst = Math.max(worst, error);
      }
    }
    return new Cancelling(energy == 0 ? 0 : Math.sqrt(noise / energy), place);
  }

  /** Next to a removable gap even twice the digits run out. */
  private boolean isSound(double x) {
    if (!cancels) {
      return formula.at(x).isFinite();
    }
    Inspectable.Value precise = formula.precisely(x);
    return precise.value().isFinite() && precise.error() <= 1e-14 * precise.value().abs();
  }

  /** The bound on the noise that twice the digits leave in a piece. */
  private double residualNoise(Series piece) {
    return cancels
        ? Arrays.stream(samples(piece.from(), piece.to(), 4))
            .map(x -> formula.precisely(x).error())
            .max()
            .orElseThrow()
        : 0;
  }

  private Complex finite(double x) {
    Cancellation.check();
    Complex value = cancels ? formula.precisely(x).value() : formula.at(x);
    if (!value.isFinite()) {
      throw new InvalidSettingException(key, DataCause.NOT_FINITE.with(key, x));
    }
    return value;
  }

  /** The formula's value, or the fit's where the formula has a gap or is noisy. */
  public Complex at(double x) {
    // On a jump only the formula knows its value.
    Complex value =
        cancels && !fit.breakpoints().contains(x) ? Complex.of(Double.NaN) : formula.at(x);
    return value.isFinite() ? value : function().value(x);
  }

  public Piecewise function() {
    return fit.function();
  }

  /** The inner points of a jump, a kink or a singularity, in rising order. */
  public double[] breakpoints() {
    return fit.breakpoints().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The size of the jump at a breakpoint. */
  public double jump(double x) {
    return function().value(x).minus(function().value(Math.nextDown(x))).abs();
  }

  /** The largest modulus that was seen. */
  public double peak() {
    return peak;
  }

  /**
   * What errors are small against: the peak, unless that is a spike's, which would hide the rest.
   */
  public double height() {
    return height;
  }

  /** The relative L² error on the pieces that could not be resolved. */
  public double misfit() {
    return fit.misfit() / function().norm();
  }

  public Cancelling cancelling() {
    return cancelling;
  }

  /**
   * The relative error that rounding leaves: what twice the digits did not remove, and the effect
   * of rounding x on a narrow spike or on the width of a thin step.
   */
  public double noise() {
    double energy = 0;
    for (Series piece : function().pieces()) {
      double error = piece.noise() / 40 + residualNoise(piece);
      energy += error * error * piece.width();
    }
    double misplaced = Arrays.stream(breakpoints()).map(x -> jump(x) * Math.ulp(x)).sum();
    return Math.sqrt(energy) / function().norm() + misplaced / function().mass();
  }
}

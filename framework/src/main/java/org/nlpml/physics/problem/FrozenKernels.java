package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.List;
import org.nlpml.numerics.Series;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * The stretched kernel as a function of distance, with ω frozen at values across the layer. Its
 * scale is {@code δ/|ω|}, neither h nor δ, and these samples show quadrature what it must resolve.
 */
final class FrozenKernels {
  private static final double STEP = 1.04;

  private final ParentKernel kernel;
  private final double delta;
  private final double k;
  private final List<Complex> omegas = new ArrayList<>(List.of(Complex.ONE));
  private final double[] distances;
  private final double[] tails;

  FrozenKernels(KernelScale wave, List<StretchedLayer> layers) {
    kernel = wave.kernel();
    delta = wave.delta();
    k = wave.k();
    for (StretchedLayer layer : layers) {
      if (layer.continuation() != Continuation.ANALYTIC || !layer.isStretched()) {
        continue;
      }
      omegas.addAll(layer.omegas());
    }
    double end = kernel.end();
    while (!kernel.isCompact()
        && end < 1e20
        && (largest(end) - kernel.noise() * Math.pow(compression(), 3)) * end * end * end > 1e-22) {
      end *= STEP;
    }
    int count = 2 + (int) Math.max(0, Math.log(end / (0.01 * kernel.scale())) / Math.log(STEP));
    distances = new double[count];
    tails = new double[count];
    distances[0] = end * delta;
    for (int i = 1; i < count; i++) {
      double r = end / Math.pow(STEP, i);
      distances[i] = r * delta;
      tails[i] =
          tails[i - 1] + (STEP - 1) * r * largest(r) * Math.min(r * r, 4 / (k * k * delta * delta));
    }
  }

  /** The largest |ω|. */
  double compression() {
    return omegas.stream().mapToDouble(Complex::abs).max().orElseThrow();
  }

  private double largest(double r) {
    Cancellation.check();
    return omegas.stream().mapToDouble(omega -> at(omega, r).abs()).max().orElseThrow();
  }

  /** Scaled so that its second moment is 1. */
  private Complex at(Complex omega, double r) {
    return omega.equals(Complex.ONE)
        ? Complex.of(kernel.at(r))
        : kernel.at(omega.times(r)).times(Math.pow(omega.abs(), 3));
  }

  /** The distance past which the kernel changes μ near k̃ by less than this share of k². */
  double reach(double share) {
    int i = 0;
    while (!kernel.isCompact() && i + 1 < tails.length && tails[i + 1] <= share) {
      i++;
    }
    return Math.max(distances[i], delta * kernel.lastNarrow(share));
  }

  /**
   * The size of the kernel's Legendre terms from each degree on, over [from, to], in units of the
   * error that may be left: the kernel is resolved by the degree at which it falls below 1.
   */
  double[] spectrum(double from, double to) {
    double[] spectrum = new double[Series.TERMS];
    double lever = Math.min(Math.max(to / delta, kernel.scale()), 2 / (k * delta));
    double negligible = 1e-15 * delta / ((to - from) * lever * lever);
    for (Complex omega : omegas) {
      Series fit = Series.fit(r -> at(omega, r), from / delta, to / delta);
      double allowed =
          3e-14 * fit.magnitude()
              + 2 * fit.noise()
              + negligible
              + 4 * kernel.noise() * Math.pow(omega.abs(), 3);
      for (int n = 0; n < spectrum.length; n++) {
        spectrum[n] = Math.max(spectrum[n], fit.magnitudeFrom(n) / allowed);
      }
    }
    return spectrum;
  }
}

package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.Minimizer;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.Configured;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Wave;
import org.nlpml.support.Lazy;

/** The symbol and what follows from it: the kernel's closed forms, or else what nlpml derives. */
final class SymbolChecks {
  private static final int SCAN_POINTS = 80;

  private final Configured<Kernel> configured;
  private final Kernel kernel;
  private final Lazy<SampledKernel> sampled;
  private final Problems problems = new Problems();
  private final Lazy<double[]> scan = new Lazy<>(this::tabulate);
  private final Lazy<Double> supremum = new Lazy<>(this::findSupremum);

  SymbolChecks(Configured<Kernel> configured, Lazy<SampledKernel> sampled) {
    this.configured = configured;
    this.kernel = configured.plugin();
    this.sampled = sampled;
  }

  /** The dispersion relation as a solve would get it, for δ = 1. */
  Wave wave(double kDelta) {
    return problems.wave(new WaveSettings(configured, kDelta, 1));
  }

  /** The symbol under test, on the real axis. */
  Complex claimed(double z) {
    return kernel
        .symbol()
        .map(m -> m.apply(Complex.of(z)))
        .orElseGet(() -> Complex.of(wave(wavenumbers()[0]).symbol(z)));
  }

  /** The nth point of the scan. */
  double scanned(int n) {
    return 0.4 * n / sampled.get().scale;
  }

  /** The symbol by quadrature at each point of the scan. */
  double[] scan() {
    return scan.get();
  }

  private double[] tabulate() {
    return IntStream.range(0, SCAN_POINTS)
        .mapToDouble(n -> n == 0 ? 0 : sampled.get().symbol(scanned(n)))
        .toArray();
  }

  /** {@code k0 δ} by quadrature. */
  double measuredCutoff() {
    return Math.sqrt(supremum.get());
  }

  private double findSupremum() {
    double[] values = scan();
    int top =
        IntStream.range(1, values.length)
            .boxed()
            .max(Comparator.comparingDouble(n -> values[n]))
            .orElseThrow();
    double mass = sampled.get().mass();
    if (values[top] <= mass) {
      return mass;
    }
    double[] around = {scanned(top - 1), scanned(top), scanned(top + 1)};
    return Minimizer.summit(z -> sampled.get().symbol(z), around, 1, 1e-6).getValue();
  }

  /** Values of kδ to try: on both sides of the cutoff, if there is one. */
  double[] wavenumbers() {
    if (kernel.keepsScale() && Double.isInfinite(measuredCutoff())) {
      return DoubleStream.of(0.15, 1.5, 6)
          .map(z -> Math.sqrt(sampled.get().symbol(z / sampled.get().scale)))
          .toArray();
    }
    double unit = Double.isFinite(measuredCutoff()) ? measuredCutoff() : 3 / sampled.get().scale;
    return DoubleStream.of(0.05, 0.5, 0.88, 1.1, 2).map(share -> share * unit).toArray();
  }

  String againstQuadrature() {
    double worst = 0;
    for (double product : new double[] {0.01, 0.3, 1, 3, 10, 30}) {
      double z = product / sampled.get().scale;
      worst = Math.max(worst, compare(Complex.of(z), claimed(z)));
      for (double side : new double[] {z, -z}) {
        Complex off = Complex.of(side, 5 / sampled.get().end);
        if (kernel.symbol().isPresent() && sampled.get().reaches(off)) {
          worst = Math.max(worst, compare(off, kernel.symbol().get().apply(off)));
        }
      }
    }
    return text(
        "{} agrees with quadrature to {}", origin(kernel.symbol().isPresent()), brief(worst));
  }

  private double compare(Complex z, Complex claimed) {
    Complex measured = sampled.get().symbol(z);
    double error = claimed.minus(measured).abs() / measured.abs();
    require(
        error < KernelChecks.AGREEMENT,
        "m({}) is {}, but quadrature of the scaled kernel gives {}",
        z,
        claimed,
        measured);
    return error;
  }

  static String origin(boolean closed) {
    return closed ? "the closed form" : "nlpml's derivation";
  }

  String cutoff() {
    double claimed = kernel.cutoff().orElseGet(() -> wave(wavenumbers()[0]).cutoff());
    double measured = measuredCutoff();
    require(
        claimed == measured || Math.abs(claimed / measured - 1) < 10 * KernelChecks.AGREEMENT,
        "k0 delta is {}, but the root of the symbol's supremum is {}",
        claimed,
        measured);
    return text(
        "{} gives k0 delta = {}, as quadrature does", origin(kernel.cutoff().isPresent()), claimed);
  }

  /** Its transform must be {@code 1/(m(ξ) - k²)}, and each of its modes must be outgoing. */
  String greensFunction() {
    int tried = 0;
    for (double k : wavenumbers()) {
      Optional<GreensFunction> green = kernel.greensFunction(k);
      if (green.isPresent()) {
        tried++;
        checkGreen(green.get(), k);
      }
    }
    skipUnless(tried > 0, "none is given");
    return text("outgoing, and inverts the symbol at {} wavenumbers", tried);
  }

  private void checkGreen(GreensFunction green, double k) {
    for (GreensFunction.Mode mode : green.modes()) {
      Complex kappa = mode.wavenumber();
      // A backward wave carries energy outwards with a negative wavenumber and a negative μ'.
      double slope =
          kappa.im() == 0
              ? sampled.get().symbol(1.001 * kappa.re()) - sampled.get().symbol(0.999 * kappa.re())
              : 0;
      require(
          kappa.im() > 0 || slope * kappa.re() > 0,
          "at k delta = {} the mode {} is not outgoing",
          k,
          kappa);
    }
    for (int n : new int[] {0, 1, 3, 8, 21, 55}) {
      double xi = scanned(n);
      Complex transform = Complex.of(green.dirac());
      for (GreensFunction.Mode mode : green.modes()) {
        transform =
            transform.plus(
                mode.amplitude().over(mode.wavenumber().square().negate().plus(xi * xi)));
      }
      Complex symbol = Complex.ONE.over(transform).plus(k * k);
      require(
          symbol.minus(scan()[n]).abs() < KernelChecks.AGREEMENT * (scan()[n] + k * k),
          "at k delta = {} it is that of a kernel with m({}) = {}, but quadrature gives {}",
          k,
          xi,
          symbol,
          scan()[n]);
    }
  }
}

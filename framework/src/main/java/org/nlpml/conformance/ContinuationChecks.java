package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Configured;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.support.Lazy;

/** The checks on which a perfectly matched layer rests. */
final class ContinuationChecks {
  private final Configured<Kernel> configured;
  private final Lazy<SampledKernel> sampled;
  private final Lazy<ParentKernel> parent;

  ContinuationChecks(Configured<Kernel> configured, Lazy<SampledKernel> sampled) {
    this.configured = configured;
    this.sampled = sampled;
    parent = new Lazy<>(() -> new ParentKernel(configured));
  }

  private AnalyticKernel kernel() {
    skipUnless(
        configured.plugin() instanceof AnalyticKernel && !sampled.get().isCompact(),
        "no continuation, so its layer is the approximate 'rescaled' one");
    AnalyticKernel kernel = (AnalyticKernel) configured.plugin();
    skipUnless(
        kernel.sector().isPresent() || parent.get().breakpoints().length == 0,
        "a kink or a jump has no continuation, so its layer is the approximate 'rescaled' one");
    return kernel;
  }

  /** An angle just inside the sector that the kernel declares, or that nlpml finds for it. */
  private double angle() {
    OptionalDouble declared = kernel().sector();
    if (declared.isEmpty()) {
      return Math.max(Math.PI / 64, 0.95 * parent.get().sector() - Math.PI / 64);
    }
    double sector = declared.getAsDouble();
    require(
        sector > 0 && sector <= Math.PI / 2,
        "the sector is {}; it must be above 0 and at most pi/2",
        sector);
    return 0.95 * sector;
  }

  String agreement() {
    AnalyticKernel kernel = kernel();
    for (double r : sampled.get().distances) {
      double value = kernel.gamma(r);
      Complex continued = kernel.continuation(Complex.of(r));
      require(
          continued.minus(value).abs()
              <= 1e-11 * (Math.abs(value) + 1e-3 * sampled.get().peak / sampled.get().weight(r)),
          "continuation({}) is {}, but gamma is {} there",
          r,
          continued,
          value);
    }
    return "equals gamma on the real axis";
  }

  /** By Morera's theorem: the integral around each cell of the sector must vanish. */
  String analyticity() {
    AnalyticKernel kernel = kernel();
    double angle = angle();
    double worst = 0;
    double last = Math.min(sampled.get().end, 1e3 * sampled.get().scale);
    for (double r = sampled.get().scale / 300; r < last; r *= 2) {
      for (double side : new double[] {angle, -angle}) {
        double residual = circuit(kernel, Math.log(r), side);
        require(
            residual < KernelChecks.AGREEMENT,
            "it has a pole, a cut or a part that is not analytic between |r| = {} and {}, within {}"
                + " rad of the real axis; avoid abs, re and conjugate, or declare a narrower"
                + " sector",
            brief(r),
            brief(2 * r),
            brief(angle));
        worst = Math.max(worst, residual);
      }
    }
    return text("contour integrals vanish to {} within {} rad", brief(worst), brief(angle));
  }

  /** {@code ∮ r² γ dr} around an octave, in the variable log r, relative to its sides. */
  private double circuit(AnalyticKernel kernel, double start, double angle) {
    double stop = start + Math.log(2);
    List<Complex> corners =
        List.of(
            Complex.of(start), Complex.of(stop), Complex.of(stop, angle), Complex.of(start, angle));
    Complex sum = Complex.ZERO;
    double size = 1e-3 * sampled.get().peak;
    for (int i = 0; i < 4; i++) {
      Complex from = corners.get(i);
      Complex edge = corners.get((i + 1) % 4).minus(from);
      DoubleFunction<Complex> integrand =
          t -> {
            Complex r = from.plus(edge.times(t)).exp();
            return kernel.continuation(r).times(r.pow(3)).times(edge);
          };
      double tolerance = 1e-11 * (size + integrand.apply(0).abs() + integrand.apply(1).abs());
      Complex side = Simpson.integral(integrand, 0, 1, tolerance);
      sum = sum.plus(side);
      size += side.abs();
    }
    return sum.abs() / size;
  }

  String decay() {
    AnalyticKernel kernel = kernel();
    double angle = angle();
    for (double share : new double[] {0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1}) {
      require(
          decaysAlong(kernel, share * angle),
          "it does not decay along the ray at {} rad; declare a sector narrower than that",
          brief(share * angle));
    }
    return text("decays along every ray tried, up to {} rad", brief(angle));
  }

  private boolean decaysAlong(AnalyticKernel kernel, double angle) {
    double before = Double.POSITIVE_INFINITY;
    double density = before;
    for (double r = sampled.get().scale; r < 1e12 * sampled.get().scale; r *= 1.2) {
      double modulus =
          Math.max(0, kernel.continuation(Complex.polar(r, angle)).abs() - sampled.get().noise());
      double next = sampled.get().weight(r) * modulus / sampled.get().peak;
      if (!Double.isFinite(next)) {
        // Overflow is harmless only on the way to a value that had become negligible.
        return density < 1e-12;
      }
      before = density;
      density = next;
    }
    return density < 1e-12 || (density < before && density < 1);
  }
}

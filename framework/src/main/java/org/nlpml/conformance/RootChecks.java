package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.text;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Wave;
import org.nlpml.support.Lazy;

/** The roots {@code z = k̃δ} of {@code m(z) = (kδ)²}: the kernel's own, or else nlpml's. */
record RootChecks(Kernel kernel, Lazy<SampledKernel> sampled, SymbolChecks symbol) {

  private List<Complex> roots(double k) {
    return kernel
        .roots(k)
        .orElseGet(
            () -> {
              Wave wave = symbol.wave(k);
              return wave.isPropagating()
                  ? wave.realRoots().stream().map(root -> Complex.of(root.wavenumber())).toList()
                  : wave.ktilde().stream().toList();
            });
  }

  String residual() {
    double worst = 0;
    int tested = 0;
    int beyond = 0;
    for (double k : symbol.wavenumbers()) {
      for (Complex z : roots(k)) {
        require(z.isFinite(), "at k delta = {} a root is {}", k, z);
        Optional<Complex> value =
            sampled.get().reaches(z)
                ? Optional.of(sampled.get().symbol(z))
                : kernel.symbol().map(m -> m.apply(z));
        if (value.isEmpty()) {
          beyond++;
          continue;
        }
        double residual = value.get().minus(k * k).abs() / (k * k);
        require(
            residual < KernelChecks.AGREEMENT,
            "at k delta = {} the root {} has m = {}, not {}",
            k,
            z,
            value.get(),
            k * k);
        worst = Math.max(worst, residual);
        tested++;
      }
    }
    require(tested > 0, "no root was given, at any wavenumber");
    return text("at most {} over {} roots", brief(worst), tested)
        + (beyond == 0
            ? ""
            : text("; {} more are beyond quadrature, and there is no closed-form symbol", beyond));
  }

  String branch() {
    boolean evanescent = false;
    for (double k : symbol.wavenumbers()) {
      if (k < symbol.measuredCutoff()) {
        realBranch(k, roots(k));
      } else if (kernel.roots(k).isPresent() || !roots(k).isEmpty()) {
        complexBranch(k, roots(k));
        evanescent = true;
      }
    }
    return "every real root, in rising order"
        + (evanescent ? "; above the cutoff, none less damped was found" : "");
  }

  private void realBranch(double k, List<Complex> roots) {
    require(!roots.isEmpty(), "k delta = {} is below the cutoff, but no root is given", k);
    double before = 0;
    for (Complex z : roots) {
      require(
          z.im() == 0 && z.re() > before,
          "at k delta = {} the roots must be real, positive and rising, but one is {}",
          k,
          z);
      before = z.re();
    }
    double[] scan = symbol.scan();
    for (int n = 1; n < scan.length; n++) {
      double from = symbol.scanned(n - 1);
      double to = symbol.scanned(n);
      require(
          (scan[n - 1] - k * k) * (scan[n] - k * k) > 0
              || roots.stream()
                  .anyMatch(z -> z.re() > from * (1 - 1e-6) && z.re() < to * (1 + 1e-6)),
          "at k delta = {} a root between {} and {} is missing",
          k,
          brief(from),
          brief(to));
    }
  }

  private void complexBranch(double k, List<Complex> roots) {
    require(
        roots.size() == 1,
        "k delta = {} is above the cutoff, so one root is wanted, not {}",
        k,
        roots.size());
    Complex z = roots.get(0);
    require(
        z.im() > 0 && z.re() <= 1e-12 * z.im(),
        "at k delta = {} the root {} must have Im > 0 and Re <= 0",
        k,
        z);
    // Newton's method from a grid of starts looks for a root nearer to the real axis. Quadrature
    // is too slow for a grid, so without a closed form it starts from one row of it.
    Optional<UnaryOperator<Complex>> closed = kernel.symbol();
    double width = Math.max(1.5 * z.abs(), 10 / sampled.get().scale);
    int columns = closed.isPresent() ? 24 : 4;
    for (double height :
        closed.isPresent() ? new double[] {0.1, 0.3, 0.5, 0.7, 0.9} : new double[] {0.6}) {
      for (int column = 0; column < columns; column++) {
        Complex start = Complex.of(-width * (column + 0.1) / columns, height * z.im());
        Optional<Complex> other = newton(closed.orElse(this::withinReach), k * k, start, 2 * width);
        require(
            other.isEmpty() || Math.abs(other.get().im()) > z.im() * (1 - 1e-5),
            "at k delta = {} the root {} is not the least damped: {} is a root too",
            k,
            z,
            other.orElse(z));
      }
    }
  }

  private Complex withinReach(Complex z) {
    return sampled.get().reaches(z) ? sampled.get().symbol(z) : Complex.of(Double.NaN);
  }

  private static Optional<Complex> newton(
      UnaryOperator<Complex> m, double target, Complex start, double bound) {
    Complex z = start;
    for (int step = 0; step < 20 && z.abs() < bound; step++) {
      Complex value = m.apply(z);
      if (value.minus(target).abs() < 1e-9 * target) {
        return Optional.of(z);
      }
      double h = 1e-5 * z.abs();
      z = z.minus(value.minus(target).times(h).over(m.apply(z.plus(h)).minus(value)));
    }
    return Optional.empty();
  }

  /** As δ → 0, {@code μ(ξ) → ξ²} and {@code k̃ → k}: a test of cancellation in closed forms. */
  String localLimit() {
    double z = 1e-7 / sampled.get().scale;
    String remedy =
        "; write the closed form so that nothing cancels near 0, with expm1 or a series";
    if (kernel.keepsScale()) {
      double share = symbol.claimed(z).re() / sampled.get().symbol(z);
      require(
          Math.abs(share - 1) < 1e-6, "m({}) is {} of what quadrature gives" + remedy, z, share);
      return text(
          "none is due at its own scale; m({}) agrees with quadrature to {}",
          z,
          brief(Math.abs(share - 1)));
    }
    // A heavy tail makes the true symbol approach its limit slowly.
    double allowed = 1e-6 + 2 * Math.abs(sampled.get().symbol(z) / (z * z) - 1);
    double ratio = symbol.claimed(z).re() / (z * z);
    require(Math.abs(ratio - 1) < allowed, "m(z)/z^2 is {} at z = {}, not 1" + remedy, ratio, z);
    double root = roots(z).stream().findFirst().orElse(Complex.ZERO).re() / z;
    require(
        Math.abs(root - 1) < allowed, "ktilde/k is {} at k delta = {}, not 1" + remedy, root, z);
    return text(
        "m(z)/z^2 and ktilde/k are 1 to {} at {}",
        brief(Math.max(Math.abs(ratio - 1), Math.abs(root - 1))),
        z);
  }
}

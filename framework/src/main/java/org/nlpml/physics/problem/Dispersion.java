package org.nlpml.physics.problem;

import java.util.List;
import java.util.Optional;
import org.nlpml.advice.KernelCause;
import org.nlpml.advice.LayerCause;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;
import org.nlpml.support.Memo;

/** The dispersion relation of a kernel at one wavenumber and horizon. */
public final class Dispersion implements Wave {
  /** Nearer than this to a singular wavenumber, rounding decides the solution. */
  private static final double TOO_NEAR = 1e-10;

  private record RealRoot(double wavenumber, double slope) implements Root {}

  private final Symbol symbol;
  private final double k;
  private final double delta;
  private final List<Root> realRoots;
  private final Optional<Complex> ktilde;
  private final Memo<Double, Boolean> damping = new Memo<>(16);

  private Dispersion(Dispersion lossless, Optional<Complex> root) {
    symbol = lossless.symbol;
    k = lossless.k;
    delta = lossless.delta;
    realRoots = List.of();
    ktilde = root;
  }

  /** Throws an {@link UnsolvableException} at the cutoff. */
  public Dispersion(Symbol symbol, double k, double delta) {
    this.symbol = symbol;
    this.k = k;
    this.delta = delta;
    if (!(k * delta > 1e-60 && k * delta < 1e60 && delta > 1e-60 && delta < 1e60)) {
      throw KernelCause.SCALE_OUT_OF_RANGE.refusal();
    }
    if (Math.abs(k / cutoff() - 1) < TOO_NEAR) {
      throw KernelCause.AT_CUTOFF.refusal(k, cutoff(), kernel().fault(), symbol.cutoff());
    }
    if (Math.abs(k / Math.sqrt(symbolAtInfinity()) - 1) < TOO_NEAR) {
      throw KernelCause.AT_SYMBOL_LIMIT.refusal();
    }
    List<Complex> roots = symbol.roots(k * delta);
    ktilde = roots.stream().findFirst().map(z -> z.over(delta));
    realRoots =
        roots.stream()
            .filter(z -> z.im() == 0)
            .<Root>map(z -> new RealRoot(z.re() / delta, symbol.slope(z.re()) / delta))
            .toList();
  }

  /** A stand-in for a lossy medium, whose waves die in a buffer as evanescent ones do. */
  public Dispersion decayingAs(Optional<Complex> root) {
    return new Dispersion(this, root);
  }

  public Symbol symbol() {
    return symbol;
  }

  KernelScale scale() {
    return new KernelScale(kernel(), delta, k);
  }

  public ParentKernel kernel() {
    return symbol.kernel();
  }

  public double k() {
    return k;
  }

  public double delta() {
    return delta;
  }

  @Override
  public double symbol(double xi) {
    return symbol.at(xi * delta) / (delta * delta);
  }

  @Override
  public double symbolAtInfinity() {
    return kernel().mass() / (delta * delta);
  }

  @Override
  public double cutoff() {
    return symbol.cutoff() / delta;
  }

  @Override
  public List<Root> realRoots() {
    return realRoots;
  }

  @Override
  public Optional<Complex> ktilde() {
    return ktilde;
  }

  /** The plugin's Green's function, scaled to this horizon. */
  public Optional<GreensFunction> greensFunction() {
    return kernel()
        .fault()
        .guard(() -> kernel().plugin().greensFunction(k * delta))
        .map(
            unit ->
                new GreensFunction(
                    unit.dirac() * delta * delta,
                    unit.modes().stream()
                        .map(
                            mode ->
                                new GreensFunction.Mode(
                                    mode.wavenumber().over(delta), mode.amplitude()))
                        .toList()))
        .map(this::checked);
  }

  /** A Green's function must transform to {@code 1/(μ - k²)}. */
  private GreensFunction checked(GreensFunction green) {
    for (double xi : new double[] {0.3 * k, 0.77 * k, 3.1 / delta}) {
      Complex transform = Complex.of(green.dirac());
      double size = Math.abs(green.dirac());
      for (GreensFunction.Mode mode : green.modes()) {
        Complex term = mode.amplitude().over(mode.wavenumber().square().negate().plus(xi * xi));
        transform = transform.plus(term);
        size += term.abs();
      }
      if (!(transform.minus(1 / (symbol(xi) - k * k)).abs() < 1e-6 * size)) {
        throw KernelCause.WRONG_GREENS_FUNCTION.refusal(kernel().fault());
      }
    }
    return green;
  }

  /** {@code 2k² μ''/μ'² - 1} at k̃, which is 0 for the local equation. */
  double curvature() {
    double z = wavenumber() * delta;
    double step = 1e-4 * Math.min(z, 1 / kernel().scale());
    double slope = realRoots.get(0).slope();
    return k * k * (symbol.slope(z + step) - symbol.slope(z - step)) / (step * slope * slope) - 1;
  }

  /** The least k that has backward waves. */
  double backwardFrom() {
    return symbol.backwardFrom() / delta;
  }

  boolean dampsEveryMode(double angle) {
    return damping.get(angle, () -> symbol.dampsEveryMode(angle, k * delta));
  }

  public void refuseBackwardWaves() {
    Optional<Root> backward = realRoots.stream().filter(root -> root.slope() < 0).findFirst();
    if (backward.isPresent()) {
      throw LayerCause.BACKWARD_WAVE.refusal(realRoots.size(), backward.get().wavenumber());
    }
  }
}

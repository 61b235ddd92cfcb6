package org.nlpml.physics.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Lazy;

/**
 * The symbol {@code m(z) = δ² μ(z/δ)} of a kernel and the roots of {@code m(z) = (kδ)²}: by the
 * plugin's closed forms, which are checked first, or else numerically.
 */
public final class Symbol {

  private final ParentKernel kernel;
  private final PluginFault fault;
  private final Optional<UnaryOperator<Complex>> closedForm;
  private final Lazy<RealRoots> realRoots;
  private final Lazy<ComplexRoot> offAxis;
  private final Lazy<Double> cutoff = new Lazy<>(this::findCutoff);

  public Symbol(ParentKernel kernel) {
    this.kernel = kernel;
    fault = kernel.fault();
    closedForm = fault.guard(kernel.plugin()::symbol);
    realRoots = new Lazy<>(() -> new RealRoots(this, kernel));
    offAxis =
        new Lazy<>(
            () ->
                closedForm.isPresent()
                    ? ComplexRoot.ofClosedForm(this::closed, kernel)
                    : ComplexRoot.byQuadrature(kernel));
    if (kernel.changesSign()) {
      requirePositive();
    }
    for (double z = 0.1 / kernel.scale();
        closedForm.isPresent() && z < 100 / kernel.scale();
        z *= 6) {
      if (!(Math.abs(at(z) / kernel.symbolByQuadrature(z) - 1) < 1e-8)) {
        throw KernelCause.WRONG_SYMBOL.refusal(
            fault, at(z), z, scaling(), kernel.symbolByQuadrature(z));
      }
    }
  }

  /**
   * Where the symbol is not positive, a wave grows in time, and k² has no meaning as a frequency.
   */
  private void requirePositive() {
    double lowest =
        DoubleStream.concat(
                realRoots().places(),
                Arrays.stream(Grids.octaves(1e-9 / kernel.scale(), 1e12 / kernel.scale())))
            .filter(z -> !(at(z) > 0))
            .min()
            .orElse(Double.NaN);
    if (!Double.isNaN(lowest)) {
      double worst =
          DoubleStream.concat(realRoots().places(), DoubleStream.of(lowest))
              .boxed()
              .min(Comparator.comparingDouble(this::at))
              .orElseThrow();
      throw new InvalidSettingException(
          "kernel", KernelCause.UNSTABLE.with(fault, lowest, at(worst), worst));
    }
  }

  public ParentKernel kernel() {
    return kernel;
  }

  public double at(double z) {
    if (closedForm.isEmpty() || z == 0) {
      return kernel.symbolByQuadrature(z);
    }
    double value = closed(Complex.of(Math.abs(z))).re();
    // A closed form may overflow far out, where quadrature does not.
    return Double.isFinite(value) || Math.abs(z) < 100 / kernel.scale()
        ? value
        : kernel.symbolByQuadrature(z);
  }

  /** m(z) at a complex point, if the plugin gives it. */
  public Optional<Complex> closedForm(Complex z) {
    return closedForm.map(given -> closed(z));
  }

  private Complex closed(Complex z) {
    Cancellation.check();
    return fault.guard(() -> closedForm.orElseThrow().apply(z));
  }

  /** m'(z). */
  public double slope(double z) {
    double slope = kernel.slopeByQuadrature(z);
    if (closedForm.isEmpty()) {
      return slope;
    }
    // The complex step keeps every digit where the symbol is flat, if the closed form allows it.
    double stepped =
        closed(Complex.of(z, 1e-9 * Math.min(z, 1 / kernel.scale()))).im()
            / (1e-9 * Math.min(z, 1 / kernel.scale()));
    return Math.abs(stepped - slope) < 2e-14 * at(z) * Math.max(kernel.scale(), 1 / z)
        ? stepped
        : slope;
  }

  /** {@code k0 δ}. */
  public double cutoff() {
    return cutoff.get();
  }

  private double findCutoff() {
    OptionalDouble declared = fault.guard(kernel.plugin()::cutoff);
    double derived =
        Double.isInfinite(kernel.mass())
            ? Double.POSITIVE_INFINITY
            : Math.sqrt(realRoots().supremum());
    double cutoff = declared.orElse(derived);
    if (cutoff != derived && !(Math.abs(cutoff / derived - 1) < 1e-6)) {
      throw KernelCause.WRONG_CUTOFF.refusal(
          fault, cutoff, (cutoff < derived ? "below" : "above"), derived, scaling());
    }
    return cutoff;
  }

  /** The kδ from which there are backward waves; infinite for a monotone symbol. */
  public double backwardFrom() {
    return Math.sqrt(realRoots().lowestDip());
  }

  private Object scaling() {
    return fault.guard(kernel.plugin()::keepsScale) ? "" : KernelCause.SCALED.with();
  }

  boolean hasClosedForm() {
    return closedForm.isPresent();
  }

  RealRoots realRoots() {
    return realRoots.get();
  }

  ComplexRoot offAxis() {
    return offAxis.get();
  }

  Optional<Complex> complexRoot(double target) {
    return offAxis().find(target, realRoots().maxima());
  }

  /**
   * The positive roots; or else the least damped complex one; or nothing if that is out of reach.
   */
  public List<Complex> roots(double kDelta) {
    double target = kDelta * kDelta;
    Optional<List<Complex>> given = fault.guard(() -> kernel.plugin().roots(kDelta));
    if (kernel.hasHeavyTail()
        && !(target > at(1e-15 / kernel.scale())
            && (Double.isFinite(cutoff()) || target < at(1e12 / kernel.scale())))) {
      throw KernelCause.ROOT_OUT_OF_RANGE.refusal();
    }
    if (given.isPresent() && !given.get().isEmpty()) {
      new GivenRoots(this, kDelta, given.get()).check();
      return given.get();
    }
    if (given.isPresent() && kDelta > cutoff()) {
      return List.of();
    }
    if (kDelta < cutoff()) {
      return realRoots.get().of(target).stream().map(Complex::of).toList();
    }
    return complexRoot(target).stream().toList();
  }

  /**
   * Whether a layer with this arg ω damps every mode. A complex root between the real axis and the
   * ray {@code z exp(-iφ)} would grow in it; by the argument principle there is none if the phase
   * of {@code m - (kδ)²} rises by less than a full turn along the ray, from -π to near 0.
   */
  public boolean dampsEveryMode(double angle, double kDelta) {
    Complex direction = Complex.polar(1, -angle);
    Optional<DoubleFunction<Complex>> along =
        closedForm.isPresent()
            ? Optional.of(z -> closed(direction.times(z)))
            : kernel.symbolAlong(angle);
    if (along.isEmpty()) {
      return false;
    }
    double target = kDelta * kDelta;
    double phase = -Math.PI;
    Complex before = Complex.of(-target);
    double z = 0.1 * Math.min(kDelta, 1 / kernel.scale());
    double far = Math.max(300 / kernel.scale(), 30 * roots(kDelta).get(0).re());
    for (double step = 0.05; z < far; ) {
      Complex value = along.get().apply(z * (1 + step)).minus(target);
      double turn = value.over(before).arg();
      if (!value.isFinite()) {
        break;
      } else if (Math.abs(turn) > 0.7 && step > 1e-6) {
        step /= 2;
      } else {
        phase += turn;
        before = value;
        z *= 1 + step;
        step = Math.min(z * kernel.scale() < 0.3 ? 0.5 : 0.05, 2 * step);
      }
    }
    return phase > -Math.PI - 0.1 && phase < Math.PI;
  }

  /**
   * The fastest growth {@code Im kδ} among the modes below a frequency in a layer with this arg ω;
   * infinite if the symbol does not continue so far.
   */
  public double growthInLayer(double angle, double kDelta) {
    Complex direction = Complex.polar(1, -angle);
    Optional<DoubleFunction<Complex>> along =
        !kernel.continuesTo(angle)
            ? Optional.empty()
            : closedForm.isPresent()
                ? Optional.of(z -> closed(direction.times(z)))
                : kernel.symbolAlong(angle);
    return along
        .map(
            symbol ->
                DoubleStream.iterate(
                        0.3 / kernel.scale(), z -> z < 100 / kernel.scale(), z -> 1.04 * z)
                    .mapToObj(symbol)
                    .map(Complex::sqrt)
                    .filter(k -> k.re() < kDelta)
                    .mapToDouble(Complex::im)
                    .max()
                    .orElse(0))
        .orElse(Double.POSITIVE_INFINITY);
  }
}

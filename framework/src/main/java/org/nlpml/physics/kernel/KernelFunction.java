package org.nlpml.physics.kernel;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.UnsolvableException;

/** A plugin's kernel function, unscaled, with its failures named. */
final class KernelFunction {
  private final Kernel kernel;
  private final @Nullable AnalyticKernel analytic;
  private final PluginFault fault;
  private final double[] probes;
  private final double[] joints;

  KernelFunction(Kernel kernel, PluginFault fault, List<Formula> formulas) {
    probes = Probes.of(formulas, Grids.octaves(0x1p-20, 0x1p30), 32);
    joints = Probes.joints(formulas);
    this.kernel = kernel;
    this.analytic = kernel instanceof AnalyticKernel continued ? continued : null;
    this.fault = fault;
  }

  /** Rising distances that fall on its narrow features, as far as they are known. */
  double[] probes() {
    return probes.clone();
  }

  /** The rows of its table, if it has one. */
  double[] joints() {
    return joints.clone();
  }

  /** The value, which may not be finite. */
  double unchecked(double r) {
    try {
      return kernel.gamma(r);
    } catch (Throwable thrown) {
      throw fault.threw(thrown);
    }
  }

  /** The continued value, which is NaN if there is no continuation. */
  Complex unchecked(Complex r) {
    try {
      return analytic == null
          ? Complex.of(Double.NaN)
          : Objects.requireNonNull(analytic.continuation(r));
    } catch (Throwable thrown) {
      throw fault.threw(thrown);
    }
  }

  double at(double r) {
    double value = unchecked(r);
    if (!Double.isFinite(value)) {
      throw notFinite(r);
    }
    return value;
  }

  UnsolvableException notFinite(Object distance) {
    return KernelCause.NOT_FINITE.refusal(fault, distance);
  }

  /** The kernel's name is the cause's first value. */
  InvalidSettingException invalid(KernelCause cause, Object... values) {
    return new InvalidSettingException(
        "kernel", cause.with(Stream.concat(Stream.of(fault), Stream.of(values)).toArray()));
  }
}

package org.nlpml.physics.problem;

import java.util.List;
import java.util.Optional;
import org.nlpml.settings.Configured;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Kernel;

/**
 * What a kernel becomes as its horizon vanishes. Only a fitted one keeps a speed of its own there.
 */
public final class VanishingHorizon {
  /** The cheapest of those that are scaled, which all have the same limit. */
  public static final Configured<Kernel> ANY_KERNEL =
      new Configured<>("local", "the local limit", (AnalyticKernel) r -> r.square().negate().exp());

  private VanishingHorizon() {}

  /** The factor on the local operator: a fitted kernel's second moment, and else 1. */
  public static double moment(Optional<Kernel.Fit> fit) {
    return fit.map(Kernel.Fit::moment).orElse(1.0);
  }

  /** A kernel with the same limit as the given one. */
  public static Configured<Kernel> kernel(Configured<Kernel> given) {
    return given.plugin().fit().isPresent() ? given : ANY_KERNEL;
  }

  /** That of {@code -m u'' - k² u}, where m is the kernel's moment. */
  public static GreensFunction green(WaveSettings wave) {
    double moment = moment(wave.kernel().plugin().fit());
    return new GreensFunction(
        0,
        List.of(
            new GreensFunction.Mode(
                Complex.of(wave.k() / Math.sqrt(moment)), Complex.of(1 / moment))));
  }
}

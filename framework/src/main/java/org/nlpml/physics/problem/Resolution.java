package org.nlpml.physics.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.SolveCause;
import org.nlpml.settings.Configured;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Discretization;
import org.nlpml.support.Numbers;

/** What a discretization says of its own accuracy. */
public record Resolution(
    OptionalDouble meshSize, int order, OptionalDouble tolerance, boolean usesLayer) {
  public static Resolution of(Configured<Discretization> configured) {
    Discretization method = configured.plugin();
    PluginFault fault = new PluginFault("discretization", configured);
    Resolution resolution =
        fault.guard(
            () ->
                new Resolution(
                    method.meshSize(), method.order(), method.tolerance(), method.usesLayer()));
    double least = Math.min(resolution.meshSize.orElse(1), resolution.tolerance.orElse(1));
    if (!(least > 0 && Double.isFinite(resolution.meshSize.orElse(1)))) {
      throw SolveCause.BAD_RESOLUTION.refusal(fault);
    }
    return resolution;
  }

  /** The mean distance between nodes; 0 if the method picks its own. */
  public double spacing() {
    return meshSize.orElse(0) / Math.max(1, order - 1);
  }

  /** The fewest nodes per wavelength that keep a method of this order to about a per cent. */
  public int nodesPerWavelength() {
    return order <= 2 ? 12 : order <= 4 ? 8 : 5;
  }

  /** A reflection that would stay well below the method's error for a wave of this wavenumber. */
  public double goal(double wavenumber) {
    double grid = 2e-3 * Math.pow(wavenumber * spacing() * (order > 2 ? 0.6 : 1), order);
    return Math.max(
        1e-13, Math.min(1e-4, meshSize.isPresent() ? grid : tolerance.orElse(1e-9) / 10));
  }

  /** The warning of a method that fell short. */
  public static Advice missed(double goal, double estimate, Advice obstacle) {
    return SolveCause.TOLERANCE_MISSED.with(goal, estimate, obstacle);
  }

  /** The remedy for a mesh size above the widest that would do. Rounding does not decide a tie. */
  public static Optional<Advice> ifCoarser(double h, double widest) {
    double allowed = widest * (1 + 1e-9);
    return h > allowed
        ? Optional.of(SolveCause.REFINE.with(Numbers.roundedDown(allowed, 2)))
        : Optional.empty();
  }
}

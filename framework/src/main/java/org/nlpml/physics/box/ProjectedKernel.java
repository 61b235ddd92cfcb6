package org.nlpml.physics.box;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.nlpml.advice.Advice;
import org.nlpml.advice.BoxCause;
import org.nlpml.advice.Cause;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;

/**
 * A radial kernel integrated across all directions but one, {@code P(s) = ∫ γ(√(s² + |t|²)) dt}.
 *
 * <p>A plane wave sees only this, so the symbol, roots, cutoff and scaling are those of P on the
 * line. With {@code g(r) = r^(d-1) γ(r)} in d dimensions it is a multiple of {@code ∫ g(s cosh u)
 * tanh(u)^(d-2) du} over positive u, which is free of singularities. A plugin's closed forms are
 * for the line, and are not used. A fitted kernel is its own projection, and its second moment goes
 * into the stiffness.
 */
final class ProjectedKernel implements Kernel {
  private static final Set<Cause> NO_MOMENT =
      Set.of(KernelCause.NO_SECOND_MOMENT, KernelCause.TOO_SINGULAR);
  private static final GaussRule RULE = GaussRule.of(20);

  /** g, scaled on the line: {@code ∫ r² g = 1} over the half-line. */
  final ParentKernel radial;

  private final double[] panels;

  private final int dimensions;
  private final Kernel plugin;
  private final Optional<Fit> fit;

  ProjectedKernel(Configured<Kernel> configured, int dimensions) {
    this.dimensions = dimensions;
    plugin = configured.plugin();
    PluginFault fault = new PluginFault("kernel", configured);
    fit = fault.guard(plugin::fit);
    if (fit.isEmpty() && fault.guard(plugin::keepsScale)) {
      throw new InvalidSettingException("kernel", BoxCause.OWN_SCALE.with(fault));
    }
    Kernel weighted =
        new Kernel() {
          @Override
          public double gamma(double r) {
            return (dimensions == 2 ? Math.abs(r) : r * r)
                * (fit.isPresent() ? fit.get().radial(dimensions, r) : plugin.gamma(r));
          }

          @Override
          public OptionalDouble horizon() {
            return plugin.horizon();
          }
        };
    try {
      radial =
          new ParentKernel(
              new Configured<>(
                  configured.name(), configured.identity(), weighted, configured.formulas()));
    } catch (InvalidSettingException mistake) {
      throw Advice.in(mistake).map(Advice::cause).filter(NO_MOMENT::contains).isEmpty()
          ? mistake
          : new InvalidSettingException(
              "kernel", BoxCause.NO_SECOND_MOMENT.with(fault, dimensions, dimensions + 2));
    }
    // Nearer the origin g is a power law, which is smooth in u.
    panels =
        Grids.union(
            Arrays.stream(radial.panels()).filter(r -> r > 1e-2 * radial.scale()).toArray(),
            radial.breakpoints());
  }

  @Override
  public double gamma(double distance) {
    if (fit.isPresent()) {
      return plugin.gamma(distance);
    }
    double s = Math.abs(distance);
    if (s >= radial.end()) {
      return 0;
    }
    ComplexSum sum = new ComplexSum();
    double from = 0;
    for (double edge : panels) {
      double to = edge > s ? Math.log1p((edge - s + Math.sqrt((edge - s) * (edge + s))) / s) : 0;
      while (from < to) {
        double next = Math.min(to, from + Math.min(4, 1 + from));
        RULE.visit(
            from,
            next,
            (u, weight) ->
                sum.add(
                    Complex.of(radial.at(s * cosh(u))),
                    dimensions == 2 ? weight : weight * Math.tanh(u)));
        from = next;
      }
    }
    return sum.value().re();
  }

  /** Several times as quick as the JDK's. */
  private static double cosh(double u) {
    double rising = Math.exp(u);
    return (rising + 1 / rising) / 2;
  }

  @Override
  public OptionalDouble horizon() {
    return radial.isCompact() ? OptionalDouble.of(radial.end()) : OptionalDouble.empty();
  }

  /** γ1 itself, scaled so that {@code ∫ |s|² γ1} is twice the dimension. */
  double radial(double r) {
    return (dimensions == 2 ? 2 : 1.5 / r) / Math.PI * radial.at(r) / r;
  }

  @Override
  public Optional<Fit> fit() {
    return fit;
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return fit.flatMap(own -> plugin.symbol().map(m -> z -> m.apply(z).over(own.moment())));
  }
}

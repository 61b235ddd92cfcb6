package org.nlpml.physics.medium;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.physics.problem.BroadbandLayer;
import org.nlpml.physics.problem.LayerChoice;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;

/**
 * A medium in time, which is truncated once for all the complex frequencies on a line.
 *
 * @param data a function that is rough or narrow wherever the problem's data are
 */
public record BroadbandMedium(
    Problems problems,
    Symbol symbol,
    double delta,
    Medium medium,
    LayerSettings pml,
    Optional<Source> data) {
  /** The problem's own frequency is this share of a middling one, and of the cutoffs at most. */
  private static final double LOW = 0.3;

  /**
   * The layers start so many of the kernel's scales beyond the domain, whose energy counts the
   * bonds that leave it.
   */
  private static final double GAP = 3;

  /** What closes a side that can have no matched layer. */
  @FunctionalInterface
  public interface Buffer {
    /** Its thickness, from the side's dispersion relation; it may refuse. */
    double thickness(DoubleUnaryOperator frequency);
  }

  public double density(double x) {
    return medium.density.at(x).re();
  }

  public double stiffness(double x) {
    return medium.stiffness.at(x).re();
  }

  public double horizon(double x) {
    return delta * medium.horizon.at(x).re();
  }

  public double[] panels() {
    return medium.panels();
  }

  public double[] breakpoints() {
    return medium.breakpoints();
  }

  public boolean hasPositiveDensity() {
    return medium.isLossless()
        && medium.density.least(Complex::re).value() > 1e-12 * medium.greatestDensity;
  }

  public boolean variesInDensityAlone() {
    return medium.hasUniformBonds(-medium.l, medium.l)
        && Math.abs(density(medium.l) / density(-medium.l) - 1) < 1e-13;
  }

  public MediumProblem truncated(double top, double lift, double tolerance, Buffer buffer) {
    double cutoff =
        DoubleStream.of(-medium.l, medium.l)
            .map(end -> speed(end) * symbol.cutoff() / horizon(end))
            .min()
            .orElseThrow();
    Setup setup =
        new Setup(
            symbol,
            LOW * Math.min(Math.sqrt(top * lift), cutoff),
            delta,
            medium,
            Optional.empty(),
            Optional.empty());
    ParentKernel kernel = symbol.kernel();
    DoubleFunction<MediumSide> side =
        end -> {
          int sign = end < 0 ? -1 : 1;
          double speed = speed(end);
          double horizon = horizon(end);
          SideWaves waves = SideWaves.of(setup, sign);
          double start =
              medium.l
                  + (kernel.sector() > 0 && horizon > 1e-6 * medium.l
                      ? Math.min(
                          medium.l,
                          horizon
                              * Math.max(
                                  GAP * kernel.scale(),
                                  kernel.hasLongTail() ? 0 : kernel.end() / 4))
                      : 0);
          LayerChoice choice =
              problems.choice(
                  waves.dispersion(),
                  start,
                  pml,
                  new Resolution(OptionalDouble.empty(), 2, OptionalDouble.of(tolerance), true));
          BroadbandLayer layer = new BroadbandLayer(choice, top / speed, lift / speed, tolerance);
          OptionalDouble angle = layer.angle();
          return new MediumSide(
              waves,
              new Taper(sign, medium.l, 0, start, List.of(), Optional.empty()),
              choice,
              angle.isPresent()
                  ? layer.matched(angle.getAsDouble())
                  : layer.buffer(
                      buffer.thickness(xi -> speed * Math.sqrt(symbol.at(xi * horizon)) / horizon)),
              false);
        };
    MediumSide left = side.apply(-medium.l);
    MediumSide right =
        setup.hasEqualSides()
            ? new MediumSide(
                left.waves(),
                new Taper(1, medium.l, 0, left.start(), List.of(), Optional.empty()),
                left.choice(),
                left.layer(),
                false)
            : side.apply(medium.l);
    return new TruncatedMedium(setup, left, right, data);
  }

  private double speed(double x) {
    return Math.sqrt(stiffness(x) / density(x));
  }
}

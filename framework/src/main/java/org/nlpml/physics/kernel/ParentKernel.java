package org.nlpml.physics.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.settings.Configured;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.support.Lazy;
import org.nlpml.support.Memo;

/**
 * The parent kernel γ1 of a plugin, scaled to the second-moment condition unless it keeps its own
 * scale, with all that follows from it by quadrature. Lengths are in units of δ.
 */
public final class ParentKernel {
  /** The sector is searched in steps of this angle. */
  private static final double SECTOR_STEP = Math.PI / 64;

  private final Kernel kernel;
  private final PluginFault fault;
  private final KernelFunction function;
  private final Extent extent;
  private final Ray axis;
  private final boolean changesSign;

  /** What the plugin's function is multiplied by: the inverse of its {@code ½ ∫ s² γ1}. */
  private final double factor;

  private final Lazy<Double> sector = new Lazy<>(this::findSector);
  private final Memo<Double, Optional<Ray>> rays = new Memo<>(16);

  /**
   * Analyses a kernel.
   *
   * @throws InvalidSettingException if it has no positive second moment, and needs one
   * @throws UnsolvableException if it throws or returns no number
   */
  public ParentKernel(Configured<Kernel> configured) {
    kernel = configured.plugin();
    fault = new PluginFault("kernel", configured);
    function = new KernelFunction(kernel, fault, configured.formulas());
    OptionalDouble horizon = fault.guard(kernel::horizon);
    if (horizon.isPresent()
        && !(horizon.getAsDouble() > 0 && Double.isFinite(horizon.getAsDouble()))) {
      throw function.invalid(KernelCause.BAD_HORIZON, horizon.getAsDouble());
    }
    boolean keepsScale = fault.guard(kernel::keepsScale);
    extent = Extent.of(function, horizon, fault.guard(kernel::singularity), keepsScale);
    axis = Ray.real(function, extent);
    double moment = extent.isHeavy() ? 1 : axis.moment().re();
    changesSign = axis.fit().function().pieces().stream().anyMatch(this::dipsBelowZero);
    if (changesSign && !extent.isHeavy() && !(moment > 1e-8 * extent.peak())) {
      throw function.invalid(
          KernelCause.MOMENT_NOT_POSITIVE, (moment < -1e-8 * extent.peak() ? "negative" : "0"));
    }
    // A kernel that is scaled already keeps its own digits.
    factor = keepsScale || Math.abs(moment - 1) < 1e-14 ? 1 : 1 / moment;
  }

  private boolean dipsBelowZero(Series piece) {
    return Arrays.stream(Grids.uniform(piece.from(), piece.to(), 16))
        .anyMatch(
            r ->
                (piece.at(r).re() + 1e-12 * piece.magnitude()) * extent.weight(r)
                    < -1e-12 * extent.peak());
  }

  /** Whether γ1 is negative anywhere. */
  public boolean changesSign() {
    return changesSign;
  }

  /** The largest |γ1| just past a distance, which a zero of it does not hide. */
  public double envelope(double r) {
    return changesSign
        ? Arrays.stream(Grids.uniform(r, 1.25 * r, 16))
            .map(s -> Math.abs(at(s)))
            .max()
            .orElseThrow()
        : at(r);
  }

  /** Whether it decays too slowly to have a second moment. */
  public boolean hasHeavyTail() {
    return extent.isHeavy();
  }

  /** The p of a heavy tail {@code r^-p}. */
  public double tailPower() {
    return extent.tailPower();
  }

  /** Whether it is one power from 0 to infinity. */
  public boolean isPurePower() {
    return hasHeavyTail()
        && featureless() == 0
        && Math.abs(singularity() - tailPower()) < 1e-9
        && Arrays.stream(panels())
            .skip(1)
            .limit(150)
            .allMatch(r -> Math.abs(Extent.power(function, r) - tailPower()) < 1e-9);
  }

  /** The distance past which a heavy tail is smooth and about that power; 0 for a pure power. */
  public double featureless() {
    return axis.featureless();
  }

  public Kernel plugin() {
    return kernel;
  }

  public PluginFault fault() {
    return fault;
  }

  /** γ1 at a positive distance. */
  public double at(double r) {
    return r < extent.end() ? factor * function.at(r) : 0;
  }

  /** γδ(s) for a horizon δ; 0 at the origin, where it may be singular. */
  public double scaled(double s, double delta) {
    return s == 0 ? 0 : at(Math.abs(s) / delta) / (delta * delta * delta);
  }

  /** γ1 at a complex distance inside the {@link #sector}. */
  public Complex at(Complex r) {
    Complex value = function.unchecked(r);
    boolean finite = value.isFinite();
    if (finite && factor == 1) {
      return value;
    }
    // A formula may overflow on its way to a value that is negligible.
    if (!finite && r.re() < extent.end()) {
      throw function.notFinite(r);
    }
    return Complex.of(finite ? factor * value.re() : 0, finite ? factor * value.im() : 0);
  }

  /** The distance that adds most to the second moment. */
  public double scale() {
    return extent.scale();
  }

  /** The horizon of a compact kernel, or else a distance past which nothing matters. */
  public double end() {
    return extent.end();
  }

  /** The absolute error of the kernel's values, beyond rounding. */
  public double noise() {
    return factor * extent.noise();
  }

  /** Whether it decays more slowly than any exponential, which ends within about 25 scales. */
  public boolean hasLongTail() {
    return end() > 200 * scale();
  }

  public boolean isCompact() {
    return extent.compact();
  }

  /** Whether γ1 is smooth up to the origin, from one side. */
  public boolean isSmoothAtOrigin() {
    return extent.smoothUpTo() > 0;
  }

  /** The power α of {@code r^-α} at the origin. */
  public double singularity() {
    return extent.singularity();
  }

  /** {@code ∫ γ1} over the whole line, which is the symbol's limit; may be infinite. */
  public double mass() {
    return singularity() > 1 - 1e-6 ? Double.POSITIVE_INFINITY : factor * axis.mass().re();
  }

  /** The distances of jumps and kinks, the horizon among them. */
  public double[] breakpoints() {
    DoubleStream inner =
        axis.fit().breakpoints().stream()
            .mapToDouble(Double::doubleValue)
            .filter(r -> r > 1e-5 * scale());
    return DoubleStream.concat(inner, isCompact() ? DoubleStream.of(end()) : DoubleStream.empty())
        .toArray();
  }

  /** Edges between which γ1 is smooth. */
  public double[] panels() {
    return axis.fit().function().edges();
  }

  /** The distance past which γ1 holds less than the given share of its second moment. */
  double radius(double share) {
    double r = end();
    for (double tail = 0;
        !isCompact() && r > scale() && tail < share;
        tail += 0.02 * extent.weight(r) * Math.abs(at(r))) {
      r /= 1.02;
    }
    return Math.max(r, lastNarrow(share));
  }

  /**
   * The distance of the last feature that is too narrow for samples a few per cent apart and holds
   * more than the given share of the second moment; 0 if there is none.
   */
  public double lastNarrow(double share) {
    return axis.fit().function().pieces().stream()
        .filter(
            piece ->
                piece.width() < piece.to() / 25
                    && factor * Math.abs(piece.integral().re()) * piece.to() * piece.to() > share)
        .mapToDouble(Series::to)
        .max()
        .orElse(0);
  }

  /** The symbol m(z) by quadrature, whatever closed form there is. */
  public double symbolByQuadrature(double z) {
    return factor * axis.symbol(Math.abs(z)).re();
  }

  double slopeByQuadrature(double z) {
    return factor * axis.slope(z);
  }

  /** The symbol along the ray {@code z exp(-iφ)} by quadrature; empty outside the sector. */
  Optional<DoubleFunction<Complex>> symbolAlong(double angle) {
    return ray(angle).map(ray -> z -> ray.symbol(z).times(factor));
  }

  /** The half-angle of the sector in which the continuation is analytic and decays; 0 for none. */
  public double sector() {
    return sector.get();
  }

  /** Whether the continuation decays along the ray at this angle, and keeps the second moment. */
  public boolean continuesTo(double angle) {
    return ray(angle).isPresent();
  }

  private Optional<Ray> ray(double angle) {
    return rays.get(
        angle,
        () ->
            Ray.at(angle, function, extent)
                .filter(ray -> invariant(ray).over(invariant(axis)).minus(1).abs() < 1e-8));
  }

  private Complex invariant(Ray ray) {
    return extent.isHeavy() ? ray.tamedMoment() : ray.moment();
  }

  private double findSector() {
    if (!(kernel instanceof AnalyticKernel analytic) || isCompact()) {
      return 0;
    }
    OptionalDouble declared = fault.guard(analytic::sector);
    if (declared.isPresent()) {
      return declared.getAsDouble() > 0 ? Math.min(Math.PI / 2, declared.getAsDouble()) : 0;
    }
    int steps = 1;
    while (steps < 32 && continuesTo(steps * SECTOR_STEP)) {
      steps++;
    }
    // A sliver of a sector would need an enormous real stretch.
    return steps <= 2 ? 0 : steps * SECTOR_STEP;
  }
}

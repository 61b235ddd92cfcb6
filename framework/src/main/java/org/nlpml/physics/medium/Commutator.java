package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Lazy;

/**
 * What a uniform operator leaves of its own wave once that is switched on: {@code g = (L - μ(κ)) (χ
 * exp(iκt)) = ∫ (χ(t) - χ(t')) exp(iκt') γδ(t' - t) dt'}, where χ rises from 0 to 1 on [0, width].
 *
 * <p>The wave itself is cancelled analytically, so g decays as the kernel on both sides, and can be
 * continued into a layer in which the wave would grow.
 */
final class Commutator {
  /** χ in powers of t/width. Its first three derivatives are continuous, and g's first. */
  private static final double[] CUTOFF_FUNCTION = {0, 0, 0, 0, 35, -84, 70, -20};

  private static final GaussRule RULE = GaussRule.of(24);

  final Complex wavenumber;
  final double width;

  private final ParentKernel kernel;
  private final double delta;
  private final PairKernel rule;
  private final double[] panels;
  private final Lazy<Piecewise> onAxis = new Lazy<>(this::fit);

  /** The rule is any pair kernel's quadrature for this horizon. */
  Commutator(ParentKernel kernel, double delta, PairKernel rule, Complex wavenumber, double width) {
    this.kernel = kernel;
    this.delta = delta;
    this.rule = rule;
    this.wavenumber = wavenumber;
    this.width = width;
    panels = Arrays.stream(kernel.panels()).map(r -> r * delta).toArray();
  }

  double taper(double t) {
    double tau = Math.max(0, Math.min(1, t / width));
    return tau * tau * tau * tau * (35 + tau * (-84 + tau * (70 - 20 * tau)));
  }

  double taperSlope(double t) {
    double tau = Math.max(0, Math.min(1, t / width));
    return 140 * Math.pow(tau * (1 - tau), 3) / width;
  }

  /** g for the wavenumber κ, or for -κ, which is its mirror image. */
  Complex at(Complex t, boolean reversed) {
    if (reversed) {
      return at(t.negate().plus(width), false).times(wave(wavenumber, -width)).negate();
    }
    return t.im() == 0 && Math.abs(t.re() - width / 2) < width / 2 + near()
        ? onAxis.get().value(t.re())
        : exact(t);
  }

  /** The same at a point before the taper, under bonds of another horizon. */
  Complex before(Complex t, boolean reversed, double horizon) {
    Commutator other =
        horizon == delta ? this : new Commutator(kernel, horizon, rule, wavenumber, width);
    return other.firstHalf(t, reversed ? wavenumber.negate() : wavenumber);
  }

  /** How far from the taper g is not negligible. */
  double reach() {
    return kernel.end() * delta;
  }

  private double near() {
    return kernel.hasLongTail() ? width : reach();
  }

  /**
   * The t between which g is smooth and varies on one scale. They are symmetric about the taper.
   */
  double[] marks() {
    double least = delta * kernel.scale();
    DoubleStream offsets =
        least < 1e-5 * width && !kernel.hasLongTail()
            ? DoubleStream.of(0, reach())
            : Arrays.stream(
                Grids.union(
                    new double[] {0, near()},
                    Grids.octaves(Math.min(least, reach()) / 2, reach()),
                    Arrays.stream(kernel.breakpoints()).map(r -> r * delta).toArray()));
    return Grids.union(
        offsets.flatMap(s -> DoubleStream.of(-s, width + s)).toArray(), new double[] {width / 2});
  }

  private Piecewise fit() {
    double[] kinks =
        Arrays.stream(kernel.breakpoints())
            .flatMap(r -> DoubleStream.of(r * delta, width - r * delta))
            .toArray();
    double[] edges = Grids.cut(-near(), width + near(), Grids.union(marks(), kinks));
    return Piecewise.resolve(
        t -> exact(Complex.of(t)), Grids.distinct(edges, 1e-13 * width), 2e-15 * size());
  }

  /** About {@code ∫ |g|}. */
  double size() {
    return width * (exact(Complex.of(width / 4)).abs() + exact(Complex.of(3 * width / 4)).abs());
  }

  private Complex exact(Complex t) {
    // Near its end χ - 1 has lost its digits, and the mirror image has not.
    return t.re() > width / 2
        ? firstHalf(t.negate().plus(width), wavenumber.negate())
            .times(wave(wavenumber, width))
            .negate()
        : firstHalf(t, wavenumber);
  }

  private Complex firstHalf(Complex place, Complex kappa) {
    if (place.re() <= 0) {
      return ray(place.negate(), kappa, width, this::taper).negate();
    }
    double t = place.re();
    double own = taper(t);
    Complex ahead = ray(Complex.of(t), kappa, width - 2 * t, u -> own - taper(2 * t + u));
    Complex behind = ray(Complex.of(t), kappa.negate(), 0, u -> own);
    return around(t, kappa)
        .times(wave(kappa, t))
        .plus(ahead.times(wave(kappa, 2 * t)))
        .plus(behind);
  }

  /** The distances below t, both ways at once and from Taylor's series, so that nothing cancels. */
  private Complex around(double t, Complex kappa) {
    double[] taylor = CUTOFF_FUNCTION.clone();
    for (int n = 0; n < taylor.length; n++) {
      for (int j = taylor.length - 2; j >= n; j--) {
        taylor[j] += t / width * taylor[j + 1];
      }
    }
    ComplexSum sum = new ComplexSum();
    rule.quadrature(
        0,
        t,
        26,
        (s, weight) -> {
          double a = s / width;
          double b = a * a;
          double even = b * (taylor[2] + b * (taylor[4] + b * taylor[6]));
          double odd = a * (taylor[1] + b * (taylor[3] + b * (taylor[5] + b * taylor[7])));
          Complex phase = kappa.times(s);
          sum.add(
              phase.im() == 0
                  ? Complex.of(even * Math.cos(phase.re()), odd * Math.sin(phase.re()))
                  : phase.cos().times(even).plus(phase.sin().times(Complex.of(0, odd))),
              -2 * weight * kernel.at(s / delta));
        });
    return sum.value().over(delta * delta * delta);
  }

  /** {@code ∫ factor(u) exp(iκu) γδ(z + u) du} over u > 0; the factor is constant past a corner. */
  private Complex ray(Complex z, Complex kappa, double corner, DoubleUnaryOperator factor) {
    Cancellation.check();
    // Off the axis a Gaussian decays more slowly, and a kernel with no continuation is not reached.
    double last = z.im() == 0 ? reach() - z.re() : kernel.sector() > 0 ? 1.5 * reach() - z.re() : 0;
    double end = kernel.hasLongTail() ? Math.min(last, corner) : last;
    ComplexSum sum = new ComplexSum();
    double from = 0;
    for (int i = Grids.interval(panels, z.re()) + 1; from < end; i++) {
      double edge = Math.min(end, i < panels.length ? panels[i] - z.re() : end);
      for (double to : new double[] {Math.min(corner, edge), edge}) {
        if (to > from) {
          RULE.visit(
              from,
              to,
              10 / kappa.abs(),
              (u, weight) ->
                  sum.add(
                      gamma(z.plus(u)).times(wave(kappa, u)), weight * factor.applyAsDouble(u)));
          from = to;
        }
      }
    }
    if (last > end) {
      sum.add(
          tail(u -> gamma(z.plus(corner).plus(u)), kappa, z.plus(corner).abs())
              .times(wave(kappa, corner)),
          factor.applyAsDouble(corner));
    }
    return sum.value().over(delta * delta * delta);
  }

  /**
   * {@code ∫ slow(u) exp(iκu) du} over u > 0, along a ray on which the wave decays.
   *
   * @param clearance about the distance from 0 to the nearest singularity
   */
  Complex tail(UnaryOperator<Complex> slow, Complex kappa, double clearance) {
    Complex direction =
        Complex.polar(1, Math.copySign(Math.min(0.9 * kernel.sector(), 1), kappa.re()));
    Complex rate = kappa.times(direction);
    ComplexSum sum = new ComplexSum();
    for (double from = 0; from * Math.max(rate.im(), 0.01 * rate.abs()) < 38; ) {
      double to = from + Math.min(10 / rate.abs(), Math.max(from + clearance, 1e-6 * width));
      RULE.visit(
          from,
          to,
          (u, weight) -> sum.add(slow.apply(direction.times(u)).times(wave(rate, u)), weight));
      from = to;
    }
    return sum.value().times(direction);
  }

  boolean hasLongTail() {
    return kernel.hasLongTail();
  }

  private Complex gamma(Complex s) {
    return s.im() == 0 ? Complex.of(kernel.at(s.re() / delta)) : kernel.at(s.over(delta));
  }

  static Complex wave(Complex kappa, double t) {
    return Complex.of(-kappa.im() * t, kappa.re() * t).exp();
  }
}

package org.nlpml.physics.problem;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.support.Lazy;

/** A layer with every choice made. An evanescent case has one with no stretch, as its buffer. */
public final class StretchedLayer implements Layer {
  private final Dispersion wave;
  private final double l;
  private final LayerShape shape;
  private final double d;
  private final Complex strength;
  private final Continuation continuation;
  private final Stretch table;
  private final Lazy<Double> reflection = new Lazy<>(this::forecast);

  StretchedLayer(
      Dispersion wave,
      double l,
      LayerShape shape,
      double d,
      Complex strength,
      Continuation continuation) {
    this.wave = wave;
    this.l = l;
    this.shape = shape;
    this.d = d;
    this.strength = strength;
    this.continuation = continuation;
    table = new Stretch(shape, strength, l, d);
  }

  /** No stretch at all. */
  static StretchedLayer buffer(Dispersion wave, double l, double d) {
    return new StretchedLayer(
        wave, l, LayerShape.of(ProfileShape.power(1)), d, Complex.ZERO, Continuation.NONE);
  }

  /**
   * The same layer made thicker, to no less than a given thickness: stronger in all if it is
   * matched, and gentler if it is not.
   */
  StretchedLayer thicker(double least) {
    if (wave.kernel().hasHeavyTail() && continuation == Continuation.ANALYTIC && isStretched()) {
      // Its echo falls as a low power of the distance, which strength adds more cheaply.
      return new StretchedLayer(wave, l, shape, 1.25 * d, strength.times(3), continuation);
    }
    boolean approximate = continuation == Continuation.RESCALED;
    double thickness = Math.max(least, (approximate ? 2 : 1.5) * d);
    return new StretchedLayer(
        wave,
        l,
        shape,
        thickness,
        strength.times((approximate ? 1.2 : 1.5) * d / thickness),
        continuation);
  }

  /** The same with no stretch. */
  StretchedLayer unstretched() {
    return buffer(wave, l, d);
  }

  /**
   * A matched layer with round numbers, no weaker and no steeper. Neighbours in a sweep then have
   * the same one, and share their integrals.
   */
  public StretchedLayer rounded() {
    if (continuation != Continuation.ANALYTIC || sigma0() == 0 || wave.kernel().hasLongTail()) {
      return this;
    }
    double thickness = Grids.roundedUp(d);
    double sigma0 = Grids.roundedUp(sigma0() * d / thickness);
    double stretch = Math.max(1, Grids.roundedUp((1 + stretch()) * sigma0 / sigma0())) - 1;
    return new StretchedLayer(wave, l, shape, thickness, Complex.of(stretch, sigma0), continuation);
  }

  /** All that decides ω, which is equal for layers that different waves chose alike. */
  record Geometry(
      double l,
      double d,
      Complex strength,
      Continuation continuation,
      ProfileShape absorbing,
      ProfileShape stretching) {}

  Geometry geometry() {
    return new Geometry(l, d, strength, continuation, shape.absorbing(), shape.stretching());
  }

  @Override
  public double thickness() {
    return d;
  }

  @Override
  public double sigma0() {
    return strength.im();
  }

  @Override
  public double stretch() {
    return strength.re();
  }

  public Continuation continuation() {
    return continuation;
  }

  public String profileName() {
    return shape.absorbing().name();
  }

  /** {@code k̃ ∫σ} across the layer of a propagating case. */
  public double absorption() {
    return wave.wavenumber() * sigma0() * d * shape.absorbing().integral();
  }

  boolean isStretched() {
    return strength.abs() > 0;
  }

  Stretch table() {
    return table;
  }

  /** The largest arg ω. */
  double steepest() {
    return shape.steepest(strength);
  }

  /** Values of ω that stand for all in the layer, but for those near 1. */
  List<Complex> omegas() {
    return shape.omegas(strength);
  }

  /** Whether the real stretch was given a shape and then has no strength. */
  boolean hasIdleStretchProfile() {
    return !shape.isSingle() && stretch() == 0;
  }

  /** A forecast of the error that the wall causes through a long tail of the kernel. */
  double tailError() {
    return new TailTruncation(wave, l)
        .at(continuation == Continuation.ANALYTIC ? stretched(l + d).minus(l).abs() : d);
  }

  @Override
  public Complex omega(double x) {
    return table.omega(table.piece(x), x);
  }

  @Override
  public Complex stretched(double x) {
    return table.stretched(x, l);
  }

  @Override
  public double[] breakpoints() {
    Stream<Double> depths =
        isStretched()
            ? Stream.of(
                    List.of(0.0, 1.0),
                    shape.absorbing().breakpoints(),
                    shape.stretching().breakpoints())
                .flatMap(List::stream)
                .distinct()
            : Stream.empty();
    return depths
        .mapToDouble(tau -> l + d * tau)
        .flatMap(x -> DoubleStream.of(-x, x))
        .sorted()
        .toArray();
  }

  /** The least depth, to a few per cent, at which a condition on x holds; d if it never does. */
  double depthWhere(DoublePredicate reached) {
    double depth = 1e-6 * d;
    while (depth < d && !reached.test(l + depth)) {
      depth *= 1.05;
    }
    return Math.min(depth, d);
  }

  @Override
  public double reflection() {
    return reflection.get();
  }

  private double forecast() {
    if (!wave.isPropagating()) {
      double depth = stretched(l + d).re() - l;
      return Math.min(
          1,
          tailError()
              + wave.ktilde()
                  .map(root -> Math.exp(-2 * root.im() * depth))
                  .orElseGet(this::kernelTail));
    }
    double roundTrip = Math.exp(-2 * absorption());
    return switch (continuation) {
      case ANALYTIC -> Math.min(1, roundTrip + tailError());
      case RESCALED -> Math.min(1, roundTrip + mismatch() + tailError());
      case NONE, FACTORED -> 1;
    };
  }

  /**
   * Where the root is out of reach, the solution decays at least as the square root of the kernel.
   */
  private double kernelTail() {
    ParentKernel kernel = wave.kernel();
    return kernel.hasLongTail()
        ? 0
        : Math.min(
            1,
            kernel.envelope(Math.max(kernel.scale(), d / wave.delta()))
                / Math.abs(kernel.at(kernel.scale())));
  }

  /**
   * Born's approximation of what a rescaled layer reflects. Its medium has the wavenumber kω, so
   * the impedance {@code μ'/ω} varies, by the dispersion relation's curvature, where a matched
   * one's would not. The factor 4 is a margin for the orders left out.
   */
  private double mismatch() {
    double ktilde = wave.wavenumber();
    double gain = 2 * wave.k() * wave.k() / wave.realRoots().get(0).slope();
    ComplexSum sum = new ComplexSum();
    for (Series piece : shape.absorbing().pieces()) {
      GaussRule.of(24)
          .visit(
              l + d * piece.from(),
              l + d * piece.to(),
              Math.max(
                  d / 2000,
                  Math.min(
                      d / 8,
                      6 / (ktilde + gain * Math.max(strength.abs(), shape.largest(strength) - 1)))),
              (x, weight) -> {
                Complex omega = omega(x);
                Complex phase = stretched(x).minus(x).times(gain).plus(ktilde * (x - l));
                Complex wavenumber = omega.minus(1).times(gain).plus(ktilde);
                sum.add(
                    omega
                        .square()
                        .minus(1)
                        .times(wavenumber)
                        .times(phase.times(Complex.of(0, 2)).exp()),
                    weight / 2);
              });
    }
    return 4 * Math.abs(wave.curvature()) * sum.value().abs();
  }

  /** Where it starts, on either side. */
  double start() {
    return l;
  }

  Dispersion wave() {
    return wave;
  }
}

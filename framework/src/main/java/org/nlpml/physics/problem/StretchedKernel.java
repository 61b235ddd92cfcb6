package org.nlpml.physics.problem;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;
import org.nlpml.support.Lazy;
import org.nlpml.yaml.Node;

/**
 * The pair kernel γ̃(x, y) of each {@link Continuation}, between a left and a right layer. The
 * analytic one is that of Du and Zhang 2022, doi:10.4208/nmtma.OA-2021-0076.
 */
public final class StretchedKernel implements PairKernel {
  private final ParentKernel kernel;
  private final double delta;
  private final double amplitude;
  private final StretchedLayer left;
  private final StretchedLayer right;

  /** Between these ω is 1. */
  private final double leftEnd;

  private final double rightEnd;
  private final Continuation continuation;
  private final DistanceRule rule;

  /** δ over the horizon that the rule was made for. */
  private final double ratio;

  /** The kernel between the layers, whose rule need not follow ω. */
  private final Lazy<StretchedKernel> plain;

  private final Identity identity;

  /** What decides every value and every node. */
  private record Identity(KernelScale scale, List<StretchedLayer.Geometry> layers) {
    static Identity of(KernelScale scale, StretchedLayer left, StretchedLayer right) {
      boolean matter = left.isStretched() || right.isStretched() || scale.kernel().hasHeavyTail();
      return new Identity(scale, matter ? List.of(left.geometry(), right.geometry()) : List.of());
    }
  }

  public StretchedKernel(KernelScale scale, StretchedLayer left, StretchedLayer right) {
    this(
        Identity.of(scale, left, right),
        scale.delta(),
        left,
        right,
        new DistanceRule(scale, Stream.of(left, right).distinct().toList()),
        new Lazy<>(() -> new StretchedKernel(scale, left.unstretched(), right.unstretched())));
  }

  private StretchedKernel(
      Identity identity,
      double delta,
      StretchedLayer left,
      StretchedLayer right,
      DistanceRule rule,
      Lazy<StretchedKernel> plain) {
    this.identity = identity;
    this.plain = plain;
    kernel = identity.scale().kernel();
    this.delta = delta;
    this.left = left;
    this.right = right;
    this.rule = rule;
    ratio = delta / identity.scale().delta();
    amplitude = 1 / (delta * delta * delta);
    leftEnd = left.isStretched() ? -left.start() : Double.NEGATIVE_INFINITY;
    rightEnd = right.isStretched() ? right.start() : Double.POSITIVE_INFINITY;
    continuation = (right.isStretched() ? right : left).continuation();
  }

  /** γδ itself. */
  public static PairKernel unstretched(Dispersion wave) {
    double length = 1 / Math.max(wave.wavenumber(), wave.isPropagating() ? 0 : wave.k());
    StretchedLayer none = StretchedLayer.buffer(wave, length, length);
    return new StretchedKernel(wave.scale(), none, none);
  }

  /** The kernel of a somewhat smaller horizon, for which this one's quadrature is scaled. */
  public PairKernel withHorizon(double horizon) {
    return horizon == delta
        ? this
        : new StretchedKernel(identity, horizon, left, right, rule, plain);
  }

  @Override
  public PairKernel within(double from, double to) {
    return isConvolution(from, to) && (left.isStretched() || right.isStretched())
        ? plain.get().withHorizon(delta)
        : this;
  }

  @Override
  public Complex at(double x, double s) {
    double r = s / delta;
    double y = x + s;
    if (isConvolution(x, y)) {
      return Complex.of(amplitude * kernel.at(r));
    }
    if (x < 0 && y > 0 && !left.equals(right)) {
      return across(x, s);
    }
    Stretch stretch = (y > rightEnd ? right : left).table();
    if (continuation == Continuation.ANALYTIC) {
      return stretch.continued(kernel, x, s, r, amplitude);
    }
    int first = stretch.piece(x);
    int last = stretch.piece(y);
    Complex weight = stretch.omega(first, x).times(stretch.omega(last, y));
    return real(r, stretch.mean(first, last, x, s), weight).times(amplitude);
  }

  private Complex real(double r, Complex mean, Complex weight) {
    return (continuation == Continuation.RESCALED ? weight.over(mean.square().times(mean)) : weight)
        .times(kernel.at(r));
  }

  /** A pair from one layer past the centre, which is long enough for a plain difference. */
  private Complex across(double x, double s) {
    Complex distance = right.stretched(x + s).minus(left.stretched(x));
    Complex weight = left.omega(x).times(right.omega(x + s));
    return (continuation == Continuation.ANALYTIC
            ? kernel.at(distance.over(delta)).times(weight)
            : real(s / delta, distance.over(s), weight))
        .times(amplitude);
  }

  @Override
  public boolean isConvolution(double from, double to) {
    return from >= leftEnd && to <= rightEnd;
  }

  @Override
  public double reach() {
    return ratio * rule.reach();
  }

  @Override
  public double reach(double share) {
    return ratio * rule.reach(share);
  }

  @Override
  public double[] breakpoints() {
    return Arrays.stream(rule.breakpoints()).map(s -> ratio * s).toArray();
  }

  @Override
  public OptionalInt degreeOn(double from, double to) {
    return rule.degreeOn(from / ratio, to / ratio);
  }

  @Override
  public void quadrature(double from, double to, int degree, Node visitor) {
    rule.visit(
        from / ratio,
        to / ratio,
        degree,
        ratio == 1 ? visitor : (s, weight) -> visitor.accept(ratio * s, ratio * weight));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StretchedKernel that
        && delta == that.delta
        && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(delta) + 31 * Double.hashCode(right.sigma0() * right.thickness());
  }
}

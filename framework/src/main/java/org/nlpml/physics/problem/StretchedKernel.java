package org.nlpml.physics.problem;

import java.util.OptionalInt;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;

/** The pair kernel γ̃(x, y) of each {@link Continuation}. */
final class StretchedKernel implements PairKernel {
  private final ParentKernel kernel;
  private final double delta;
  private final double amplitude;
  private final double l;
  private final boolean stretched;
  private final Continuation continuation;
  private final ProfileTable profile;
  private final Complex strength;
  private final DistanceRule rule;

  StretchedKernel(Dispersion wave, double l, StretchedLayer layer) {
    this.l = l;
    kernel = wave.kernel();
    delta = wave.delta();
    amplitude = 1 / (delta * delta * delta);
    stretched = layer.isStretched();
    continuation = layer.continuation();
    profile = layer.table();
    strength = layer.strength();
    rule = new DistanceRule(wave, l, layer);
  }

  @Override
  public Complex at(double x, double s) {
    double r = s / delta;
    double y = x + s;
    double re;
    double im;
    if (isConvolution(x, y)) {
      re = kernel.at(r);
      im = 0;
    } else {
      int first = profile.piece(x);
      int last = profile.piece(y);
      Complex weight = omega(profile.value(first, x)).times(omega(profile.value(last, y)));
      Complex mean = omega(profile.mean(first, last, x, s));
      // Each branch ends in plain numbers, which lets the JIT drop the intermediate ones.
      if (continuation == Continuation.ANALYTIC) {
        Complex value = kernel.at(mean.times(r)).times(weight);
        re = value.re();
        im = value.im();
      } else if (continuation == Continuation.RESCALED) {
        Complex value = weight.over(mean.square().times(mean)).times(kernel.at(r));
        re = value.re();
        im = value.im();
      } else {
        double value = kernel.at(r);
        re = value * weight.re();
        im = value * weight.im();
      }
    }
    return Complex.of(amplitude * re, amplitude * im);
  }

  private Complex omega(double p) {
    return strength.times(p).plus(1);
  }

  @Override
  public boolean isConvolution(double from, double to) {
    return !stretched || (from >= -l && to <= l);
  }

  @Override
  public double reach() {
    return rule.reach();
  }

  @Override
  public double reach(double share) {
    return rule.reach(share);
  }

  @Override
  public double[] breakpoints() {
    return rule.breakpoints();
  }

  @Override
  public OptionalInt degreeOn(double from, double to) {
    return rule.degreeOn(from, to);
  }

  @Override
  public void quadrature(double from, double to, int degree, Node visitor) {
    rule.visit(from, to, degree, visitor);
  }
}

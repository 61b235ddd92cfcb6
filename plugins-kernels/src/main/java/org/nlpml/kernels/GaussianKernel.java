package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;

/** The paper's second kernel. Its continuation decays only for {@code |arg r| < π/4}. */
public final class GaussianKernel extends FixedKernel implements AnalyticKernel {
  private static final double PEAK = 4 / Math.sqrt(Math.PI);

  public GaussianKernel() {
    super("gaussian", "4 exp(-s^2)/sqrt(pi)", OptionalDouble.of(2));
  }

  @Override
  public Complex continuation(Complex r) {
    return Complex.polar(
        PEAK * Math.exp((r.im() - r.re()) * (r.im() + r.re())), -2 * r.re() * r.im());
  }

  @Override
  public double gamma(double s) {
    return PEAK * Math.exp(-s * s);
  }

  @Override
  public OptionalDouble sector() {
    return OptionalDouble.of(Math.PI / 4);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(z -> z.square().times(-0.25).expm1().times(-4));
  }

  @Override
  public Optional<List<Complex>> roots(double kDelta) {
    double half = kDelta / 2;
    Complex log =
        half < 0.5
            ? Complex.of(Math.log1p(-half * half))
            : Complex.of((1 - half) * (1 + half)).log();
    return branch(log.times(-4).sqrt());
  }
}

package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;

/**
 * The Matérn kernel of smoothness 3/2, whose symbol is {@code (1 - w²)/2} with {@code w = 1/(1 +
 * z²)}.
 */
public final class Matern32Kernel extends FixedKernel implements HalfPlaneKernel {
  public Matern32Kernel() {
    super("matern32", "(1 + |s|) exp(-|s|)/8", OptionalDouble.of(Math.sqrt(0.5)));
  }

  @Override
  public Complex continuation(Complex r) {
    return r.negate().exp().times(r.plus(1)).times(0.125);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(
        z -> {
          Complex w = Complex.ONE.over(z.square().plus(1));
          return z.square().times(w).times(w.plus(1)).times(0.5);
        });
  }

  @Override
  public Optional<List<Complex>> roots(double kDelta) {
    double twice = 2 * kDelta * kDelta;
    Complex w = Complex.of(1 - twice).sqrt();
    // z² = 1/w - 1, written without its cancellation for small kδ.
    return branch(Complex.of(twice).over(w.times(w.plus(1))).sqrt());
  }
}

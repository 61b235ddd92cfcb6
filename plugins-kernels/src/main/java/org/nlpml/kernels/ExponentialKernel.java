package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;

/** The paper's first kernel, with the Green's function of its Corollary 2. */
public final class ExponentialKernel extends FixedKernel implements HalfPlaneKernel {
  public ExponentialKernel() {
    super("exponential", "exp(-|s|)/2, with the paper's Green's function", OptionalDouble.of(1));
  }

  @Override
  public Complex continuation(Complex r) {
    return Complex.polar(Math.exp(-r.re()) / 2, -r.im());
  }

  @Override
  public double gamma(double s) {
    return Math.exp(-Math.abs(s)) / 2;
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(z -> z.square().over(z.square().plus(1)));
  }

  @Override
  public Optional<List<Complex>> roots(double kDelta) {
    return branch(root(kDelta));
  }

  @Override
  public Optional<GreensFunction> greensFunction(double kDelta) {
    double gap = gap(kDelta);
    return Optional.of(
        new GreensFunction(
            1 / gap, List.of(new GreensFunction.Mode(root(kDelta), Complex.of(1 / (gap * gap))))));
  }

  private static Complex root(double kDelta) {
    return Complex.of(1 / gap(kDelta)).sqrt().times(kDelta);
  }

  /** {@code 1 - (kδ)²}, factored so as to keep its digits near the cutoff. */
  private static double gap(double kDelta) {
    return (1 - kDelta) * (1 + kDelta);
  }
}

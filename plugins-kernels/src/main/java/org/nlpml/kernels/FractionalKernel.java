package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Parameter;

/**
 * The fractional Laplacian, {@code L = δ^(2s - 2) (-Δ)^s}. Its kernel has no second moment, so it
 * keeps its own scale, and δ only sets the unit of k.
 */
public final class FractionalKernel extends BuiltInKernel {
  public FractionalKernel() {
    super(
        "fractional",
        "C(s)/|t|^(1 + 2s), the fractional Laplacian, with the symbol |z|^(2s)",
        Parameter.number("s", "the fractional order").above(0).below(1).withDefault("0.5"));
  }

  @Override
  public Kernel create(Arguments arguments) {
    double s = arguments.number("s");
    if (s < 0.001 || s > 0.999) {
      throw new IllegalArgumentException(
          "so near 0 or 1 the kernel's integrals are lost in rounding; take s from 0.001 to 0.999");
    }
    return new Fractional(2 * s, Gamma.gamma(1 + 2 * s) * Math.sin(Math.PI * s) / Math.PI);
  }

  /** With {@code order = 2s}. */
  private record Fractional(double order, double factor) implements HalfPlaneKernel {
    @Override
    public double gamma(double s) {
      return factor * Math.pow(Math.abs(s), -1 - order);
    }

    @Override
    public Complex continuation(Complex r) {
      return Complex.polar(
          factor * Math.pow(r.re() * r.re() + r.im() * r.im(), -(1 + order) / 2),
          -(1 + order) * r.arg());
    }

    @Override
    public boolean keepsScale() {
      return true;
    }

    @Override
    public OptionalDouble singularity() {
      return OptionalDouble.of(1 + order);
    }

    @Override
    public OptionalDouble cutoff() {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<UnaryOperator<Complex>> symbol() {
      return Optional.of(z -> (z.re() < 0 ? z.negate() : z).pow(order));
    }

    @Override
    public Optional<List<Complex>> roots(double kDelta) {
      return Optional.of(List.of(Complex.of(Math.pow(kDelta, 2 / order))));
    }
  }
}

package org.nlpml.kernels;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.nlpml.numerics.Bessel;
import org.nlpml.spi.Complex;

/** Macdonald's function K0, which is to the plane what the exponential kernel is to the line. */
public final class BesselKernel extends FixedKernel implements HalfPlaneKernel {
  public BesselKernel() {
    super(
        "bessel",
        "2 K0(|s|)/pi, with a logarithmic singularity at 0",
        OptionalDouble.of(Math.sqrt(2)));
  }

  @Override
  public Complex continuation(Complex r) {
    return Bessel.modified(0, r).times(2 / Math.PI);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(
        z -> {
          // 2 - 2/√(1 + z²), without its cancellation near 0.
          Complex root = z.square().plus(1).sqrt();
          return z.square().times(2).over(root.times(root.plus(1)));
        });
  }
}

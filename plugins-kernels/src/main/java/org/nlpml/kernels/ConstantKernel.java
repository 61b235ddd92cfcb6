package org.nlpml.kernels;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;

/**
 * The constant kernel. Its symbol is not monotone: for 2.287 < kδ < 2.702 it has backward waves.
 */
public final class ConstantKernel extends FixedKernel {
  public ConstantKernel() {
    super("constant", "3 on |s| < 1", OptionalDouble.empty());
  }

  @Override
  public double gamma(double s) {
    return Math.abs(s) < 1 ? 3 : 0;
  }

  @Override
  public OptionalDouble horizon() {
    return OptionalDouble.of(1);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(z -> Sinc.defect(z).times(6));
  }
}

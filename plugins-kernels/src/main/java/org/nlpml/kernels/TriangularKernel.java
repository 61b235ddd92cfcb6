package org.nlpml.kernels;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;

/** The triangular kernel, whose symbol touches its limit at every multiple of 2π. */
public final class TriangularKernel extends FixedKernel {
  public TriangularKernel() {
    super("triangular", "12 (1 - |s|) on |s| < 1", OptionalDouble.of(Math.sqrt(12)));
  }

  @Override
  public double gamma(double s) {
    return 12 * Math.max(0, 1 - Math.abs(s));
  }

  @Override
  public OptionalDouble horizon() {
    return OptionalDouble.of(1);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(
        z -> {
          Complex defect = Sinc.defect(z.times(0.5));
          return defect.times(defect.negate().plus(2)).times(12);
        });
  }
}

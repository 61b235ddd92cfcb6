package org.nlpml.kernels;

import java.util.OptionalDouble;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Parameter;

/**
 * The peridynamic family. Its symbol is {@code z² ₂F₃(1, (3 - β)/2; 2, 3/2, (5 - β)/2; -z²/4)},
 * whose series cancels for large z, so it is left to quadrature.
 */
public final class PowerKernel extends BuiltInKernel {
  public PowerKernel() {
    super(
        "power",
        "(3 - beta) |s|^-beta on |s| < 1, the peridynamic family",
        Parameter.number("beta", "the power; from 1 on there is no cutoff")
            .below(3)
            .withDefault("1"));
  }

  @Override
  public Kernel create(Arguments arguments) {
    return new PowerLaw(arguments.number("beta"));
  }

  private record PowerLaw(double beta) implements Kernel {
    @Override
    public double gamma(double s) {
      return Math.abs(s) < 1 ? (3 - beta) * Math.pow(Math.abs(s), -beta) : 0;
    }

    @Override
    public OptionalDouble horizon() {
      return OptionalDouble.of(1);
    }

    @Override
    public OptionalDouble singularity() {
      return OptionalDouble.of(Math.max(0, beta));
    }
  }
}

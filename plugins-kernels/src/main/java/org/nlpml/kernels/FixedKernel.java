package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;

/** A kernel without parameters, which is its own provider. */
abstract class FixedKernel extends BuiltInKernel implements Kernel {
  private final OptionalDouble cutoff;

  FixedKernel(String name, String description, OptionalDouble cutoff) {
    super(name, description);
    this.cutoff = cutoff;
  }

  @Override
  public OptionalDouble cutoff() {
    return cutoff;
  }

  @Override
  public Kernel create(Arguments arguments) {
    return this;
  }

  /** Of ±z and their conjugates, the positive real root or the one with Re ≤ 0 and Im > 0. */
  static Optional<List<Complex>> branch(Complex z) {
    double re = Math.abs(z.re());
    return Optional.of(
        List.of(z.im() == 0 ? Complex.of(re) : Complex.of(0 - re, Math.abs(z.im()))));
  }
}

package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.KernelProvider;

/** A kernel without parameters, which is its own provider. */
abstract class FixedKernel implements KernelProvider, Kernel {
  private final String name;
  private final String description;

  FixedKernel(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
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

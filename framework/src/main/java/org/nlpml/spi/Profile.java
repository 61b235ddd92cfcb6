package org.nlpml.spi;

import java.util.OptionalDouble;

/**
 * The shape p of the layer {@code ω = 1 + (stretch + i σ0) p(τ)}, where {@code τ = (|x| - l)/d}.
 * nlpml scales it to {@code p(1) = 1} and holds it at 1 beyond the layer. A shape that is infinite
 * at 1 is not scaled.
 */
@FunctionalInterface
public interface Profile {
  /**
   * The shape on [0, 1], up to a constant factor: nonnegative, 0 at 0, and positive or infinite at
   * 1.
   */
  double shape(double tau);

  /** The closed form of the scaled shape's integral over [0, 1]. */
  default OptionalDouble integral() {
    return OptionalDouble.empty();
  }
}

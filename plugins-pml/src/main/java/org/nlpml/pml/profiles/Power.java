package org.nlpml.pml.profiles;

import java.util.OptionalDouble;
import org.nlpml.spi.Profile;

/** The profile τ to a power. */
record Power(double degree) implements Profile {
  @Override
  public double shape(double tau) {
    return Math.pow(tau, degree);
  }

  @Override
  public OptionalDouble integral() {
    return OptionalDouble.of(1 / (degree + 1));
  }
}

package org.nlpml.pml.profiles;

import java.util.OptionalDouble;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Profile;

/** A step from 0 to 1 with every derivative zero at both ends. */
public final class SmoothProfile extends BuiltInProfile implements Profile {
  public SmoothProfile() {
    super("smooth", "1/(1 + exp(1/t - 1/(1 - t))), infinitely smooth at both ends");
  }

  @Override
  public Profile create(Arguments arguments) {
    return this;
  }

  @Override
  public double shape(double tau) {
    return 1 / (1 + Math.exp(1 / tau - 1 / (1 - tau)));
  }

  @Override
  public OptionalDouble integral() {
    return OptionalDouble.of(0.5);
  }
}

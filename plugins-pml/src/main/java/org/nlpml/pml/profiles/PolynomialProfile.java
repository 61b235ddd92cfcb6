package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Profile;

/** Any power of the depth. */
public final class PolynomialProfile extends BuiltInProfile {
  public PolynomialProfile() {
    super(
        "polynomial",
        "t^degree",
        Parameter.number("degree", "the power; a higher one starts more gently")
            .atLeast(1)
            .atMost(20)
            .withDefault("3"));
  }

  @Override
  public Profile create(Arguments arguments) {
    return new Power(arguments.number("degree"));
  }
}

package org.nlpml.pml.profiles;

import java.util.List;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Profile;
import org.nlpml.spi.ProfileProvider;

/** Any power of the depth. */
public final class PolynomialProfile implements ProfileProvider {
  public PolynomialProfile() {}

  @Override
  public String name() {
    return "polynomial";
  }

  @Override
  public String description() {
    return "t^degree";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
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

package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Profile;
import org.nlpml.spi.ProfileProvider;

/** The usual profile of local PMLs. */
public final class QuadraticProfile implements ProfileProvider {
  public QuadraticProfile() {}

  @Override
  public String name() {
    return "quadratic";
  }

  @Override
  public String description() {
    return "t^2";
  }

  @Override
  public Profile create(Arguments arguments) {
    return new Power(2);
  }
}

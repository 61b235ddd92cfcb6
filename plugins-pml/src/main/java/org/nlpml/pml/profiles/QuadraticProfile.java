package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Profile;

/** The usual profile of local PMLs. */
public final class QuadraticProfile extends BuiltInProfile {
  public QuadraticProfile() {
    super("quadratic", "t^2");
  }

  @Override
  public Profile create(Arguments arguments) {
    return new Power(2);
  }
}

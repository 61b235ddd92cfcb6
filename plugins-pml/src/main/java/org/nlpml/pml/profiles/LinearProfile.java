package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Profile;
import org.nlpml.spi.ProfileProvider;

/** The paper's profile. */
public final class LinearProfile implements ProfileProvider {
  public LinearProfile() {}

  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String description() {
    return "t, as in the paper";
  }

  @Override
  public Profile create(Arguments arguments) {
    return new Power(1);
  }
}

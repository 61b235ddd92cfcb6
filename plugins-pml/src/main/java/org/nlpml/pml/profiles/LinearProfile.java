package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Profile;

/** The paper's profile. */
public final class LinearProfile extends BuiltInProfile {
  public LinearProfile() {
    super("linear", "t, as in the paper");
  }

  @Override
  public Profile create(Arguments arguments) {
    return new Power(1);
  }
}

package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Profile;

/** The unbounded profile of Bermúdez and others, which puts the wall at complex infinity. */
public final class InverseProfile extends BuiltInProfile {
  public InverseProfile() {
    super(
        "inverse",
        "t/(1 - t)^power, unbounded at the wall and so not scaled",
        Parameter.number("power", "from 1 on, the wall is infinitely far")
            .above(0)
            .atMost(8)
            .withDefault("1"));
  }

  @Override
  public Profile create(Arguments arguments) {
    double power = arguments.number("power");
    return tau -> tau / Math.pow(1 - tau, power);
  }
}

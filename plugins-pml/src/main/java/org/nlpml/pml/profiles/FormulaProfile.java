package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Profile;

/** A profile typed into a study. */
public final class FormulaProfile extends BuiltInProfile {
  public FormulaProfile() {
    super(
        "formula",
        "any formula in the depth t, scaled to 1 at t = 1 unless it is infinite there",
        Parameter.formula("shape", "the profile for t from 0 to 1; it must be 0 at 0", "t"));
  }

  @Override
  public Profile create(Arguments arguments) {
    Formula shape = arguments.formula("shape");
    return tau -> {
      Complex value = shape.at(tau);
      return Math.abs(value.im()) <= 1e-14 * Math.abs(value.re()) ? value.re() : Double.NaN;
    };
  }
}

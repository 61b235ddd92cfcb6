package org.nlpml.pml.fourier;

import org.nlpml.advice.Cause;
import org.nlpml.advice.Need;

/** Why a Fourier grid cannot take a case, or stops short of its tolerance. */
enum GridCause implements Cause {
  TOO_MANY_WAVES(
      "the Fourier grid would need over {0} points across, for so many wavelengths; lower k or l"),
  TOO_NARROW(
      "the Fourier grid would need over {0} points across, for a feature about {1:1} wide; widen"
          + " it, or lower l"),
  SLOW_NEAR_FIELD("the field beside the wave dies too slowly, as it does near the cutoff; move k"),
  UNRESOLVED("no affordable grid resolves the field; ask for less"),
  BROKEN("the data jump or are cut off; ask for less"),
  OUTSIDE("the Fourier solution is known on the domain only; raise l");

  private final String pattern;

  GridCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  @Override
  public Need need() {
    return this == OUTSIDE || this == TOO_MANY_WAVES ? Need.NONE : Need.OTHER_METHOD;
  }
}

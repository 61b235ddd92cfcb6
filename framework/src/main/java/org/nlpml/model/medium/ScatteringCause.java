package org.nlpml.model.medium;

import org.nlpml.advice.Cause;

/** What the columns of a case in a medium give reason to say. */
enum ScatteringCause implements Cause {
  COARSE_GRID("the grid is too coarse for the medium or its waves; {0}"),
  NO_TRANSMISSION(
      "the far side is so lossy that its wave dies within the kernel's reach, so there is no t"),
  BACKWARD_WAVES(
      "there are backward waves: r and t are those of the longest wave, and the shares of the flux"
          + " count all"),
  UNBALANCED(
      "the flux does not balance: reflectance and transmittance add up to 1 {0} {1:2}, so r and t"
          + " are no better than that; refine the grid or the layer"),
  DAMPED(
      "{0} read at ±l, where loss has weakened the wave by {1:1}, and may be less accurate than the"
          + " field by up to that factor; lower l");

  private final String pattern;

  ScatteringCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

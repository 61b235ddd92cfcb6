package org.nlpml.pml.ac;

import org.nlpml.advice.Cause;
import org.nlpml.advice.Need;

/** Why the AC scheme cannot take a case. */
enum AcCause implements Cause {
  TOO_MANY_CELLS("the grid would have {0} unknowns and need over {1} GB of heap; raise h"),
  CELL_TOO_WIDE("h = {0} is wider than half the domain; take h well below l"),
  TOO_LARGE_FOR_DENSE(
      "a dense solve of {0} unknowns would need {1} GB of heap, and more than one array holds; use"
          + " solver: auto"),
  NOT_CONVERGED(
      "the fast solver did not bring the residual down, as happens at a resonance or very near the"
          + " cutoff; set solver: banded, or move k"),
  INTERPOLATION_MISSES(
      "the interpolated matrix misses the true one by {0}, so the kernel, the profile or the medium"
          + " may have a feature too narrow to be found; smooth it");
  private final String pattern;

  AcCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  @Override
  public Need need() {
    return this == INTERPOLATION_MISSES ? Need.OTHER_METHOD : Need.NONE;
  }
}

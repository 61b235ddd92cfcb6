package org.nlpml.pml.galerkin;

import org.nlpml.advice.Cause;
import org.nlpml.advice.Need;

/** Why the elements cannot take a case, or stop short of their tolerance. */
enum ElementCause implements Cause {
  TOO_MANY_ELEMENTS(
      "the mesh would have {0} elements and need over {1} GB of heap; raise h, or lower k̃ l"),
  INCOMPRESSIBLE(
      Need.OTHER_METHOD,
      "too many of the {0} unknowns lie within the kernel's reach of each other, and it is too"
          + " rough there to be compressed; ask for less"),
  TOO_DENSE(
      Need.OTHER_METHOD,
      "even a rough mesh has {0} unknowns, too many of them within the kernel's reach of each"
          + " other"),
  ROUNDING("rounding errors are that large; ask for less"),
  RESONANCE(
      "k is at a resonance, which magnifies every error {0:1} times; ask for less, move k, or add"
          + " some loss to the density"),
  SOURCE_NOISE("the rounding noise in the source is that large; ask for less"),
  INCIDENT_ERROR(
      "the kernel's long tail bends the incident wave at any distance, or the source is that"
          + " noisy; ask for less"),
  TOO_MUCH_WORK(
      Need.OTHER_METHOD, "a finer mesh than {0} unknowns would take too long; ask for less"),
  STAGNATION(
      "refining no longer helps, for rounding errors or a rough solution; smooth the data, or ask"
          + " for less"),
  SLOW_NEAR_FIELD(
      Need.OTHER_METHOD,
      "the near field dies too slowly for any affordable margin, as it does under a long tail"),
  GIVEN_LAYER_REFLECTS(Need.NO_LAYER, "the layer reflects that much; leave the pml keys out"),
  BEST_LAYER_REFLECTS(
      Need.NO_LAYER, "the layer reflects that much, and no affordable one does better"),
  CLOSED_ENDS(
      "the problem has neither an absorbing layer nor open ends, so its walls would reflect every"
          + " wave; let whatever wraps it forward withoutLayer and openEnds");

  private final Need need;
  private final String pattern;

  ElementCause(String pattern) {
    this(Need.NONE, pattern);
  }

  ElementCause(Need need, String pattern) {
    this.need = need;
    this.pattern = pattern;
  }

  @Override
  public Need need() {
    return need;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package org.nlpml.physics.time;

import org.nlpml.advice.Cause;
import org.nlpml.advice.Need;

/** What can be wrong with a problem in time, or put its solution at risk. */
public enum TimeCause implements Cause {
  NO_DATA(
      "nothing moves, since the displacement, the velocity and the source times its signal are zero"
          + " all over the domain; give one of them"),
  OUT_OF_RANGE("its peak {0:2} is beyond 1e-100 to 1e100; rescale it"),
  TOO_ROUGH(
      "it is too rough or too noisy to be fitted; smooth it, or rewrite it so that its terms do not"
          + " cancel"),
  NOT_REAL("it must be real in time, but has an imaginary part; keep its real part"),
  BAD_DENSITY(
      "in time the density must be real and positive, since loss and a negative mass have a meaning"
          + " only at one frequency; remove the imaginary part, or give k in place of time"),
  CUT_OFF("the {0} is cut off at the domain's edge, where it is {1:2} of its peak; raise l"),
  FEW_FRAMES(
      "the errors and the energy are relative to the largest of only {0} frames, between which the"
          + " source's wave may have been larger; raise time.frames to see it"),
  TAIL_IN_LAYER(
      "the bonds of the kernel's long tail reach into the layer, so the energy, unlike u, is good"
          + " only to a few per cent; fourier has no layer"),
  OUTSIDE("the solution in time is known on the domain only, not at the coordinate {0}; raise l"),
  NOT_A_FRAME(
      "the solution is known at its frames only, not at t = {0}; add that time to time.frames"),
  ALWAYS_ANALYTIC(
      Need.OTHER_METHOD,
      "in time the elements take the analytic layer or a plain buffer; leave pml.continuation out"),
  NO_CONTINUATION(
      Need.OTHER_METHOD,
      "{0} allows no matched layer for these frequencies, so a plain buffer closes the line; leave"
          + " out every pml key but d"),
  NOT_DENSITY_ALONE(
      Need.OTHER_METHOD,
      "a periodic grid needs a constant stiffness and horizon, and a smooth density that is the"
          + " same at both ends"),
  TOO_NARROW(
      Need.OTHER_METHOD,
      "the data or the density have a feature {0:2} wide, which no affordable even grid sees; widen"
          + " it, or lower l or time.end"),
  TOO_LARGE(
      Need.OTHER_METHOD,
      "even a rough solve has {0} unknowns, too many for this time span; lower time.end or l, or"
          + " smooth the data"),
  GRID_LIMIT(
      Need.OTHER_METHOD,
      "a larger grid than {0} points would take too long, as the data or the density are rough, a"
          + " wave slows at its cutoff, or the kernel has a long tail; smooth the data, or ask for"
          + " less"),
  WORK_LIMIT(
      "more than {0} unknowns at {1} frequencies would take too long, as the data are rough or a"
          + " wave slows at its cutoff; smooth the data, lower time.end, or ask for less"),
  GIVEN_LAYER(Need.NO_LAYER, "the layer reflects that much; leave the pml keys out"),
  STAGNATION(
      "refining no longer helps, for rounding errors or a rough solution; smooth the data, or ask"
          + " for less");
  private final Need need;
  private final String pattern;

  TimeCause(String pattern) {
    this(Need.NONE, pattern);
  }

  TimeCause(Need need, String pattern) {
    this.need = need;
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  @Override
  public Need need() {
    return need;
  }
}

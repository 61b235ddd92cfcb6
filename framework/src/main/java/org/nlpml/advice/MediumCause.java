package org.nlpml.advice;

/** What can be wrong with a medium, or with the wave that is sent into it. */
public enum MediumCause implements Cause {
  COARSE_GRID("the grid is too coarse for the medium or its waves; {0}"),
  NO_TRANSMISSION(
      "the far side is so lossy that its wave dies within the kernel's reach, so there is no t"),
  BACKWARD_WAVES(
      "there are backward waves: r and t are those of the longest wave, and the shares of the flux"
          + " count all"),
  PHYSICAL_RANGE(
      "the solution is physical from x = -{0:9} to {0:9}: beyond that the incident wave is faded"
          + " out, which looks like a dip in the solution file"),
  NOISE("the {0} is below {1:1}, the square of the field's error, so its digits may be noise"),
  UNBALANCED(
      "the flux does not balance: reflectance and transmittance add up to 1 {0} {1:2}, so r and t"
          + " are no better than that; refine the grid or the layer"),
  DAMPED(
      "{0} read at ±l, where loss has weakened the wave by {1:1}, and may be less accurate than the"
          + " field by up to that factor; lower l"),
  TAIL_NEEDS_CONTINUATION(
      "{0} has so long a tail that plane waves need its analytic continuation; give the kernel a"
          + " horizon, or use a source with a layer and reference: none"),
  TAIL_WITH_LOSS(
      "{0} has so long a tail that a change of stiffness or horizon bends its waves at any"
          + " distance, which can be followed only for one wave without loss; keep the loss"
          + " inside (-l, l), or use a source with a layer and reference: none"),
  PHASE_UNBOUNDED(
      "{0} has so long a tail that the other side's stiffness or horizon shifts a wave's phase"
          + " without bound, so there is no plane wave to send in; give both ends the same ones,"
          + " or use a source"),
  CUTOFF_NEAR_JOINT(
      "near the joint at x = {1:4}, bonds reach into the other material, and at x = {0:4} their sum"
          + " passes through k²ρ, a cutoff at which there is no regular solution; lower k or δ"),
  INNER_CUTOFF(
      "the medium passes through its cutoff at x = {0:4}, where k²ρ equals the kernel's integral,"
          + " and has no regular solution; lower k or δ, give the density some loss, or let the"
          + " medium jump across the cutoff"),
  TOO_ROUGH("it is unbounded or too rough to be resolved in (-l, l); smooth it"),
  GAIN(
      "the density has the imaginary part {0} at x = {1}, which is gain; loss is a positive"
          + " imaginary part, since time runs as exp(-iωt)"),
  NO_DENSITY(
      "the density is 0 at x = {0} and so beyond it, where no wave could leave; add a background,"
          + " as in 1 + ..."),
  NOT_REAL("the {0} is not real at x = {1}; put loss into the density"),
  NOT_POSITIVE("the {0} is {1} at x = {2}; it must be positive all over (-l, l)"),
  JUMP_AT_END(
      "{0} jumps at x = {1}, the domain's end, so the jump is left out and the inner value holds"
          + " beyond; raise l"),
  SLAB_ENDS(
      "{0} ends at x = {1}, but what holds at the domain's end goes on for ever; raise l past it,"
          + " or leave out '{2}' if the slab is endless"),
  DIFFERS_BEYOND(
      "{0} differs by {1:2} at x = {2}, beyond the domain, from its value at the domain's end,"
          + " which is what holds there; raise l, or end the variation inside the domain"),
  SLIVER(
      "{0} has a feature only {1:2} wide at x = {2}, which the mesh may lose; make it wider than"
          + " {3:2}, with the same integral of the density or of 1/stiffness"),
  INCIDENT_TOO_LOSSY(
      "no wave can be sent in from the {0}, where the medium is so lossy that a wave dies within"
          + " the kernel's reach; lower the loss or δ, send it from the other side, or use a"
          + " source"),
  INCIDENT_EVANESCENT(
      "no wave can be sent in from the {0}, where the medium is evanescent; lower k, δ or the"
          + " density there, send it from the other side, or use a source"),
  ON_SIDE("on the {0} side, {1}");

  private final String pattern;

  MediumCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

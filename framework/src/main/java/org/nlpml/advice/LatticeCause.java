package org.nlpml.advice;

/** What can be wrong with a medium on a lattice, or put its solution at risk. */
public enum LatticeCause implements Cause {
  NEEDS_H("on the line at one frequency, ac needs 'h' (the mesh size); write {type: ac, h: ...}"),
  STEP_WITHOUT_TIME("dt is a step in time, and this case has one frequency; leave it out"),
  HEAVY_TAIL(
      Need.OTHER_METHOD,
      "{0} has no second moment, which the lattice needs; temper its tail, as tempered-fractional"
          + " does"),
  VARYING_HORIZON(Need.OTHER_METHOD, "the lattice needs one horizon everywhere"),
  NOT_A_DIVISOR(
      "h = {0:6} does not divide l = {1:6}, so the cells do not fill the domain; take h = l/{2}"),
  TOO_MANY_CELLS(
      "the lattice would have {0:2} cells across; raise h, or lower l, time.end or pml.d"),
  CRACK_THROUGH_NODE(
      "crack {0} passes through the node at {1}, which would lie on neither side of it; nodes are"
          + " the centres of the cells, so move the crack a little"),
  SHORT_CRACK(
      "crack {0} is shorter than a cell, so the lattice can hardly see it; take h below {1:2}"),
  CRACK_NOT_EXTENDED(
      "crack {0} reaches the domain's edge and ends there, since extend does not continue cracks;"
          + " for a slit that runs on, write a hole one cell wide in medium.stiffness"),
  BAD_STIFFNESS("the stiffness is {1} at {0}; it must be real, and positive or 0"),
  HOLE_AT_EDGE(
      "a hole reaches the layer at {0}; set medium.extend: true to let it run on, or raise l"),
  UNEVEN_EDGE(
      "the stiffness at {0} on the domain's edge is {1} times that outside it, where it is solved"
          + " as uniform; set medium.extend: true to let it run on, or raise l"),
  IN_HOLE(
      "it lies in a hole, with its peak at {0}, where there is no material; move it out of the"
          + " hole"),
  MEETS_HOLE("{1:2}% of {0} lies in a hole, where it has no effect"),
  UNSEEN("no node of the lattice sees {0}; lower h, or widen it"),
  TOO_NARROW(
      Need.OTHER_METHOD,
      "{0} is too narrow for the finest automatic lattice, with h = {1:6}; widen it, lower l, or"
          + " give a smaller discretization.h"),
  COARSE_FOR_DATA("the lattice is too coarse for {0}; take h below {1:2}"),
  TAIL_DROPPED(
      "the lattice drops the kernel's long tail, which may cause an error of {0:1}; raise l, or"
          + " give the kernel a horizon"),
  THIN_LAYER(
      "the factored layer is not perfectly matched, and with {0:2} of its automatic thickness it"
          + " may reflect; raise pml.d, or measure it with reference: unbounded"),
  LAYER_UNSETTLED(
      "the factored layer may reflect {0:1} of the field, as it does where waves are slow; give a"
          + " larger pml.d, or stay away from the cutoff"),
  ALWAYS_FACTORED("the lattice's layer is always factored; leave the key out"),
  FACTORED_MEDIUM(
      "at one frequency on the line, the factored layer takes only the uniform medium with a"
          + " source; leave the key out, or use discretization: modal for backward waves"),
  ONLY_ON_A_LATTICE(
      "unbounded is the same lattice with no layer; use discretization: ac, on the line at one"
          + " frequency with pml.continuation: factored and no medium"),
  NO_EXACT_SOLUTION(
      "a medium with a varying stiffness, cracks or extend has no exact solution; use reference:"
          + " unbounded"),
  EXTENDED_INCIDENT("an extended medium has no plane wave to send in; drive it by a source"),
  STRETCH_IN_TIME("the factored layer has no real stretch in time; leave the key out"),
  NO_LAYER_IN_TIME(
      "no layer is stable in time where the stiffness varies along it, so the lattice is made so"
          + " wide that nothing returns, and the pml keys have no effect"),
  AUTOMATIC_CELLS(
      "h = {0:6} was chosen, and the estimate comes from a second lattice with cells twice as"
          + " wide"),
  LARGE_ESTIMATE("the estimated error is {0:1}; set discretization.h to {1:6} or less"),
  UNSTABLE_STEP(
      "dt = {0} is unstable, since the limit on this lattice is {1}; take dt below that, or leave"
          + " it out"),
  TOO_MANY_STEPS(
      "the run would take {0:2} steps of {1:2}; raise h or dt, lower time.end, or lower the"
          + " contrast of the medium"),
  GROWTH(
      "the field grows without a source by t = {0}, so the layer is unstable; make it thicker and"
          + " smoother by pml.d and pml.profile, or leave the pml keys out"),
  NEGATIVE_SYMBOL(
      Need.OTHER_METHOD, "the kernel's negative part makes this lattice unstable; lower h"),
  NO_WAVE("the lattice carries no wave at this k along the incident direction; lower h, k or δ"),
  GREEN_UNSETTLED(
      "the unbounded lattice's Green's function did not settle, since a wave is too slow at this k,"
          + " or too many cells long; move k, or raise h");

  private final Need need;
  private final String pattern;

  LatticeCause(String pattern) {
    this(Need.NONE, pattern);
  }

  LatticeCause(Need need, String pattern) {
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

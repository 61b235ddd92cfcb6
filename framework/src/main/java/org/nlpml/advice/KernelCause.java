package org.nlpml.advice;

/** What can be wrong with a kernel, its closed forms or its dispersion relation. */
public enum KernelCause implements Cause {
  NOT_FINITE(
      "{0} returned NaN or an infinity at the distance {1}; it must be real and finite there, or"
          + " end at a horizon"),
  TAIL_NOT_INTEGRABLE(
      "{0} has a tail that cannot be integrated: it must decay faster than 1/r, or end at a"
          + " horizon"),
  NO_SECOND_MOMENT(
      "{0} has no finite second moment: it must decay faster than r^-3, end at a horizon, or keep"
          + " its own scale (scale: own for a formula)"),
  ZERO("{0} is zero wherever it was sampled; it must be positive somewhere"),
  TOO_SINGULAR(
      "{0} has no finite second moment: it is as singular as r^-{1} at 0, and the power must be"
          + " below 3"),
  BAD_HORIZON("{0} has the horizon {1}; it must be positive and finite"),
  MOMENT_NOT_POSITIVE(
      "{0} has a second moment that is {1}, so its symbol is not positive near ξ = 0 as that of a"
          + " wave equation is; weaken its negative part, or give a horizon if it should end"
          + " before that"),
  TOO_ROUGH(
      "{0} oscillates too far out, or is too rough, to be integrated; give it a horizon, or a"
          + " factor that decays faster"),
  TOO_MANY_ROOTS(
      "k² is so near the symbol's limit that the dispersion relation has over {0} real roots; move"
          + " kδ away from {1:6}"),
  ROOT_TOO_LARGE("k̃δ is above {0}, beyond what can be resolved; lower k or δ"),
  WRONG_SYMBOL(
      "{0} gives the symbol {1:9} at {2}, but its function{3} gives {4:9}; nlpml verify shows"
          + " more"),
  UNSTABLE(
      "{0} has a symbol that is not positive, from about ξδ = {1:2} (δ²μ is {2} at ξδ = {3}), so"
          + " the medium is unstable; weaken the kernel's negative part, or give a horizon if it"
          + " should end before that"),
  WRONG_CUTOFF(
      "{0} gives the cutoff {1:7}, {2} the {3:7} that its function{4} has; nlpml verify shows"
          + " more"),
  ROOT_OUT_OF_RANGE(
      "k̃δ is outside 1e-15 to 1e12, beyond what can be resolved under so heavy a tail; move kδ"
          + " towards 1"),
  SCALED(", scaled to the second moment,"),
  WRONG_ROOT("{0} gives the root {1} for kδ = {2}, which {3}; nlpml verify shows more"),
  ROOT_OFF_BRANCH("is on the wrong branch, or out of order"),
  NO_ROOT("does not solve the dispersion relation"),
  ROOTS_MISSING("is not all: the symbol takes that value at least {0} times"),
  ROOT_TOO_DAMPED("is more damped than the root {0}"),
  SCALE_OUT_OF_RANGE(
      "δ and kδ must lie between 1e-60 and 1e60; rescale the problem (δ = 1e-8 is local to"
          + " rounding already)"),
  AT_CUTOFF(
      "k = {0:6} is at the cutoff k0 = {1:6} of {2} (k0 δ = {3:6}), where the equation has no"
          + " solution; move k or δ off the cutoff"),
  AT_SYMBOL_LIMIT(
      "k² equals the kernel's integral, the limit of its symbol, where the equation has no"
          + " solution; move k or δ"),
  WRONG_GREENS_FUNCTION(
      "{0} gives a Green's function that does not invert its symbol; correct it, or leave it out"),
  WRONG_CONTINUATION(
      "{0} has a continuation that is not analytic and decaying at {1}°, inside its sector; nlpml"
          + " verify shows more"),
  ROOT_OUT_OF_REACH("the complex root k̃ is out of reach of the kernel's integral"),
  FLAT_AT_ROOT(
      "the dispersion relation is too flat at its root {0} for the Fourier solution; move k away"
          + " from the symbol's extremum"),
  TOO_FAST_TO_TABULATE(
      "the exact solution varies too fast to be tabulated: |k̃| l is {0}; move k away from the"
          + " cutoff, or set reference: none"),
  BEYOND_DATA(
      "the kernel was fitted from ξδ = {0} to {1}, and this case has waves beyond that, where the"
          + " fit is a guess; extend the data, or keep k and the pulses within their range"),
  POOR_FIT(
      "the kernel misses its data by up to {0:2}% in k; smooth the curve, or end it before it turns"
          + " sharply"),
  NEAR_CUTOFF(
      "k is within {0:2}% of the cutoff k0 = {1:6}, where the solution is large and sensitive;"
          + " refine the grid, or move k or δ");

  private final String pattern;

  KernelCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

package org.nlpml.advice;

/** What can be wrong with a source, a profile or another formula of a study. */
public enum DataCause implements Cause {
  SOURCE_OUT_OF_RANGE("the source peaks at {0}; scale it to between 1e-100 and 1e100"),
  SOURCE_LOST_IN_NOISE(
      "the source is lost in rounding noise, where its terms cancel; write it without the"
          + " cancellation, or lower l"),
  SOURCE_TOO_ROUGH("the source is unbounded or too rough to be resolved in (-l, l); smooth it"),
  NOT_FINITE("the {0} is not finite at x = {1}; it must have a value all over (-l, l)"),
  SOURCE_ZERO(
      "the source is zero wherever it was sampled in (-l, l); move it into the domain or widen it"),
  STRETCH_NEGATIVE("{0} is negative at τ = {1}; it must be nonnegative"),
  PROFILE_NEGATIVE(
      "{0} is negative at τ = {1}, where it would amplify the wave; it must be nonnegative"),
  PROFILE_ENDS("{0} has p(0) = {1} and p(1) = {2}; it must be 0 at 0 and positive at 1"),
  PROFILE_NOT_FINITE(
      "{0} returned NaN or an infinity at τ = {1}; it must be real and finite on [0, 1)"),
  SOURCE_CUT_OFF(
      "the source is cut off at ±l, where it is {0:2} of its peak, so the solution jumps there and"
          + " rates may drop; raise l or narrow the source"),
  SOURCE_LOBE("the source has a lobe near x = {0}, beyond the domain, which is left out; raise l"),
  SOURCE_CANCELS(
      "the source's formula has rounding noise of {0:1}, most of it near x = {1:2}, where its"
          + " terms cancel, so it was evaluated with twice the digits; that cannot fix a rounded"
          + " constant, so write it without the cancellation"),
  SOURCE_JUMPS(
      "the source jumps inside the domain, so rates may drop; smooth it, or use a discretization"
          + " with a tolerance");

  private final String pattern;

  DataCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

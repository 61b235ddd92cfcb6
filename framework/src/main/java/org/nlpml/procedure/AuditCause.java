package org.nlpml.procedure;

import org.nlpml.advice.Cause;

/** What the procedure finds when it holds a solution against its promises. */
enum AuditCause implements Cause {
  MISSED("the tolerance was missed by the method's own estimate; ask for less"),
  ABOVE_ESTIMATE(
      "the measured error {0:2} is far above the method's estimate {1:2}; trust the larger, and"
          + " compare with another discretization"),
  ABOVE_TOLERANCE(
      "the measured error {0:2} is above the tolerance {1}; compare with another discretization"),
  WEAK_REFERENCE(
      "the reference is itself only good to about {0:1}, so it cannot confirm errors this small"),
  ROUGH_REFERENCE("{0}; a smoother source would sharpen it"),
  REFUSED_REFERENCE(
      "no errors were measured, since the reference was refused ({0}); set reference: none"),
  NO_REFERENCE("no method for it is installed");

  private final String pattern;

  AuditCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

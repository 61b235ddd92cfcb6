package org.nlpml.procedure;

import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.SolveCause;

/**
 * Holds a measured error against what the method promised and what the reference can confirm.
 *
 * @param error the relative L² distance from the reference
 * @param tolerance what the error may be; empty if nothing was promised of it
 */
record ErrorAudit(double error, PosedCase.Reference<?> reference, OptionalDouble tolerance) {
  /** Below this, errors are rounding and no two of them need agree. */
  private static final double ROUNDING = 1e-12;

  /** Without a tolerance, a reference this good puts no result at risk. */
  private static final double AMPLE = 1e-9;

  /** An error within this multiple of the reference's own may be the reference's. */
  private static final double CONFIRMABLE = 3;

  /** An honest estimate is not too low by more than this factor. */
  private static final double EFFECTIVITY = 10;

  private boolean isConfirmed() {
    return error > CONFIRMABLE * reference.accuracy();
  }

  private boolean isMissed() {
    return error > tolerance.orElse(Double.POSITIVE_INFINITY);
  }

  /** Says when a method that keeps its promises would not have this error. */
  void ofMethod(OptionalDouble estimate, Findings findings) {
    if (!isConfirmed()) {
      return;
    }
    if (error > Math.max(ROUNDING, EFFECTIVITY * estimate.orElse(Double.POSITIVE_INFINITY))) {
      findings.warn(SolveCause.ABOVE_ESTIMATE.with(error, estimate.orElseThrow()));
    } else if (isMissed() && estimate.orElse(0) <= tolerance.orElseThrow()) {
      findings.warn(SolveCause.ABOVE_TOLERANCE.with(error, tolerance.orElseThrow()));
    }
  }

  /** Says when the reference cannot vouch for the error. */
  void ofReference(Findings findings) {
    if (isConfirmed()) {
      return;
    }
    Advice weak = SolveCause.WEAK_REFERENCE.with(reference.accuracy());
    if (isMissed() || reference.accuracy() > tolerance.orElse(AMPLE)) {
      findings.warn(reference.roughData() ? SolveCause.ROUGH_REFERENCE.with(weak) : weak);
    } else if (reference.accuracy() >= ROUNDING) {
      findings.note(weak);
    }
  }
}

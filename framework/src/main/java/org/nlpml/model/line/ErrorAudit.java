package org.nlpml.model.line;

import java.util.OptionalDouble;
import org.nlpml.data.Readings;
import org.nlpml.support.Numbers;

/**
 * Holds a measured error against what the method promised and what the reference can confirm.
 *
 * @param error the relative L² distance from the exact solution
 * @param accuracy the reference's own error
 */
public record ErrorAudit(
    double error, double accuracy, OptionalDouble tolerance, OptionalDouble estimate) {
  /** Below this, errors are rounding and no two of them need agree. */
  private static final double ROUNDING = 1e-12;

  /** Without a tolerance, a reference this good puts no result at risk. */
  private static final double AMPLE = 1e-9;

  /** Says when a method that keeps its promises would not have this error. */
  public void ofMethod(Readings readings) {
    String measured = "the measured error " + Numbers.rounded(error, 2);
    if (error <= 3 * accuracy) {
      return;
    }
    if (error > Math.max(ROUNDING, 10 * estimate.orElse(Double.POSITIVE_INFINITY))) {
      readings
          .warnings()
          .add(
              measured
                  + " is far above the method's estimate "
                  + Numbers.rounded(estimate.orElseThrow(), 2)
                  + "; trust the larger, and compare with another discretization");
    } else if (error > tolerance.orElse(Double.POSITIVE_INFINITY)
        && estimate.orElse(0) <= tolerance.orElseThrow()) {
      readings
          .warnings()
          .add(
              measured
                  + " is above the tolerance "
                  + Numbers.brief(tolerance.orElseThrow())
                  + "; compare with another discretization");
    }
  }

  /** Says when the reference cannot vouch for the error. */
  public void ofReference(Readings readings, boolean roughSource) {
    boolean missed = error > tolerance.orElse(Double.POSITIVE_INFINITY);
    if (error <= 3 * accuracy && (missed || accuracy >= ROUNDING)) {
      boolean atRisk = missed || accuracy > tolerance.orElse(AMPLE);
      (atRisk ? readings.warnings() : readings.notes())
          .add(
              "the reference is itself only good to about "
                  + Numbers.rounded(accuracy, 1)
                  + ", so it cannot confirm errors this small"
                  + (atRisk && roughSource ? "; a smoother source would sharpen it" : ""));
    }
  }
}

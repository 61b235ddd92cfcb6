package org.nlpml.conformance;

/** The outcome of one conformance check. */
public final class Check {
  /** How a check ended. */
  public enum Status {
    PASSED,
    FAILED,
    /** It does not apply to this plugin, or depends on a check that failed. */
    SKIPPED
  }

  private final String name;
  private final Status status;
  private final String detail;

  Check(String name, Status status, String detail) {
    this.name = name;
    this.status = status;
    this.detail = detail;
  }

  /** What is checked, such as "second moment". */
  public String name() {
    return name;
  }

  public Status status() {
    return status;
  }

  /** What was measured or, after a failure, what is wrong. */
  public String detail() {
    return detail;
  }

  /**
   * Makes a test of this check.
   *
   * @throws AssertionError if it failed
   */
  public void verify() {
    if (status == Status.FAILED) {
      throw new AssertionError(name + ": " + detail);
    }
  }

  @Override
  public String toString() {
    return status + " " + name + ": " + detail;
  }
}

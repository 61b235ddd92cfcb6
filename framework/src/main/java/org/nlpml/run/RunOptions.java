package org.nlpml.run;

/**
 * How to run. None of it changes a number.
 *
 * @param jobs the most cases to solve at once
 * @param force whether to solve stored cases again
 * @param failFast whether to start no case after one has failed
 */
public record RunOptions(int jobs, boolean report, boolean force, boolean failFast) {
  /** Every core, with the report, reusing what is stored. */
  public static RunOptions standard() {
    return new RunOptions(Runtime.getRuntime().availableProcessors(), true, false, false);
  }
}

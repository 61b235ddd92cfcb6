package org.nlpml.run;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;

/** Jobs in Slurm's queue, which end in a result folder. */
public record Submission(SlurmJob job, String outcome) {
  private static final Duration POLL = Duration.ofMillis(250);

  /** The folder is cheap to look at, but Slurm is asked ever less often: at last once a minute. */
  private static final int MOST_POLLS = 240;

  private static final int MOST_FAILURES = 5;

  /** The exit status of the gathering job, and what it printed. */
  public record Ended(int status, String out, String err) {}

  /** What became of the request, for the user. */
  public String news() {
    return outcome + ". Logs: " + job.folder();
  }

  /**
   * Waits until the gathering job has ended, or has left the queue without doing so.
   *
   * @throws SlurmException if Slurm stops answering
   */
  public Ended await() {
    int failures = 0;
    for (int polls = 4; !endsWithin(polls); polls = Math.min(MOST_POLLS, 2 * polls)) {
      try {
        if (Sbatch.queued(job.ids(SlurmJob.GATHERER), job.folder()).isEmpty()) {
          // Its last file may take a moment to show on this node.
          var unused = endsWithin(12);
          break;
        }
        failures = 0;
      } catch (SlurmException e) {
        if (++failures == MOST_FAILURES) {
          throw new SlurmException(
              e.getMessage() + ". The jobs go on, and the same command waits for them again");
        }
      }
    }
    String status = job.read(SlurmJob.STATUS).orElse("").strip();
    String err = job.read("err").orElse("");
    return status.matches("[012]")
        ? new Ended(Integer.parseInt(status), job.read("out").orElse(""), err)
        : new Ended(
            1,
            "",
            err
                + "error: the gathering job did not finish (logs: "
                + job.folder()
                + "); run the same command again\n");
  }

  private boolean endsWithin(int polls) {
    for (int n = 0; n < polls && !job.hasEnded(); n++) {
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
    return job.hasEnded();
  }
}

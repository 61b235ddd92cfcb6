package org.nlpml.run;

/** Slurm could not be reached, or refused a job. The message gives the cause and the remedy. */
public final class SlurmException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  SlurmException(String message) {
    super(message);
  }
}

package org.nlpml.spi;

/** Fails one case. The message is shown to the user, so it names the cause and the remedy. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnsolvableException(String message) {
    super(message);
  }

  public UnsolvableException(String message, Throwable cause) {
    super(message, cause);
  }
}

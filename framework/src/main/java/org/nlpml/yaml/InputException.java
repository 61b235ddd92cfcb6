package org.nlpml.yaml;

/** A mistake in what the user wrote. Its message reads {@code file:line: key: cause}. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Place place;
  private final String reason;

  InputException(Place place, String reason) {
    super(place + ": " + reason);
    this.place = place;
    this.reason = reason;
  }

  public Place place() {
    return place;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }
}

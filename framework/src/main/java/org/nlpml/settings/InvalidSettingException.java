package org.nlpml.settings;

/** A setting that no solve could use, such as a negative kernel. It makes the study invalid. */
public final class InvalidSettingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String key;

  public InvalidSettingException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** The dotted path of the setting in a study. */
  public String key() {
    return key;
  }
}

package org.nlpml.settings;

import org.nlpml.advice.Advice;

/** A setting that no solve could use, such as a negative kernel. It makes the study invalid. */
public final class InvalidSettingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String key;

  public InvalidSettingException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** The advice is found again by {@link Advice#in}. */
  public InvalidSettingException(String key, Advice advice) {
    super(advice.toString(), advice.asCause());
    this.key = key;
  }

  /** The dotted path of the setting in a study. */
  public String key() {
    return key;
  }
}

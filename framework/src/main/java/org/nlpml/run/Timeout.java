package org.nlpml.run;

/** How long one case may take. */
public record Timeout(double seconds) {
  public static final Timeout NONE = new Timeout(Double.POSITIVE_INFINITY);
}

package org.nlpml.settings;

import org.nlpml.spi.Complex;

/** A wave that is sent in, with its phase taken at x = 0. */
public record Incident(From from, Complex amplitude) {
  /** The side that it comes from. */
  public enum From {
    LEFT,
    RIGHT
  }
}

package org.nlpml.advice;

import java.util.List;
import org.nlpml.spi.UnsolvableException;

/** A kind of refusal or warning. Each part of the numerics has an enum of them. */
public interface Cause {
  /**
   * What is wrong, and after the first "; " what fixes it, other than a change of method. {@code
   * {0}} stands for the first value, and {@code {0:2}} for the same to two digits.
   */
  String pattern();

  default Need need() {
    return Need.NONE;
  }

  /** This cause with its values: numbers, names, or further advice. */
  default Advice with(Object... values) {
    return new Advice(this, List.of(values));
  }

  default UnsolvableException refusal(Object... values) {
    return with(values).refusal();
  }
}

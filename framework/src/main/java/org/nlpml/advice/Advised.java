package org.nlpml.advice;

import java.util.List;

/** A solution whose warnings are data, so that they can name the methods that are installed. */
public interface Advised {
  List<Advice> advice();

  /** The same as the SPI gives them. */
  static List<String> sentences(List<Advice> advice) {
    return advice.stream().map(Advice::toString).toList();
  }
}

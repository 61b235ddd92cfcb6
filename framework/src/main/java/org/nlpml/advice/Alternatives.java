package org.nlpml.advice;

import java.util.List;

/** Knows which other discretizations would take the case at hand. */
@FunctionalInterface
public interface Alternatives {
  /** For a caller that has no catalog, and so can only say what kind of method to look for. */
  Alternatives UNKNOWN =
      need -> List.of(need == Need.NO_LAYER ? "one that needs no layer" : "another");

  /** Their names; empty if there is none. */
  List<String> meeting(Need need);
}

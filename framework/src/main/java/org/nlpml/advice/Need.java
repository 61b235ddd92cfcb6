package org.nlpml.advice;

/** The kind of discretization that would escape a cause. */
public enum Need {
  /** A change of method would not help. */
  NONE,
  /** One that closes the domain without a layer. */
  NO_LAYER,
  /** Any but the present one. */
  OTHER_METHOD
}

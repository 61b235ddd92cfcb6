package org.nlpml.settings;

/** What errors are measured against. */
public enum ReferenceKind {
  /** The nonlocal solution on the whole line. */
  EXACT,
  /** The solution of the local Helmholtz equation at the same k. */
  LOCAL,
  NONE
}

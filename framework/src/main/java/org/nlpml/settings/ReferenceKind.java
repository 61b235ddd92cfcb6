package org.nlpml.settings;

/** What errors are measured against. */
public enum ReferenceKind {
  /** The nonlocal solution on the whole line. */
  EXACT,
  /** The solution of the local Helmholtz equation at the same k. */
  LOCAL,
  /** The same lattice with no layer, so that the errors are the layer's alone. */
  UNBOUNDED,
  NONE
}

package org.nlpml.settings;

import java.util.Locale;

/** How the kernel enters the layer. */
public enum Continuation {
  /** {@code γδ(ỹ - x̃) ω(x) ω(y)}: perfectly matched. */
  ANALYTIC,
  /** {@code γδ(y - x) ω(x) ω(y) ((y - x)/(ỹ - x̃))³}: real arguments only, and approximate. */
  RESCALED,
  /** {@code γδ(y - x) ω(x) ω(y)}: the paper's counterexample. */
  NONE,
  /**
   * The lattice's: the operator is the local one times a convolution, and only the former is
   * stretched.
   */
  FACTORED;

  /** The word in studies and results. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

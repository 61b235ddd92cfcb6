package org.nlpml.solve;

import java.util.List;

/** The names of what every solve reports. */
public final class Columns {
  /** The errors against the reference, each of which gets an observed rate when h is swept. */
  public static final List<String> ERRORS =
      List.of("l2", "h1", "max", "paper_l2", "paper_h1", "nodal_l2");

  /**
   * The numeric columns. {@code absorption} is k̃∫σ and {@code estimate} the method's own error.
   */
  public static final List<String> NUMBERS =
      List.of(
          "unknowns",
          "ktilde_re",
          "ktilde_im",
          "l2",
          "h1",
          "max",
          "paper_l2",
          "paper_h1",
          "nodal_l2",
          "estimate",
          "k",
          "delta",
          "l",
          "h",
          "k0",
          "d",
          "sigma0",
          "stretch",
          "absorption",
          "seconds");

  /** The columns that hold words. */
  public static final List<String> LABELS = List.of("regime", "profile", "continuation");

  /**
   * The curves: the solution with its layers; the reference, continued into the layers where it can
   * be; the modulus of their difference on the domain; and {@code √μ(ξ)}.
   */
  public static final List<String> CURVES = List.of("solution", "reference", "error", "dispersion");

  private Columns() {}
}

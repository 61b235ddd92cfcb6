package org.nlpml.spi;

import java.util.Optional;

/**
 * A medium on the box (-l, l) in one, two or three dimensions, whose axes are numbered from 0. Its
 * operator is {@code L u = ∫ (u(x) - u(y)) γδ(|y - x|) dy}, scaled so that it tends to {@code -Δu},
 * and its density is {@code 1 + contrast}.
 */
public interface Body {
  int dimensions();

  /** The half-width of the box. */
  double l();

  /** The horizon δ. */
  double delta();

  /** γδ at a positive distance. */
  double kernel(double distance);

  /** The symbol μ of L, at a wavenumber's modulus. */
  double symbol(double xi);

  /** That of the kernel, if it was fitted to data. */
  default Optional<Kernel.Fit> fit() {
    return Optional.empty();
  }

  /** The density over that outside the box, less 1; empty if the medium is uniform. */
  Optional<? extends Data> contrast();

  /** The medium as a method on equal cells is to see it. It is posed when it is first asked for. */
  default Optional<? extends Lattice> lattice() {
    return Optional.empty();
  }

  /**
   * Whether the medium keeps its values at the box's edge beyond it, along each normal. Only a
   * method that opts in to such a problem meets one.
   */
  default boolean isExtended() {
    return false;
  }

  /** Tells whoever waits for a long solve how far it has come, in a few words. */
  void progress(String stage);

  /** A function on the box, which is zero outside it. */
  interface Data extends GridFunction {
    /**
     * The places along an axis at which it jumps or has a kink, in rising order; ±l if it is cut
     * off.
     */
    double[] breakpoints(int axis);

    /**
     * Adds its breakpoints to edges that run from -l to l, and halves the intervals until
     * polynomials of a degree below 22 match it to about a relative tolerance, however narrow its
     * features.
     */
    double[] refined(int axis, double[] edges, int degree, double tolerance);

    /** Whether it is also rough off the grid lines, as on a circle, so that no edges resolve it. */
    boolean isRough();
  }
}

package org.nlpml.spi;

import java.util.OptionalInt;

/**
 * The stretched kernel γ̃(x, y), with both factors ω. It is symmetric, {@code γ̃(x, y) = γ̃(y, x)},
 * and in a {@link Problem} even, {@code γ̃(-x, -y) = γ̃(x, y)}.
 */
public interface PairKernel {
  /**
   * γ̃(x, x + s) for {@code s > 0}. The distance is passed apart so that a tiny one keeps its
   * digits.
   */
  Complex at(double x, double s);

  /**
   * The distance past which the kernel does not matter in double precision. A tail with no second
   * moment matters at any distance, so for it a {@link #quadrature} that ends here goes on to
   * infinity.
   */
  double reach();

  /** The distance past which the kernel's integral is below the given share of k². */
  double reach(double share);

  /** The positive distances at which the kernel jumps or has a kink, in rising order. */
  double[] breakpoints();

  /** Whether the kernel depends on the distance alone for all pairs within [from, to]. */
  boolean isConvolution(double from, double to);

  /** The same kernel for the pairs within [from, to] alone, whose quadrature may be cheaper. */
  default PairKernel within(double from, double to) {
    return this;
  }

  /**
   * The degree of a polynomial that matches the kernel to rounding on the distances [from, to],
   * anywhere in the layer; empty if no modest degree does.
   */
  OptionalInt degreeOn(double from, double to);

  /**
   * Visits a quadrature rule in s for {@code ∫ γ̃(x, x + s) q(s) ds} over [from, to], good to
   * rounding for any δ, stretch and singularity. The caller splits at the kinks that {@link
   * Layer#breakpoints} cause.
   *
   * @param degree the degree of the polynomial q. If {@code from} is 0, q must vanish there like
   *     s², or like s if {@link Wave#symbolAtInfinity} is finite
   */
  void quadrature(double from, double to, int degree, Node visitor);

  /** Receives the nodes of a quadrature rule. */
  @FunctionalInterface
  interface Node {
    void accept(double s, double weight);
  }
}

package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * A parent kernel γ1: even, with a positive symbol and, unless it {@link #keepsScale}, a finite
 * second moment. It may change sign.
 *
 * <p>Only {@link #gamma} is required. nlpml scales it so that {@code ½ ∫ s² γ1(s) ds = 1} and
 * derives the rest numerically. The other methods replace a derivation by a closed form, which must
 * be that of the scaled kernel. All lengths are in units of δ. Implement {@link AnalyticKernel} if
 * the kernel continues to complex distances: only then is the layer perfectly matched.
 */
public interface Kernel {
  /** γ1(s), up to a constant factor. Not called at 0, nor past the {@link #horizon}. */
  double gamma(double s);

  /**
   * Whether {@link #gamma} is used as it is, unscaled. It then needs no second moment, and may
   * decay as slowly as any power above {@code |s|^-1}.
   */
  default boolean keepsScale() {
    return false;
  }

  /** The distance past which the kernel is zero, if it is compact. */
  default OptionalDouble horizon() {
    return OptionalDouble.empty();
  }

  /** The power α, below 3, of a singularity {@code |s|^-α} at the origin. */
  default OptionalDouble singularity() {
    return OptionalDouble.empty();
  }

  /** The symbol {@code m(z) = ∫ (1 - cos zs) γ1(s) ds = δ² μ(z/δ)}, free of cancellation near 0. */
  default Optional<UnaryOperator<Complex>> symbol() {
    return Optional.empty();
  }

  /** {@code k0 δ}, the square root of the symbol's supremum on the real axis; may be infinite. */
  default OptionalDouble cutoff() {
    return OptionalDouble.empty();
  }

  /**
   * Solves {@code m(z) = (kδ)²} for {@code z = k̃δ}: every positive root in rising order or, where
   * there is none, the one root of least positive imaginary part, with {@code Re z ≤ 0}.
   */
  default Optional<List<Complex>> roots(double kDelta) {
    return Optional.empty();
  }

  /** The outgoing Green's function for δ = 1 and the wavenumber kδ. */
  default Optional<GreensFunction> greensFunction(double kDelta) {
    return Optional.empty();
  }

  /** Present if the kernel was fitted to a dispersion curve, and so keeps its own scale. */
  default Optional<Fit> fit() {
    return Optional.empty();
  }

  /** How a kernel follows a dispersion curve, which it does in every dimension. */
  interface Fit {
    /** The largest relative error of k at the data. */
    double misfit();

    /** The least ξδ that the data vouch for; 0 if they reach the long waves. */
    double from();

    /** The largest ξδ of the data. */
    double to();

    /** The limit of {@code m(z)/z²} at 0, which is the squared speed of long waves. */
    double moment();

    /** Up to a constant factor, the radial function that has the same symbol in more dimensions. */
    double radial(int dimensions, double r);
  }
}

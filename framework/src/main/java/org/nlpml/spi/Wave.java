package org.nlpml.spi;

import java.util.List;
import java.util.Optional;

/** The dispersion relation {@code μ(k̃) = k²} of the unstretched medium. */
public interface Wave {
  /** The symbol {@code μ(ξ) = ∫ (1 - cos ξs) γδ(s) ds}. */
  double symbol(double xi);

  /**
   * The symbol's limit, which is the kernel's integral; infinite for a strongly singular kernel.
   */
  double symbolAtInfinity();

  /** The cutoff {@code k0 = sup √μ}; may be infinite. */
  double cutoff();

  /** Every positive root, in rising order; empty in the evanescent regime. */
  List<Root> realRoots();

  /** The least real root, or else the least damped complex one; empty if that is out of reach. */
  Optional<Complex> ktilde();

  /** Whether k̃ is real. */
  default boolean isPropagating() {
    return !realRoots().isEmpty();
  }

  /** The least real root, which a grid has to resolve; 0 in the evanescent regime. */
  default double wavenumber() {
    return isPropagating() ? realRoots().get(0).wavenumber() : 0;
  }

  /** A real root of the dispersion relation. */
  interface Root {
    double wavenumber();

    /** μ' at the root, which is 2k times the group velocity: negative for a backward wave. */
    double slope();
  }
}

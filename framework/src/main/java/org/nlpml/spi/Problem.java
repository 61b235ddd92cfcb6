package org.nlpml.spi;

import java.util.Optional;

/**
 * The truncated problem: {@code ∫ (u(x) - u(y)) γ̃(x, y) dy - k² ω(x) u(x) = f(x)} for {@code |x| <
 * l + d}, with {@code u = 0} beyond. In the evanescent regime ω is 1 and the layer is a plain
 * buffer.
 */
public interface Problem {
  /** The wavenumber. */
  double k();

  /** The horizon δ. */
  double delta();

  /** The half-width of the domain (-l, l). */
  double l();

  Wave wave();

  Source source();

  Layer layer();

  PairKernel pairKernel();

  /**
   * The same problem with a thicker layer, whatever the study fixed: a probe of the layer's error.
   */
  Problem withThickerLayer();

  /**
   * The same problem with a better layer; empty if the study's own choices leave no room for one.
   */
  Optional<Problem> withBetterLayer();

  /**
   * The line as a medium with {@link MediumProblem#openEnds}, laid out for a relative L² error;
   * empty if this problem cannot say.
   */
  default Optional<MediumProblem> withoutLayer(double tolerance) {
    return Optional.empty();
  }
}

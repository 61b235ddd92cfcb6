package org.nlpml.spi;

import java.util.List;

/**
 * A Green's function of the form {@code dirac · D(x) + Σ amplitude · i exp(iκ|x|)/(2κ)}, where D is
 * Dirac's delta and each term of the sum is a local Green's function.
 *
 * @param dirac the weight of Dirac's delta
 * @param modes the terms of the sum
 */
public record GreensFunction(double dirac, List<Mode> modes) {
  public GreensFunction {
    modes = List.copyOf(modes);
  }

  /**
   * One local Green's function.
   *
   * @param wavenumber κ, with {@code Im κ ≥ 0}
   * @param amplitude its weight
   */
  public record Mode(Complex wavenumber, Complex amplitude) {}
}

package org.nlpml.physics.reference;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.GreensFunction;

/**
 * A solution on the whole line.
 *
 * @param field its values on the domain
 * @param errorEstimate its own relative L² error
 * @param outside its continuation to complex points beyond the domain, where that is known
 */
public record Reference(
    Field field, double errorEstimate, Optional<UnaryOperator<Complex>> outside) {
  /**
   * By the kernel's Green's function if it has one, and else by Fourier inversion.
   *
   * @param crossCheck whether it is to measure a solution that may be that inversion itself
   */
  public static Reference exact(Dispersion wave, FittedSource source, boolean crossCheck) {
    Optional<GreensFunction> green = wave.greensFunction();
    if (green.isPresent()) {
      return of(new GreensConvolution(green.get(), source), source);
    }
    FourierInversion inversion =
        crossCheck
            ? FourierInversion.crossCheck(wave, wave.k(), source)
            : FourierInversion.of(wave, wave.k(), source);
    return new Reference(inversion, inversion.errorEstimate() + source.misfit(), Optional.empty());
  }

  /** The outgoing solution of {@code -u'' - k² u = f}. */
  public static Reference local(Dispersion wave, FittedSource source) {
    return of(GreensConvolution.local(Complex.of(wave.k()), source), source);
  }

  private static Reference of(GreensConvolution convolution, FittedSource source) {
    return new Reference(
        convolution,
        convolution.errorEstimate() + source.misfit() + source.noise(),
        Optional.of(convolution::outside));
  }
}

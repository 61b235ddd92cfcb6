package org.nlpml.physics.reference;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nlpml.physics.problem.TruncatedProblem;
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
  /** By the kernel's Green's function if it has one, and else by Fourier inversion. */
  public static Reference exact(TruncatedProblem problem) {
    Optional<GreensFunction> green = problem.wave().greensFunction();
    if (green.isPresent()) {
      return of(new GreensConvolution(green.get(), problem.source()), problem);
    }
    FourierInversion inversion = FourierInversion.of(problem.wave(), problem.k(), problem.source());
    return new Reference(
        inversion, inversion.errorEstimate() + problem.source().misfit(), Optional.empty());
  }

  /** The outgoing solution of {@code -u'' - k² u = f}. */
  public static Reference local(TruncatedProblem problem) {
    return of(GreensConvolution.local(Complex.of(problem.k()), problem.source()), problem);
  }

  private static Reference of(GreensConvolution convolution, TruncatedProblem problem) {
    return new Reference(
        convolution,
        convolution.errorEstimate() + problem.source().misfit(),
        Optional.of(convolution::outside));
  }
}

package org.nlpml.pml.measures;

import java.util.Optional;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Wave;

/**
 * The right-hand end of a problem, which is uniform in any medium.
 *
 * @param start where the layer starts
 * @param ktilde the outgoing wave; empty if it is out of reach
 * @param wavenumber the scale on which the solution varies there
 */
record Outlet(
    double start,
    Layer layer,
    Wave wave,
    Optional<Complex> ktilde,
    double wavenumber,
    PairKernel kernel) {
  static Outlet of(Problem problem) {
    return new Outlet(
        problem.l(),
        problem.layer(),
        problem.wave(),
        problem.wave().ktilde(),
        Domain.wavenumber(problem),
        problem.pairKernel());
  }

  static Outlet of(MediumProblem problem) {
    MediumProblem.Side side = problem.right();
    return new Outlet(
        side.start(),
        side.layer(),
        side.wave(),
        side.ktilde(),
        side.ktilde().map(Complex::abs).orElse(problem.k()),
        problem.pairKernel(problem.horizon(side.start())));
  }

  /** {@code k̃ ∫σ} up to x in a layer, and {@code Im k̃ (x - start)} in a buffer. */
  double exponent(double x) {
    return ktilde
        .orElseThrow()
        .times(layer.stretched(Math.max(Math.abs(x), start)).minus(start))
        .im();
  }
}

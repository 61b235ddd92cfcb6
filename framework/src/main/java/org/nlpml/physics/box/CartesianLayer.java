package org.nlpml.physics.box;

import org.nlpml.physics.problem.StretchedLayer;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Wave;

/**
 * The line's layer, in x and in y alike.
 *
 * <p>A wave that meets it obliquely is damped less. The worst path runs along a whole side, by way
 * of the wall at its complex depth.
 */
public record CartesianLayer(StretchedLayer line, Wave wave, double l) implements Layer {
  /** What is left of a wave on that path. */
  static double oblique(double wavenumber, Complex depth, double l) {
    return Math.exp(-2 * wavenumber * depth.square().plus(l * l).sqrt().im());
  }

  @Override
  public double reflection() {
    return wave.isPropagating()
        ? oblique(wave.wavenumber(), stretched(l + thickness()).minus(l), l)
        : line.reflection();
  }

  @Override
  public double thickness() {
    return line.thickness();
  }

  @Override
  public double sigma0() {
    return line.sigma0();
  }

  @Override
  public double stretch() {
    return line.stretch();
  }

  @Override
  public Complex omega(double x) {
    return line.omega(x);
  }

  @Override
  public Complex stretched(double x) {
    return line.stretched(x);
  }

  @Override
  public double[] breakpoints() {
    return line.breakpoints();
  }
}

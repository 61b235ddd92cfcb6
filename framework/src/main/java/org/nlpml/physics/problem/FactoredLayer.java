package org.nlpml.physics.problem;

import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;

/**
 * The layer of a lattice. Its operator is written as the local one times a bounded convolution, and
 * ω stretches the first factor alone, so the kernel needs no continuation.
 */
public record FactoredLayer(
    LayerShape shape,
    Complex strength,
    double l,
    double thickness,
    double wavenumber,
    Stretch table)
    implements Layer {
  FactoredLayer(LayerShape shape, Complex strength, double l, double d, double wavenumber) {
    this(shape, strength, l, d, wavenumber, new Stretch(shape, strength, l, d));
  }

  @Override
  public double sigma0() {
    return strength.im();
  }

  @Override
  public double stretch() {
    return strength.re();
  }

  @Override
  public Complex omega(double x) {
    return table.omega(table.piece(x), x);
  }

  @Override
  public Complex stretched(double x) {
    return table.stretched(x, l);
  }

  @Override
  public double[] breakpoints() {
    return new double[] {-l - thickness, -l, l, l + thickness};
  }

  @Override
  public double reflection() {
    return Math.exp(-2 * absorption());
  }

  public double absorption() {
    return wavenumber * sigma0() * thickness * shape.absorbing().integral();
  }

  public String profileName() {
    return shape.absorbing().name();
  }
}

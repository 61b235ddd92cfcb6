package org.nlpml.physics.problem;

import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;

/**
 * The layer of a lattice. Its operator is written as the local one times a bounded convolution, and
 * ω stretches the first factor alone, so the kernel needs no continuation.
 */
public final class FactoredLayer implements Layer {
  private final LayerShape shape;
  private final Complex strength;
  private final double l;
  private final double d;
  private final double wavenumber;
  private final Stretch table;

  FactoredLayer(LayerShape shape, Complex strength, double l, double d, double wavenumber) {
    this.shape = shape;
    this.strength = strength;
    this.l = l;
    this.d = d;
    this.wavenumber = wavenumber;
    table = new Stretch(shape, strength, l, d);
  }

  @Override
  public double thickness() {
    return d;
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
    return Math.abs(x) <= l
        ? Complex.of(x)
        : table.mean(table.piece(0), table.piece(Math.abs(x)), 0, Math.abs(x)).times(x);
  }

  @Override
  public double[] breakpoints() {
    return new double[] {-l - d, -l, l, l + d};
  }

  @Override
  public double reflection() {
    return Math.exp(-2 * absorption());
  }

  public double absorption() {
    return wavenumber * sigma0() * d * shape.absorbing().integral();
  }

  public String profileName() {
    return shape.absorbing().name();
  }
}

package org.nlpml.physics.medium;

import java.util.Optional;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Source;

/** The study's source less the operator's image of the switched oncident wave. */
record DrivenSource(
    Optional<FittedSource> given, Optional<Piecewise> image, Complex amplitude, double imageError)
    implements Source {
  @Override
  public Complex at(double x) {
    Complex own = given.isPresent() ? given.get().at(x) : Complex.ZERO;
    return image.isPresent() && image.get().covers(x)
        ? own.minus(image.get().value(x).times(amplitude))
        : own;
  }

  @Override
  public double[] breakpoints() {
    return given.map(Source::breakpoints).orElse(new double[0]);
  }

  @Override
  public double[] panels() {
    return Grids.union(
        given.map(Source::panels).orElse(new double[0]),
        image.map(Piecewise::edges).orElse(new double[0]));
  }

  @Override
  public double noise() {
    return given.map(Source::noise).orElse(0.0) + imageError;
  }
}

package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.Optional;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Source;
import org.nlpml.spi.Wave;

/** A {@link Problem} as the special case of a medium, so that a method needs one code for both. */
public record UniformLine(Problem problem) implements MediumProblem, MediumProblem.Side {
  @Override
  public double k() {
    return problem.k();
  }

  @Override
  public double l() {
    return problem.l();
  }

  @Override
  public Complex density(double x) {
    return Complex.ONE;
  }

  @Override
  public double stiffness(double x) {
    return 1;
  }

  @Override
  public double bond(double first, double second) {
    return 1;
  }

  @Override
  public double horizon(double x) {
    return problem.delta();
  }

  @Override
  public double[] breakpoints() {
    return new double[0];
  }

  @Override
  public double[] panels() {
    return new double[] {-l(), l()};
  }

  @Override
  public boolean hasUniformBonds(double from, double to) {
    return true;
  }

  @Override
  public double wavenumber(double x) {
    return wave().isPropagating()
        ? wave().wavenumber()
        : ktilde().map(root -> Math.abs(root.re())).orElse(0.0);
  }

  @Override
  public PairKernel pairKernel(double horizon) {
    return problem.pairKernel();
  }

  @Override
  public double kernelMass() {
    return wave().symbolAtInfinity() * problem.delta() * problem.delta();
  }

  @Override
  public Source source() {
    return problem.source();
  }

  @Override
  public Side left() {
    return this;
  }

  @Override
  public Side right() {
    return this;
  }

  @Override
  public MediumProblem withThickerLayers() {
    return new UniformLine(problem.withThickerLayer());
  }

  @Override
  public Optional<MediumProblem> withBetterLayers() {
    return problem.withBetterLayer().map(UniformLine::new);
  }

  @Override
  public double start() {
    return l();
  }

  @Override
  public Layer layer() {
    return problem.layer();
  }

  @Override
  public double[] seams() {
    return Arrays.stream(layer().breakpoints()).filter(x -> x > 0).toArray();
  }

  @Override
  public Optional<Complex> ktilde() {
    return wave().ktilde();
  }

  @Override
  public Wave wave() {
    return problem.wave();
  }
}

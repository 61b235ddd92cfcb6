package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Complex;

/**
 * The plane waves of the uniform lattice at one frequency, whose wavenumber depends on their
 * direction.
 */
final class LatticeWaves {
  /**
   * The first root is sought in steps of this share of k, which a wavenumber is seldom far above.
   */
  private static final double STEP = 0.1;

  private final List<Stencil.Offset> offsets;
  private final double h;
  private final double k;

  /**
   * The longest wave along a direction.
   *
   * @param slope the symbol's derivative along that direction
   * @param flux of a wave of unit amplitude: half the symbol's gradient
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Mode(double[] direction, double wavenumber, double slope, double flux) {}

  LatticeWaves(Stencil stencil, double h, double k) {
    offsets = stencil.half();
    this.h = h;
    this.k = k;
  }

  Optional<Mode> along(double[] direction) {
    double[] lengths =
        offsets.stream()
            .mapToDouble(
                offset ->
                    h
                        * IntStream.range(0, direction.length)
                            .mapToDouble(a -> offset.cells()[a] * direction[a])
                            .sum())
            .toArray();
    UnivariateFunction gap =
        xi -> {
          double sum = -k * k;
          for (int i = 0; i < lengths.length; i++) {
            sum += 4 * offsets.get(i).weight() * Math.pow(Math.sin(xi * lengths[i] / 2), 2);
          }
          return sum;
        };
    double low = 0;
    double high = k;
    for (; gap.value(high) < 0; low = high, high *= 1 + STEP) {
      if (high > Math.PI / h) {
        return Optional.empty();
      }
    }
    double root = new BrentSolver(1e-15, 1e-15 * k, 0).solve(1000, gap, low, high);
    double[] gradient = new double[direction.length];
    for (int i = 0; i < lengths.length; i++) {
      double rate = 2 * offsets.get(i).weight() * h * Math.sin(root * lengths[i]);
      for (int a = 0; a < gradient.length; a++) {
        gradient[a] += rate * offsets.get(i).cells()[a];
      }
    }
    return Optional.of(
        new Mode(
            direction,
            root,
            IntStream.range(0, gradient.length).mapToDouble(a -> gradient[a] * direction[a]).sum(),
            Math.sqrt(Arrays.stream(gradient).map(g -> g * g).sum()) / 2));
  }

  /** {@code ∫ exp(-i ξ·x) q} for a wave's ξ, as a sum over the nodes. */
  private static Complex overlap(Mode mode, Cube cube, Tensor forcing) {
    return forcing
        .times(
            axis ->
                ComplexMatrix.of(
                    1,
                    cube.period(),
                    (row, i) ->
                        Complex.polar(
                            cube.h(), -mode.wavenumber * mode.direction[axis] * cube.x(i))))
        .values
        .get(0);
  }

  /**
   * What a forcing q of the uniform lattice radiates. Its power is {@code π/(2π)^d ∫ |q̂|²
   * ξ^(d-1)/slope} over the directions of ξ, which gives the pattern its modulus, so the optical
   * theorem holds exactly on the lattice.
   */
  BoxSolution.FarPattern radiation(
      Cube cube, ComplexVector q, Optional<Mode> incident, Complex amplitude) {
    Tensor forcing = new Tensor(cube.shape(), q);
    int d = cube.dimensions();
    return new BoxSolution.FarPattern() {
      @Override
      public Complex pattern(double[] direction) {
        return along(direction)
            .map(
                mode -> {
                  double flux = incident.map(Mode::flux).orElse(mode.slope / 2);
                  double density =
                      Math.PI
                          / Math.pow(2 * Math.PI, d)
                          * Math.pow(mode.wavenumber, d - 1)
                          / (mode.slope * flux);
                  return overlap(mode, cube, forcing)
                      .times(Complex.polar(Math.sqrt(density), (3 - d) * Math.PI / 4));
                })
            .orElse(Complex.ZERO);
      }

      @Override
      public double extinction() {
        return incident
            .map(mode -> overlap(mode, cube, forcing).over(amplitude).im() / mode.flux)
            .orElse(0.0);
      }
    };
  }
}

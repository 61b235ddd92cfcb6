package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.pml.tensor.LocalInverse;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;

/** Approximate inverses of the uniform lattice's operator in the factored layer. */
final class Preconditioners {
  private Preconditioners() {}

  static UnaryOperator<Tensor> of(
      Cube cube,
      Layer layer,
      Factorization uniform,
      Stencil stencil,
      LatticeWaves waves,
      double k) {
    return cube.dimensions() == 1
        ? banded(cube, layer, uniform, stencil.radius, k)
        : local(cube, layer, uniform.top, waves, k);
  }

  /** The factor of {@code w(i) - w(i + side)} in row i of {@code ω Z̃ w}. */
  private static Complex link(Cube cube, Layer layer, int i, int side) {
    double wall = Math.nextDown(cube.x(cube.period() - 0.5));
    return Complex.ONE
        .over(layer.omega(Math.min(wall, Math.abs(cube.x(i + side / 2.0)))))
        .over(cube.h() * cube.h());
  }

  /**
   * On the line K is a band, so this is exact but for the couplings round the period, and takes any
   * number of waves.
   */
  private static UnaryOperator<Tensor> banded(
      Cube cube, Layer layer, Factorization uniform, int radius, double k) {
    int size = cube.period();
    double[] unit = new double[size];
    unit[0] = 1;
    double[] taps = uniform.smoothed(unit);

    int band = Math.min(radius, size / 2);
    BandMatrix matrix = new BandMatrix(size, band);
    for (int i = 0; i < size; i++) {
      matrix.add(i, i, -k * k, 0);
      for (int side : new int[] {-1, 1}) {
        Complex link = link(cube, layer, i, side).over(layer.omega(cube.x(i)));
        for (int j = Math.max(0, i - band); j <= Math.min(size - 1, i + band); j++) {
          double rise = taps[Math.abs(i - j)] - taps[Math.abs(i + side - j)];
          matrix.add(i, j, link.re() * rise, link.im() * rise);
        }
      }
    }
    UnaryOperator<ComplexVector> solver = matrix.factor();
    return load -> new Tensor(load.shape(), solver.apply(load.values));
  }

  /**
   * {@code constant + gain (Z̃ - shift)⁻¹}, which has the pole and the limit of {@code 1/(L - k²)}.
   */
  private static UnaryOperator<Tensor> local(
      Cube cube, Layer layer, double top, LatticeWaves waves, double k) {
    // This direction is about halfway between an axis and a diagonal.
    double[] direction =
        Arrays.copyOf(
            new double[] {Math.cos(Math.PI / 8), Math.sin(Math.PI / 8)}, cube.dimensions());
    double h = cube.h();
    Optional<Double> pole =
        waves
            .along(direction)
            .map(
                mode ->
                    Arrays.stream(direction)
                        .map(c -> Math.pow(2 * Math.sin(c * mode.wavenumber() * h / 2) / h, 2))
                        .sum());
    double shift = pole.orElse(k * k / (1 - k * k / top));
    double gain = Math.pow(shift / (k * k), 2);
    double constant =
        1 / (top - k * k)
            - (pole.isPresent() ? gain / (4 * cube.dimensions() / (h * h) - shift) : 0);
    int n = cube.period();
    ComplexVector omegas = ComplexVector.of(n, i -> layer.omega(cube.x(i)));
    ComplexMatrix mass = ComplexMatrix.of(n, n, (i, j) -> i == j ? omegas.get(i) : Complex.ZERO);
    ComplexMatrix stiffness = new ComplexMatrix(n, n);
    for (int i = 0; i < n; i++) {
      stiffness.set(i, i, link(cube, layer, i, -1).plus(link(cube, layer, i, 1)));
      stiffness.set(i, (i + 1) % n, link(cube, layer, i, 1).negate());
      stiffness.set(i, (i + n - 1) % n, link(cube, layer, i, -1).negate());
    }
    List<ComplexMatrix> folds =
        Stream.of(1, -1)
            .map(
                parity ->
                    ComplexMatrix.of(
                        n / 2, n, (i, j) -> Complex.of(j == i ? 1 : j == n - 1 - i ? parity : 0)))
            .toList();
    LocalInverse inverse =
        new LocalInverse(
            Collections.nCopies(
                cube.dimensions(), LocalInverse.Factored.of(mass, stiffness, folds)),
            constant,
            gain,
            shift);
    Tensor volumes =
        new Tensor(new Cube(cube.dimensions(), 1, h).shape(), ComplexVector.of(1, i -> Complex.ONE))
            .times(axis -> ComplexMatrix.of(n, omegas));
    return load -> inverse.apply(load.copy().scale(volumes));
  }
}

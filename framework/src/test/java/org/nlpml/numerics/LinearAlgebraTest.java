package org.nlpml.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;

class LinearAlgebraTest {
  private static Complex gaussian(Random random) {
    return Complex.of(random.nextGaussian(), random.nextGaussian());
  }

  private static ComplexVector product(Complex[][] dense, ComplexVector x) {
    return ComplexVector.of(
        x.size(),
        i ->
            IntStream.range(0, x.size())
                .mapToObj(j -> dense[i][j].times(x.get(j)))
                .reduce(Complex.ZERO, Complex::plus));
  }

  private static Complex[][] zeros(int size) {
    Complex[][] dense = new Complex[size][size];
    Arrays.stream(dense).forEach(row -> Arrays.fill(row, Complex.ZERO));
    return dense;
  }

  @Test
  void bandLuSolvesRaggedMatricesWithAZeroDiagonal() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int size = trial == 0 ? 400 : 2 * (1 + random.nextInt(50));
      int band = trial == 0 ? 180 : 1 + random.nextInt(size + 3);
      Complex[][] dense = zeros(size);
      BandMatrix matrix = new BandMatrix(size, band);
      for (int i = 0; i < size; i++) {
        int reach = trial % 2 == 0 ? band : 1 + random.nextInt(band);
        for (int j = i + 1; j < Math.min(size, i + reach + 1); j++) {
          dense[i][j] = gaussian(random).plus(j == i + 1 && i % 2 == 0 ? 5 : 0);
          dense[j][i] = dense[i][j];
          matrix.addSymmetric(i, j, dense[i][j]);
        }
      }
      ComplexVector x = ComplexVector.of(size, i -> gaussian(random));
      ComplexVector rhs = product(dense, x);
      assertThat(matrix.times(x).add(Complex.of(-1), rhs).norm()).isLessThan(1e-13 * rhs.norm());
      assertThat(matrix.factor().apply(rhs).add(Complex.of(-1), x).norm())
          .as("trial " + trial)
          .isLessThan(1e-10 * x.norm());
    }
  }

  @Test
  void aSingularSystemIsRefused() {
    BandMatrix matrix = new BandMatrix(2, 1);
    Complex[][] dense = {{Complex.ONE, Complex.I}, {Complex.I, Complex.of(-1)}};
    matrix.addSymmetric(0, 0, dense[0][0]);
    matrix.addSymmetric(0, 1, dense[0][1]);
    matrix.addSymmetric(1, 1, dense[1][1]);
    assertThatThrownBy(
            () ->
                CheckedSolve.of(
                    x -> product(dense, x), matrix.factor(), ComplexVector.of(2, i -> Complex.ONE)))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("singular");
  }

  @Test
  void aWrongFactorizationIsCaughtByTheResidual() {
    assertThatThrownBy(
            () ->
                CheckedSolve.of(
                    x -> x.copy().scale(3),
                    ComplexVector::copy,
                    ComplexVector.of(2, i -> Complex.ONE)))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("residual");
  }

  @Test
  void gmresSolvesAComplexSystemAndOwnsUpToOneItCannot() {
    Random random = new Random(2);
    int size = 120;
    Complex[][] dense = zeros(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        dense[i][j] = gaussian(random).plus(i == j ? Complex.of(15, 20) : Complex.ZERO);
      }
    }
    ComplexVector x = ComplexVector.of(size, i -> gaussian(random));
    ComplexVector rhs = product(dense, x);
    ComplexVector solved =
        new Gmres(v -> product(dense, v), ComplexVector::copy, v -> 0)
            .solve(rhs, 1e-13 * rhs.norm())
            .orElseThrow();
    assertThat(solved.add(Complex.of(-1), x).norm()).isLessThan(1e-11 * x.norm());

    // A cyclic shift longer than the restart is the classic case of complete stagnation.
    Gmres shift =
        new Gmres(
            v -> ComplexVector.of(size, i -> v.get((i + 1) % size)), ComplexVector::copy, v -> 0);
    assertThat(shift.solve(ComplexVector.of(size, i -> i == 0 ? Complex.ONE : Complex.ZERO), 1e-13))
        .isEmpty();
  }

  @Test
  void skylineFactorsSolveRaggedSymmetricMatrices() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      int size = 2 + random.nextInt(60);
      int[] first = new int[size];
      for (int i = 1; i < size; i++) {
        first[i] = Math.min(i, first[i - 1] + random.nextInt(3));
      }
      Complex[][] dense = zeros(size);
      SkylineMatrix matrix = new SkylineMatrix(first);
      for (int i = 0; i < size; i++) {
        for (int j = first[i]; j < i; j++) {
          ComplexVector block = ComplexVector.of(3, n -> gaussian(random));
          matrix.add(block, 2, new int[] {i, j}, new double[] {1, -1});
          dense[i][i] = dense[i][i].plus(block.get(0).times(2));
          dense[j][j] = dense[j][j].plus(block.get(2).times(2));
          dense[i][j] = block.get(1).times(-2);
          dense[j][i] = dense[i][j];
        }
        // Both rows of this block go to one place, which so gets all four entries.
        matrix.add(ComplexVector.of(3, n -> Complex.I), 1, new int[] {i, i}, new double[] {1, 1});
        dense[i][i] = dense[i][i].plus(Complex.of(0, 4));
      }
      ComplexVector x = ComplexVector.of(size, i -> gaussian(random));
      ComplexVector rhs = product(dense, x);
      assertThat(matrix.times(x).add(Complex.of(-1), rhs).norm()).isLessThan(1e-13 * rhs.norm());
      assertThat(matrix.factor().orElseThrow().apply(rhs).add(Complex.of(-1), x).norm())
          .isLessThan(1e-10 * x.norm());
    }
  }

  @Test
  void skylineFactorsOwnUpToAPivotThatIsTooSmall() {
    SkylineMatrix matrix = new SkylineMatrix(new int[2]);
    matrix.add(
        new ComplexVector(new double[] {1e-9, 1, 1}, new double[3]),
        1,
        new int[] {0, 1},
        new double[] {1, 1});
    assertThat(matrix.factor()).isEmpty();
  }
}

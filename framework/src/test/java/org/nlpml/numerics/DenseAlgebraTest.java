package org.nlpml.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.spi.Complex;

class DenseAlgebraTest {
  private final Random random = new Random(3);

  /** A share of the entries are zero or real, which products skip. */
  private ComplexMatrix drawn(int rows, int columns) {
    return ComplexMatrix.of(
        rows,
        columns,
        (i, j) ->
            random.nextInt(5) == 0
                ? Complex.ZERO
                : Complex.of(
                    random.nextGaussian(), random.nextBoolean() ? random.nextGaussian() : 0));
  }

  private static double distance(ComplexMatrix a, ComplexMatrix b) {
    return a.copy().add(Complex.of(-1), b).flat().norm() / b.flat().norm();
  }

  @Test
  void aProductIsTheSumOfItsTerms() {
    for (int trial = 0; trial < 12; trial++) {
      ComplexMatrix a = drawn(2 + random.nextInt(90), 2 + random.nextInt(90));
      ComplexMatrix b = drawn(a.columns(), 2 + random.nextInt(90));
      ComplexMatrix expected =
          ComplexMatrix.of(
              a.rows(),
              b.columns(),
              (i, j) ->
                  IntStream.range(0, a.columns())
                      .mapToObj(k -> a.get(i, k).times(b.get(k, j)))
                      .reduce(Complex.ZERO, Complex::plus));
      assertThat(distance(a.times(b), expected)).isLessThan(1e-14);
    }
  }

  @Test
  void schurFormsSolveSylvestersEquation() {
    ComplexMatrix a = drawn(47, 47);
    ComplexMatrix b = drawn(30, 30);
    Schur ofA = Schur.of(a);
    Schur ofB = Schur.of(b);
    assertThat(distance(a.between(ofA.adjoint(), ofA.adjoint().conjugated()), ofA.triangle()))
        .isLessThan(1e-13);
    ComplexMatrix x = drawn(47, 30);
    ComplexMatrix rhs =
        a.times(x).add(Complex.ONE, x.times(b.transposed())).add(Complex.of(-30), x);
    Tensor values =
        new Tensor(new int[] {30, 47}, rhs.between(ofA.adjoint(), ofB.adjoint()).flat());
    new KroneckerSum(List.of(List.of(ofB), List.of(ofA))).solve(30, values);
    ComplexMatrix solved = ComplexMatrix.of(47, values.values);
    assertThat(distance(solved, x.between(ofA.adjoint(), ofB.adjoint()))).isLessThan(1e-12);
  }

  /** At the least residual no column can gain, and those in use are orthogonal to it. */
  @Test
  void aNonnegativeFitMeetsTheOptimalityConditions() {
    double[][] columns = drawn(25, 40).re;
    double[] residual = random.doubles(40).toArray();
    double[] weights = NonnegativeFit.of(columns, residual, 0);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < residual.length; i++) {
        residual[i] -= weights[j] * columns[j][i];
      }
    }
    assertThat(Arrays.stream(weights).filter(weight -> weight > 0).count()).isBetween(3L, 22L);
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double gain = IntStream.range(0, 40).mapToDouble(i -> column[i] * residual[i]).sum();
      assertThat(weights[j]).isNotNegative();
      assertThat(weights[j] > 0 ? Math.abs(gain) : gain).isLessThan(1e-12);
    }
  }

  /** Values by SciPy: x, J0, Y0, J1, Y1, K0, K1. */
  @ParameterizedTest
  @CsvSource({
    "0.001, 0.9999997500000156, -4.471416611375924, 0.0004999999375000028, -636.6221672311394,"
        + " 7.023688800562382, 999.9962381560855",
    "1.99, 0.2296611840455894, 0.5092771201920099, 0.5773494940468115, -0.112681408421774,"
        + " 0.1153017675517766, 0.1417175616224014",
    "2.01, 0.2181268213258489, 0.5114178360472612, 0.5760600909547547, -0.1014036221017179,"
        + " 0.112504360998728, 0.1380408773192077",
    "9.5, -0.1939287476874225, 0.1712106262027238, 0.1612644307575298, 0.2031798993872076,"
        + " 3.005788495793434e-05, 3.160203411042675e-05",
    "300, -0.03329855487630566, -0.03183188973000341, -0.03188743137749995, 0.03324554812131023,"
        + " 3.723694854889143e-132, 3.729895858332372e-132"
  })
  void besselFunctionsMatchTheirTables(
      double x, double j0, double y0, double j1, double y1, double k0, double k1) {
    assertThat(Bessel.hankel(0, x).over(Complex.of(j0, y0)).minus(1).abs()).isLessThan(1e-14);
    assertThat(Bessel.hankel(1, x).over(Complex.of(j1, y1)).minus(1).abs()).isLessThan(1e-14);
    assertThat(Bessel.modified(0, Complex.of(x)).re() / k0).isCloseTo(1, within(1e-14));
    assertThat(Bessel.modified(1, Complex.of(x)).re() / k1).isCloseTo(1, within(1e-14));
  }
}

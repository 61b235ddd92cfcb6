package org.nlpml.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nlpml.spi.Complex;

class TensorTest {
  private static Tensor random(Random random, int... shape) {
    return new Tensor(
        shape,
        ComplexVector.of(
            Tensor.count(shape), i -> Complex.of(random.nextGaussian(), random.nextGaussian())));
  }

  @Test
  void aModeProductIsTheSumOverOneIndex() {
    Random random = new Random(3);
    Tensor tensor = random(random, 37, 29, 31);
    for (int axis = 0, stride = 1; axis < 3; stride *= tensor.shape()[axis++]) {
      int n = tensor.shape()[axis];
      ComplexMatrix matrix = ComplexMatrix.of(5, random(random, 5 * n).values);
      Tensor product = tensor.times(axis, matrix);
      for (int i = 0; i < product.values.size(); i += 7) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < n; j++) {
          sum =
              sum.plus(
                  matrix
                      .get(i / stride % 5, j)
                      .times(tensor.values.get((i / stride / 5 * n + j) * stride + i % stride)));
        }
        assertThat(product.values.get(i).minus(sum).abs()).isLessThan(1e-12);
      }
    }
  }

  @Test
  void theTransformDiagonalizesTheDifferenceLaplacian() {
    int n = TrigTransform.fastLength(29);
    int modes = n / 2 + 1;
    TrigTransform transform = new TrigTransform(3, n);
    double[] symbol =
        IntStream.range(0, modes * modes * modes)
            .mapToDouble(
                i ->
                    IntStream.of(i % modes, i / modes % modes, i / modes / modes)
                        .mapToDouble(m -> 2 - 2 * Math.cos(2 * Math.PI * m / n))
                        .sum())
            .toArray();
    double[] u = random(new Random(4), n, n, n).values.re;
    double[] found = transform.convolve(u, transform.spread(symbol));
    for (int i = 0; i < u.length; i += 11) {
      double sum = 6 * u[i];
      for (int stride : new int[] {1, n, n * n}) {
        int place = i / stride % n;
        sum -=
            u[i + ((place + 1) % n - place) * stride]
                + u[i + ((place + n - 1) % n - place) * stride];
      }
      assertThat(found[i]).isCloseTo(sum, within(1e-12));
    }
  }
}

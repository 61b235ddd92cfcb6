package org.nlpml.numerics;

import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;

/**
 * The sum of a triangular matrix along each axis, which is solved by substitution. Between two
 * changes of basis this is the method of Bartels and Stewart, Comm. ACM 15 (1972), 820–826, for any
 * number of axes.
 *
 * @param axes for each, the Schur forms of its diagonal blocks
 */
public record KroneckerSum(List<List<Schur>> axes) {
  /** Solves {@code (sum - shift) y = values} in place. */
  public void solve(double shift, Tensor values) {
    List<ComplexMatrix> columns =
        axes.get(0).stream().map(block -> block.triangle().transposed()).toList();
    solve(axes.size() - 1, Complex.of(shift), values.values.scale(-1), columns);
  }

  /** Takes the right-hand side negated, so that what is known can be added to it. */
  private void solve(int axis, Complex shift, ComplexVector values, List<ComplexMatrix> columns) {
    List<Schur> blocks = axes.get(axis);
    int[] starts = new int[blocks.size() + 1];
    for (int b = 0; b < blocks.size(); b++) {
      starts[b + 1] = starts[b] + blocks.get(b).triangle().rows();
    }
    int inner = values.size() / starts[blocks.size()];
    IntStream each = IntStream.range(0, blocks.size());
    (axis > 0 ? each.parallel() : each)
        .forEach(
            b -> {
              ComplexMatrix triangle = blocks.get(b).triangle();
              ComplexMatrix slices =
                  axis == 0
                      ? new ComplexMatrix(1, triangle.rows())
                      : new ComplexMatrix(triangle.rows(), inner);
              for (int i = slices.rows() - 1; i >= 0; i--) {
                ComplexVector slice = new ComplexVector(slices.re[i], slices.im[i]);
                values.copyTo((starts[b] + i) * inner, slice, 0, slice.size());
                if (axis == 0) {
                  substitute(columns.get(b), shift, slice.re, slice.im);
                } else {
                  slices.addRows(i, triangle.re[i], triangle.im[i], slices, i + 1, slices.rows());
                  solve(axis - 1, shift.minus(triangle.get(i, i)), slice, columns);
                }
                slice.copyTo(0, values, (starts[b] + i) * inner, slice.size());
              }
            });
  }

  private static void substitute(ComplexMatrix columns, Complex shift, double[] re, double[] im) {
    for (int j = re.length - 1; j >= 0; j--) {
      double a = shift.re() - columns.re[j][j];
      double b = shift.im() - columns.im[j][j];
      double inverse = 1 / (a * a + b * b);
      double x = (re[j] * a + im[j] * b) * inverse;
      double y = (im[j] * a - re[j] * b) * inverse;
      re[j] = x;
      im[j] = y;
      ComplexMatrix.add(re, j, x, columns.re[j], -y, columns.im[j]);
      ComplexMatrix.add(im, j, x, columns.im[j], y, columns.re[j]);
    }
  }
}

package org.nlpml.pml.galerkin;

import java.util.OptionalInt;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PairKernel;

/**
 * The weak form {@code ∬ (u(y) - u(x))(v(y) - v(x)) γ̃(x, y)} over {@code x < y} in a pair of
 * elements. It is integrated as it stands, in x and {@code s = y - x}, with the differences taken
 * as divided differences: splitting the product, or subtracting values, cancels when δ is small.
 */
final class PairIntegral {
  /** Points in x beyond those for the polynomials, for the variation of ω. */
  private static final int LAYER_POINTS = 8;

  private final PairKernel kernel;
  private final ElementPair pair;
  private final int degree;
  private final int count;
  private final double left;
  private final double right;
  private final Shapes shapes;
  private final GaussRule rule;
  private final double[] differences;
  private final LocalMatrix matrix;

  private PairIntegral(PairKernel kernel, ElementPair pair, int degree) {
    this.kernel = kernel;
    this.pair = pair;
    this.degree = degree;
    count = degree + 1;
    left = pair.b() - pair.a();
    right = pair.e() - pair.c();
    shapes = new Shapes(degree);
    rule = GaussRule.of(count + (kernel.isConvolution(pair.a(), pair.e()) ? 0 : LAYER_POINTS));
    differences = new double[pair.isSelf() || pair.isCollar() ? count : 2 * count];
    matrix = new LocalMatrix(differences.length);
  }

  /**
   * The matrix over the first element's shape functions and then, if it has others, the second's.
   */
  static LocalMatrix of(PairKernel kernel, ElementPair pair, int degree) {
    PairIntegral integral = new PairIntegral(kernel, pair, degree);
    if (pair.isSelf()) {
      integral.withItself();
    } else {
      integral.withOther();
    }
    return integral.matrix;
  }

  /**
   * The same, with x outermost, for a kernel whose kinks move with the horizon of x. In s first,
   * they would cut the range of x along curves.
   */
  static LocalMatrix byRows(PairView kernel, ElementPair pair, int degree) {
    PairIntegral integral = new PairIntegral(kernel, pair, degree);
    double[] depths = RowCuts.of(kernel, pair);
    for (int i = 1; i < depths.length; i++) {
      integral.rule.visit(
          depths[i - 1], depths[i], (depth, share) -> integral.row(kernel, depth, share));
    }
    return integral.matrix;
  }

  /** The pairs of the point at a depth before b. */
  private void row(PairView view, double depth, double share) {
    double x = pair.b() - depth;
    double near = pair.isSelf() ? 0 : pair.c() - pair.b() + depth;
    double far = pair.isSelf() ? depth : near + right;
    view.at(view.problem().pairKernel(view.horizon(x)))
        .quadrature(
            near,
            far,
            2 * degree,
            (s, weight) -> {
              if (pair.isSelf()) {
                double t = 1 - 2 * depth / left;
                shapes.differences(t, t + 2 * s / left, 2 * s / left, differences, 0);
              } else {
                fill(2 * depth / left, 2 * (s - near) / right);
              }
              matrix.addSquare(differences, view.at(x, s).times(weight * share));
            });
  }

  private void withItself() {
    kernel.quadrature(
        0,
        left,
        2 * degree + 1,
        (s, weight) ->
            rule.visit(
                0,
                left - s,
                (depth, share) -> {
                  shapes.differences(
                      2 * depth / left - 1,
                      2 * (depth + s) / left - 1,
                      2 * s / left,
                      differences,
                      0);
                  matrix.addSquare(
                      differences, kernel.at(pair.a() + depth, s).times(weight * share));
                }));
  }

  private void withOther() {
    double gap = pair.c() - pair.b();
    OptionalInt smooth =
        gap > 0 && !pair.isCollar()
            ? kernel.degreeOn(gap, gap + left + right)
            : OptionalInt.empty();
    if (smooth.isPresent()) {
      byTensorRule(gap, GaussRule.forDegree(2 * degree + smooth.getAsInt() + 1));
      return;
    }
    double shorter = Math.min(left, right);
    double longer = Math.min(Math.max(left, right), kernel.reach());
    // The range of x changes its form at these distances.
    byDistance(gap, 0, shorter);
    if (pair.isCollar()) {
      wholeElementToCollar(gap);
    } else {
      byDistance(gap, shorter, longer);
      byDistance(gap, Math.max(left, right), left + right);
    }
  }

  /**
   * The part with {@code s - gap} in [from, to], where x is b less a depth and y is c plus the
   * rest.
   */
  private void byDistance(double gap, double from, double to) {
    if (to - from <= 1e-14 * to) {
      return;
    }
    kernel.quadrature(
        gap + from,
        gap + to,
        2 * degree + 1,
        (s, weight) -> {
          double both = s - gap;
          rule.visit(
              Math.max(0, both - right),
              Math.min(left, both),
              (depth, share) -> {
                fill(2 * depth / left, 2 * (both - depth) / right);
                matrix.addSquare(differences, kernel.at(pair.b() - depth, s).times(weight * share));
              });
        });
  }

  /** Sets {@code φ(y) - φ(x)} for points at these reference distances from the facing ends. */
  private void fill(double before, double after) {
    // Taken from the ends, the small values near the end of a very wide element keep their digits.
    double apart = pair.joined() ? 0 : 1;
    shapes.differences(1 - before, 1, before, differences, 0);
    differences[degree] -= apart;
    if (!pair.isCollar()) {
      shapes.differences(-1, after - 1, after, differences, count);
      differences[count] += apart;
    }
  }

  /** Past the element's width every x sees the collar, so the distances are summed first. */
  private void wholeElementToCollar(double gap) {
    rule.visit(
        0,
        left,
        (depth, share) -> {
          ComplexSum sum = new ComplexSum();
          kernel.quadrature(
              gap + left,
              Math.max(gap + left, kernel.reach()),
              0,
              (s, weight) -> sum.add(kernel.at(pair.b() - depth, s), weight));
          fill(2 * depth / left, 0);
          matrix.addSquare(differences, sum.value().times(share));
        });
  }

  /** For elements apart, under a kernel that is smooth across them: far fewer operations. */
  private void byTensorRule(double gap, GaussRule points) {
    int size = points.size();
    double[][] first = new double[size][2 * count];
    double[][] second = new double[size][2 * count];
    for (int i = 0; i < size; i++) {
      shapes.values(points.node(i), 1, first[i], 0);
      shapes.values(points.node(i), 1, second[i], count);
    }
    ComplexVector columnSums = new ComplexVector(size);
    for (int i = 0; i < size; i++) {
      double depth = left * (1 - points.node(i)) / 2;
      ComplexSum rowSum = new ComplexSum();
      ComplexVector moments = new ComplexVector(2 * count);
      for (int j = 0; j < size; j++) {
        Complex value =
            kernel
                .at(pair.b() - depth, gap + depth + right * (1 + points.node(j)) / 2)
                .times(points.weight(i) * points.weight(j) * left * right / 4);
        rowSum.add(value, 1);
        columnSums.add(j, value);
        for (int n = count; n < 2 * count; n++) {
          moments.re[n] += value.re() * second[j][n];
          moments.im[n] += value.im() * second[j][n];
        }
      }
      matrix.addSquare(first[i], rowSum.value());
      for (int n = count; n < 2 * count; n++) {
        matrix.addToRow(n, first[i], 0, count, -moments.re[n], -moments.im[n]);
      }
    }
    for (int j = 0; j < size; j++) {
      matrix.addSquare(second[j], columnSums.get(j));
    }
  }
}

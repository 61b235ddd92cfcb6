package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.OptionalInt;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Lagrange;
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
  private final double gap;
  private final boolean convolution;
  private final Shapes shapes;
  private final GaussRule rule;
  private final double[] differences;
  private final LocalMatrix matrix;
  private final SquareSum squares;

  private PairIntegral(PairKernel kernel, ElementPair pair, int degree) {
    this.kernel = kernel;
    this.pair = pair;
    this.degree = degree;
    count = degree + 1;
    left = pair.b() - pair.a();
    right = pair.e() - pair.c();
    gap = pair.isSelf() ? 0 : pair.c() - pair.b();
    convolution = kernel.isConvolution(pair.a(), pair.e());
    shapes = new Shapes(degree);
    rule = GaussRule.of(count + (convolution ? 0 : LAYER_POINTS));
    differences = new double[pair.isSelf() || pair.isCollar() ? count : 2 * count];
    matrix = new LocalMatrix(differences.length);
    squares = new SquareSum(matrix, 0, differences.length);
  }

  /**
   * The matrix over the first element's shape functions and then, if it has others, the second's.
   */
  static LocalMatrix of(PairKernel kernel, ElementPair pair, int degree) {
    PairIntegral integral = new PairIntegral(kernel, pair, degree);
    if (pair.isSelf()) {
      integral.byDistance(0, integral.left);
    } else {
      integral.withOther();
    }
    integral.squares.flush();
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
    integral.squares.flush();
    return integral.matrix;
  }

  /** The pairs of the point at a depth before b. */
  private void row(PairView view, double depth, double share) {
    double x = pair.b() - depth;
    double near = pair.isSelf() ? 0 : gap + depth;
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
              add(view.at(x, s), weight * share);
            });
  }

  private void add(Complex value, double weight) {
    squares.add(differences, value.re() * weight, value.im() * weight);
  }

  private void withOther() {
    OptionalInt smooth =
        pair.isCollar() ? OptionalInt.empty() : kernel.degreeOn(gap, gap + left + right);
    if (smooth.isPresent()) {
      byTensorRule(GaussRule.forDegree(2 * degree + smooth.getAsInt() + 1));
      return;
    }
    double shorter = Math.min(left, right);
    double longer = Math.min(Math.max(left, right), kernel.reach());
    // The range of x changes its form at these distances.
    byDistance(0, shorter);
    if (pair.isCollar()) {
      wholeElementToCollar();
    } else {
      byDistance(shorter, longer);
      byDistance(Math.max(left, right), left + right);
    }
  }

  /**
   * The part with {@code s - gap} in [from, to]. The kernel may need hundreds of distances, but the
   * shape functions are polynomials in s, so its weights are moved to the nodes that interpolate
   * those (product integration).
   */
  private void byDistance(double from, double to) {
    double end = Math.min(to, kernel.reach() - gap);
    if (end - from <= 1e-14 * end || end <= 0) {
      return;
    }
    // Interpolating the quotient by the square of s keeps the digits of the smallest distances.
    boolean vanishes = from == 0 && (pair.isSelf() || pair.joined());
    // Across a tiny gap a singular kernel's great weights must meet the values where they stand.
    double exactUpTo = gap > 0 && gap + from < end / 100 ? end / 100 - gap : -1;
    GaussRule nodes = GaussRule.of(2 * degree + (vanishes ? -1 : 1));
    Lagrange lagrange = Lagrange.of(nodes);
    double[] cardinals = new double[nodes.size()];
    ComplexVector[] moved = new ComplexVector[convolution ? 1 : rule.size()];
    Arrays.setAll(moved, j -> new ComplexVector(nodes.size()));
    // A rule from 0 may count on a continuous solution.
    double start =
        gap + from == 0 && !vanishes && kernel.degreeOn(0, 1e-3 * end).isEmpty()
            ? 1e-18 * end
            : gap + from;
    kernel.quadrature(
        start,
        gap + to,
        2 * degree + 1,
        (s, weight) -> {
          double both = s - gap;
          double share = weight * length(both) / 2;
          if (exactUpTo > 0 && both < exactUpTo) {
            for (int j = 0; j < rule.size(); j++) {
              fillAt(both, j);
              add(kernel.at(point(both, j), s), share * rule.weight(j));
            }
            return;
          }
          lagrange.values(2 * (both - from) / (end - from) - 1, cardinals);
          for (int j = 0; j < moved.length; j++) {
            addMultiple(
                moved[j],
                kernel.at(point(both, j), s).times(vanishes ? share * s * s : share),
                cardinals);
          }
        });
    for (int k = 0; k < nodes.size(); k++) {
      double both = from + (end - from) * (1 + nodes.node(k)) / 2;
      for (int j = 0; j < rule.size(); j++) {
        fillAt(both, j);
        add(moved[convolution ? 0 : j].get(k), rule.weight(j) / (vanishes ? both * both : 1));
      }
    }
  }

  private static void addMultiple(ComplexVector sum, Complex factor, double[] values) {
    double re = factor.re();
    double im = factor.im();
    for (int k = 0; k < sum.re.length; k++) {
      sum.re[k] += re * values[k];
      sum.im[k] += im * values[k];
    }
  }

  /** How long the range of x is, where {@code s - gap} has a given value. */
  private double length(double both) {
    return pair.isSelf() ? left - both : Math.min(left, both) - Math.max(0, both - right);
  }

  /** The j-th node in that range: after a within one element, and else before b. */
  private double depth(double both, int j) {
    return Math.max(0, both - right) + length(both) * (1 + rule.node(j)) / 2;
  }

  private double point(double both, int j) {
    return pair.isSelf() ? pair.a() + depth(both, j) : pair.b() - depth(both, j);
  }

  private void fillAt(double both, int j) {
    double depth = depth(both, j);
    if (pair.isSelf()) {
      shapes.differences(
          2 * depth / left - 1, 2 * (depth + both) / left - 1, 2 * both / left, differences, 0);
    } else {
      fill(2 * depth / left, 2 * (both - depth) / right);
    }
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
  private void wholeElementToCollar() {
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
          add(sum.value(), share);
        });
  }

  /** Under a kernel that is smooth across both elements: far fewer operations. */
  private void byTensorRule(GaussRule points) {
    int size = points.size();
    double[][] values = new double[size][];
    double[][] seconds = new double[size][];
    for (int i = 0; i < size; i++) {
      fill(1 + points.node(i), 1 + points.node(i));
      values[i] = differences.clone();
      seconds[i] = Arrays.copyOfRange(differences, count, 2 * count);
    }
    SquareSum first = new SquareSum(matrix, 0, count);
    SquareSum second = new SquareSum(matrix, count, count);
    ComplexVector columnSums = new ComplexVector(size);
    ComplexVector[] cross = new ComplexVector[count];
    Arrays.setAll(cross, m -> new ComplexVector(count));
    for (int i = 0; i < size; i++) {
      double depth = left * (1 + points.node(i)) / 2;
      ComplexSum rowSum = new ComplexSum();
      ComplexVector moments = new ComplexVector(count);
      for (int j = 0; j < size; j++) {
        Complex value =
            kernel
                .at(pair.b() - depth, gap + depth + right * (1 + points.node(j)) / 2)
                .times(points.weight(i) * points.weight(j) * left * right / 4);
        rowSum.add(value, 1);
        columnSums.add(j, value);
        addMultiple(moments, value, seconds[j]);
      }
      first.add(values[i], rowSum.value().re(), rowSum.value().im());
      for (int m = 0; m < count; m++) {
        cross[m].add(values[i][m], moments);
      }
    }
    for (int j = 0; j < size; j++) {
      second.add(values[j], columnSums.re[j], columnSums.im[j]);
    }
    first.flush();
    second.flush();
    for (int n = 0; n < count * count; n++) {
      matrix.add(count + n % count, n / count, cross[n / count].re[n % count], false);
      matrix.add(count + n % count, n / count, cross[n / count].im[n % count], true);
    }
  }
}

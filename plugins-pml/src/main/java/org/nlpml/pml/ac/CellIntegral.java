package org.nlpml.pml.ac;

import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;

/**
 * {@code ∬ (y - x) γ̃(x, y) dx dy} over two cells, for one horizon. It is exact in the distance
 * {@code s = y - x}, and takes the midpoint of the pairs that have that distance. For equal cells
 * their measure is the paper's hat function.
 */
final class CellIntegral {
  final double horizon;
  final PairKernel kernel;
  private final double[] kinks;
  private final double width;

  /** For each half step in j, the points of its {@link HatRule}; -1 for none, and 0 if unknown. */
  private final byte[] points;

  /**
   * @param kinks those of ω
   * @param width that of the equal cells
   * @param remembered up to what distance, in cells, the choice of a rule is worth keeping
   */
  CellIntegral(
      MediumProblem problem, double horizon, double[] kinks, double width, int remembered) {
    this.horizon = horizon;
    this.kinks = kinks;
    this.width = width;
    kernel = problem.pairKernel(horizon);
    points = new byte[2 * remembered];
  }

  /** Over two equal cells that are a real number j of cells apart, about a centre. */
  Complex equal(double centre, double j) {
    double gap = (j - 1) * width;
    int count = j < 2 || crossesKink(centre, gap) ? -1 : points(j);
    if (count < 0) {
      return any(centre - gap / 2, gap, width, width);
    }
    HatRule rule = HatRule.of(count);
    double re = 0;
    double im = 0;
    for (int i = 0; i < count; i++) {
      double s = (j + rule.node(i)) * width;
      Complex value = kernel.at(centre - s / 2, s);
      re += rule.weight(i) * s * value.re();
      im += rule.weight(i) * s * value.im();
    }
    return Complex.of(width * width * re, width * width * im);
  }

  private boolean crossesKink(double centre, double gap) {
    for (double kink : kinks) {
      double past = 2 * Math.abs(kink - centre) - gap;
      if (past > 1e-9 * width && past < (2 - 1e-9) * width) {
        return true;
      }
    }
    return false;
  }

  private int points(double j) {
    int below = (int) j;
    int place = 2 * below + (j > below ? 1 : 0);
    if (place >= points.length) {
      return points(j - 1, j + 1);
    }
    if (points[place] == 0) {
      points[place] = (byte) points(below - 1, Math.ceil(j) + 1);
    }
    return points[place];
  }

  private int points(double from, double to) {
    int degree = kernel.degreeOn(from * width, to * width).orElse(2 * HatRule.MOST_POINTS) + 1;
    return degree < 2 * HatRule.MOST_POINTS ? Math.max(2, degree / 2 + 1) : -1;
  }

  /** Over a cell that ends at an edge, and one that starts a gap later. */
  Complex any(double edge, double gap, double firstWidth, double secondWidth) {
    Trapezoid sum = new Trapezoid(edge, gap, firstWidth, secondWidth);
    double narrow = Math.min(firstWidth, secondWidth);
    double wide = Math.max(firstWidth, secondWidth);
    sum.integrate(gap, gap + narrow);
    sum.integrate(gap + narrow, gap + wide);
    sum.integrate(gap + wide, gap + wide + narrow);
    return Complex.of(sum.re, sum.im);
  }

  private final class Trapezoid implements PairKernel.Node {
    private final double edge;
    private final double gap;
    private final double first;
    private final double second;
    private double re;
    private double im;

    Trapezoid(double edge, double gap, double first, double second) {
      this.edge = edge;
      this.gap = gap;
      this.first = first;
      this.second = second;
    }

    /** The middle of the x in the first cell for which x + s lies in the second. */
    private double x(double s) {
      return edge - (Math.min(first, s - gap) + Math.max(0, s - gap - second)) / 2;
    }

    /** Over distances on which {@link #x} is linear, cut where either point crosses a kink of ω. */
    void integrate(double from, double to) {
      if (!(to > from)) {
        return;
      }
      double start = x(from);
      double end = x(to);
      double margin = 1e-9 * (first + second);
      for (double kink : kinks) {
        for (int far = 0; far <= 1; far++) {
          double before = start + far * from - kink;
          double after = end + far * to - kink;
          double cut = from + (to - from) * before / (before - after);
          if (before * after < 0 && cut > from + margin && cut < to - margin) {
            integrate(from, cut);
            integrate(cut, to);
            return;
          }
        }
      }
      kernel.quadrature(from, to, 2, this);
    }

    @Override
    public void accept(double s, double weight) {
      // Written as the least of its sides, the measure keeps the digits of a tiny s.
      double measure =
          Math.min(Math.min(first, second), Math.min(s - gap, gap + first + second - s));
      Complex value = kernel.at(x(s), s);
      re += weight * s * measure * value.re();
      im += weight * s * measure * value.im();
    }
  }
}

package org.nlpml.datafile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.formula.Inspectable;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Tabulated;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;

/** The rows of a data file as a piecewise polynomial. */
final class Interpolant implements Tabulated, Inspectable {
  /** The share of its range by which a table may fall short, as summed steps do. */
  private static final double SLACK = 1e-9;

  private final Rows rows;
  private final double[] x;
  private final double[][] re;
  private final double[][] im;
  private final double slack;
  private final double[] joints;
  private final double[] breakpoints;

  Interpolant(Rows rows, Interpolation interpolation) {
    this.rows = rows;
    x = rows.x();
    re = interpolation.pieces(x, rows.re());
    im = interpolation.pieces(x, rows.im());
    slack = SLACK * (x[x.length - 1] - x[0]);
    double peak =
        DoubleStream.concat(Arrays.stream(rows.re()), Arrays.stream(rows.im()))
            .map(Math::abs)
            .max()
            .orElseThrow();
    int order =
        switch (interpolation) {
          case CUBIC -> 3;
          case LINEAR -> 1;
          case STEPS -> 0;
        };
    joints =
        IntStream.range(1, x.length - 1)
            .filter(i -> Math.max(jump(re, i, order), jump(im, i, order)) > 1e-15 * peak)
            .mapToDouble(i -> x[i])
            .toArray();
    breakpoints = interpolation == Interpolation.CUBIC ? new double[0] : joints;
  }

  /** What the change of the leading term at a point amounts to over the wider interval there. */
  private double jump(double[][] pieces, int i, int order) {
    double left = x[i] - x[i - 1];
    double right = x[i + 1] - x[i];
    double wider = Math.max(left, right);
    return Math.abs(
        pieces[i][order] * Math.pow(wider / right, order)
            - pieces[i - 1][order] * Math.pow(wider / left, order));
  }

  @Override
  public Complex at(double point) {
    int last = x.length - 1;
    // Within the slack the end pieces go on, so that it leaves no kink in the domain.
    double at = point < x[0] - slack ? x[0] : point > x[last] + slack ? x[last] : point;
    int found = Arrays.binarySearch(x, at + 0.0);
    int i = Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
    double t = (at - x[i]) / (x[i + 1] - x[i]);
    return Complex.of(horner(re[i], t), horner(im[i], t));
  }

  private static double horner(double[] c, double t) {
    return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
  }

  @Override
  public Complex continued(Complex z) {
    return at(z.re());
  }

  @Override
  public double[] points() {
    return x.clone();
  }

  @Override
  public double[] breakpoints() {
    return breakpoints.clone();
  }

  @Override
  public double[] joints() {
    return joints.clone();
  }

  @Override
  public boolean isReal() {
    return Arrays.stream(rows.im()).allMatch(part -> part == 0);
  }

  @Override
  public void requireCover(double from, double to) {
    int last = x.length - 1;
    boolean starts = x[0] <= from + slack;
    if (!starts || x[last] < to - slack) {
      throw mistake(
          starts ? last : 0,
          "the data run from "
              + Numbers.exact(x[0])
              + " to "
              + Numbers.exact(x[last])
              + ", and must cover "
              + Numbers.exact(from)
              + " to "
              + Numbers.exact(to)
              + "; add rows, or check the first column and its unit");
    }
  }

  @Override
  public InputException mistake(int index, String cause) {
    return rows.mistake(index, cause);
  }

  /** A piece can hide nothing from a point inside it. */
  @Override
  public double[] probes(double from, double to, double spacing) {
    return IntStream.range(1, x.length)
        .filter(i -> x[i] - x[i - 1] < 2 * spacing)
        .mapToDouble(i -> x[i - 1] + 0.4859 * (x[i] - x[i - 1]))
        .filter(point -> point > from && point < to)
        .toArray();
  }
}

package org.nlpml.datafile;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.formula.Inspectable;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Tabulated;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;

/** The rows of a data file as a piecewise polynomial. */
final class Interpolant implements Tabulated, Inspectable {
  /** The share of its range by which a table may fall short, as summed steps do. */
  private static final double SLACK = 1e-9;

  /** Between rows a smooth peak rises by an eighth of the spread of the four around it. */
  private static final double SWING = 0.5;

  /** A swing below this share of the largest value is harmless. */
  private static final double HARMLESS = 5e-3;

  private final Rows rows;
  private final double[] x;
  private final double[][] re;
  private final double[][] im;
  private final double slack;
  private final double[] joints;
  private final double[] breakpoints;
  private double rounding;

  Interpolant(Rows rows, Interpolation interpolation) {
    this.rows = rows;
    List<double[][]> runs = new ArrayList<>();
    for (double[][] run : rows.runs()) {
      Optional<RoundedRows> rounded =
          interpolation == Interpolation.CUBIC ? RoundedRows.of(run) : Optional.empty();
      runs.add(rounded.map(RoundedRows::knots).orElse(run));
      rounding = Math.max(rounding, rounded.map(RoundedRows::share).orElse(0.0));
    }
    x = runs.stream().flatMapToDouble(run -> Arrays.stream(run[0])).distinct().toArray();
    re =
        runs.stream()
            .flatMap(run -> Stream.of(interpolation.pieces(run[0], run[1])))
            .toArray(double[][]::new);
    im =
        runs.stream()
            .flatMap(run -> Stream.of(interpolation.pieces(run[0], run[2])))
            .toArray(double[][]::new);
    Set<Double> jumps = runs.stream().skip(1).map(run -> run[0][0]).collect(Collectors.toSet());
    slack = SLACK * (x[x.length - 1] - x[0]);
    double peak =
        DoubleStream.concat(Arrays.stream(rows.re()), Arrays.stream(rows.im()))
            .map(Math::abs)
            .max()
            .orElseThrow();
    int order = interpolation.degree();
    joints =
        IntStream.range(1, x.length - 1)
            .filter(
                i ->
                    jumps.contains(x[i])
                        || Math.max(jump(re, i, order), jump(im, i, order)) > 1e-15 * peak)
            .mapToDouble(i -> x[i])
            .toArray();
    breakpoints = Arrays.stream(joints).filter(at -> order < 3 || jumps.contains(at)).toArray();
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
    return Complex.of(Interpolation.value(re[i], t), Interpolation.value(im[i], t));
  }

  /** What puts the function at risk on an interval. */
  List<Advice> doubts(String file, double from, double to) {
    List<Advice> doubts = new ArrayList<>();
    if (rounding > 0) {
      doubts.add(FileCause.ROUNDED.with(file, rounding));
    }
    int[] used =
        IntStream.range(0, re.length)
            .filter(i -> x[i + 1] > from + slack && x[i] < to - slack)
            .toArray();
    double worst =
        HARMLESS
            * Arrays.stream(used)
                .mapToDouble(i -> Math.max(at(x[i]).abs(), at(x[i + 1]).abs()))
                .max()
                .orElse(0);
    Advice swing = null;
    for (double[][] part : List.of(re, im)) {
      for (int i : used) {
        DoubleSummaryStatistics around = endsOf(part, i - 1, i + 1);
        DoubleSummaryStatistics own = endsOf(part, i, i);
        for (double t = 0.125; t < 1; t += 0.125) {
          double value = Interpolation.value(part[i], t);
          double excess = Math.max(value - own.getMax(), own.getMin() - value);
          if (excess > Math.max(worst, SWING * (around.getMax() - around.getMin()))) {
            worst = excess;
            swing =
                FileCause.OVERSHOOT.with(
                    file,
                    value,
                    x[i] + t * (x[i + 1] - x[i]),
                    part[i][0],
                    Interpolation.value(part[i], 1));
          }
        }
      }
    }
    Optional.ofNullable(swing).ifPresent(doubts::add);
    return doubts;
  }

  /** The values at the ends of some pieces. */
  private static DoubleSummaryStatistics endsOf(double[][] pieces, int first, int last) {
    return Arrays.stream(pieces, Math.max(0, first), Math.min(pieces.length, last + 1))
        .flatMapToDouble(piece -> DoubleStream.of(piece[0], Interpolation.value(piece, 1)))
        .summaryStatistics();
  }

  @Override
  public Complex continued(Complex z) {
    return at(z.re());
  }

  @Override
  public double[] points() {
    return Arrays.stream(rows.x()).distinct().toArray();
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
      throw rows.mistake(
          starts ? rows.x().length - 1 : 0,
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
    return rows.mistake(Doubles.indexOf(rows.x(), points()[index]), cause);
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

package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.formula.Spelling;
import org.nlpml.report.chart.Axis;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Style;
import org.nlpml.report.chart.Trace;
import org.nlpml.report.chart.Trace.Point;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.Symbols;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** One entry of {@code guides}: a slope, or a formula that the data should follow. */
final class Guide {
  /** The share by which two slopes may differ and look alike. */
  private static final double SAME_SLOPE = 0.1;

  private final Optional<Quantity> formula;
  private final double slope;
  private final boolean scaled;
  private final Optional<Label> label;
  private final Optional<String> of;
  private final Style style;

  private Guide(
      Node node, int index, Collection<String> names, List<String> quantities, Symbols symbols) {
    node.allowOnly(List.of("slope", "formula", "scaled", "label", "of"));
    if (node.get("slope").isPresent() == node.get("formula").isPresent()) {
      throw node.error("a guide has either a slope or a formula");
    }
    formula = node.get("formula").map(text -> new Quantity(text.expression(names), symbols));
    slope = node.get("slope").map(Node::number).orElse(0.0);
    scaled = node.get("scaled").map(Node::flag).orElse(false);
    label = node.get("label").map(text -> Label.tex(text.text()));
    of = of(node, quantities);
    style = new Style(Style.INK, Style.Line.nthGuide(index), -1);
  }

  /** The quantity that an entry is meant for alone, if it names one. */
  static Optional<String> of(Node node, List<String> quantities) {
    Optional<String> of = node.get("of").map(text -> text.text().strip());
    if (of.isPresent() && !quantities.contains(of.get())) {
      throw node.require("of")
          .error("is not drawn in this figure; " + Spelling.hint(of.get(), quantities));
    }
    return of;
  }

  /** Reads a figure's guides, whose formulas may use the names, and {@code of} the quantities. */
  static List<Guide> read(
      Node figure, Collection<String> names, List<String> quantities, Symbols symbols) {
    List<Node> nodes = figure.get("guides").map(Node::oneOrMore).orElse(List.of());
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> new Guide(nodes.get(i), i, names, quantities, symbols))
        .toList();
  }

  boolean isFor(String quantity) {
    return of.map(quantity::equals).orElse(true);
  }

  boolean isOnlyFor(String quantity) {
    return of.equals(Optional.of(quantity));
  }

  boolean isScaled() {
    return scaled;
  }

  /** Empty for a slope. */
  Optional<Quantity> formula() {
    return formula;
  }

  /** The formula's values beside one series, which has a point for each. */
  Trace beside(List<Point> data, double[] values, boolean framed) {
    double factor = scaled ? commonRatio(data, values) : 1;
    List<Point> points =
        IntStream.range(0, values.length)
            .mapToObj(i -> new Point(data.get(i).x(), factor * values[i]))
            .toList();
    Label text =
        Label.plain(scaled ? "∝ " : "")
            .plus(formula.orElseThrow().symbols().formula(formula.orElseThrow().toString()));
    return new Trace(label.orElse(text), points, style, framed);
  }

  /**
   * The ratio of data to formula where it is steadiest, so that neither an error floor nor a
   * plateau pulls the guide away from the part that follows it.
   */
  private static double commonRatio(List<Point> data, double[] values) {
    double[] ratios =
        IntStream.range(0, values.length)
            .mapToDouble(i -> data.get(i).y() / values[i])
            .filter(ratio -> Double.isFinite(ratio) && ratio != 0)
            .sorted()
            .toArray();
    int span = Math.max(1, ratios.length / 4);
    double best = ratios.length == 0 ? Double.NaN : ratios[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + span < ratios.length; i++) {
      double spread = Math.abs(Math.log(ratios[i + span] / ratios[i]));
      if (spread < least) {
        least = spread;
        best = ratios[i + span / 2];
      }
    }
    return best;
  }

  /**
   * A straight line of this slope, just below the lowest of the series that follow it best. Of
   * each, the half with the least y counts.
   */
  Optional<Trace> below(List<List<Point>> series, Axis x, Axis y, Label variable) {
    DoubleUnaryOperator alongX = value -> x.log() ? Math.log(value) : value;
    ToDoubleFunction<Point> intercept =
        point ->
            (y.log() ? Math.log(point.y()) : point.y()) - slope * alongX.applyAsDouble(point.x());
    List<List<Point>> halves =
        series.stream()
            .map(points -> lowerHalf(points, x, y))
            .filter(points -> spread(points, Point::x) > 0)
            .toList();
    ToDoubleFunction<List<Point>> misfit =
        points ->
            spread(points, intercept) / spread(points, point -> alongX.applyAsDouble(point.x()));
    double allowed =
        halves.stream().mapToDouble(misfit).min().orElse(0) + SAME_SLOPE * Math.abs(slope);
    Optional<List<Point>> lowest =
        halves.stream()
            .filter(points -> misfit.applyAsDouble(points) <= allowed)
            .min(Comparator.comparingDouble(points -> least(points, intercept)));
    if (lowest.isEmpty()) {
      return Optional.empty();
    }
    double offset = least(lowest.get(), intercept);
    List<Point> ends = new ArrayList<>();
    for (double end :
        List.of(least(lowest.get(), Point::x), -least(lowest.get(), point -> -point.x()))) {
      double height = offset + slope * alongX.applyAsDouble(end);
      ends.add(new Point(end, y.log() ? 0.5 * Math.exp(height) : height));
    }
    String power = Numbers.rounded(slope, 4);
    Label text =
        x.log() && y.log() && variable.text().length() == 1
            ? Label.tex("$O$(")
                .plus(variable)
                .plus(Label.tex(slope == 1 ? ")" : "$^{" + power + "}$)"))
            : Label.plain("slope " + power.replace('-', '−'));
    return Optional.of(new Trace(label.orElse(text), ends, style, true));
  }

  private static List<Point> lowerHalf(List<Point> points, Axis x, Axis y) {
    return points.stream()
        .filter(point -> x.shows(point.x()) && y.shows(point.y()))
        .sorted(Comparator.comparingDouble(Point::y))
        .limit(points.size() / 2 + 1)
        .toList();
  }

  private static double spread(List<Point> points, ToDoubleFunction<Point> value) {
    return points.isEmpty()
        ? 0
        : -least(points, point -> -value.applyAsDouble(point)) - least(points, value);
  }

  private static double least(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).min().orElseThrow();
  }
}

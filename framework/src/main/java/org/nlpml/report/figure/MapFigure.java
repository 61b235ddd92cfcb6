package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Axis;
import org.nlpml.report.chart.HeatMap;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Style;
import org.nlpml.report.chart.Trace;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.Node;

/**
 * A stored field as heat maps, with a panel for each case and part. The cases share a colour scale.
 */
public final class MapFigure implements Figure {
  private static final int MOST_CASES = 12;

  /** How far below each case's peak a logarithmic scale reaches. */
  private static final double DEPTH = 1e-3;

  private final Layout layout;
  private final Plot plot;
  private final List<Part> parts;
  private final AxisSettings colours;
  private final boolean layers;
  private final Section section;

  private record Shown(Label title, Samples field, OptionalDouble layer) {
    double[] points(int axis) {
      return field.points(field.axes().get(axis));
    }

    /** Where the domain ends along an axis; time has no layer. */
    double edge(int axis) {
      return field.axes().get(axis).equals(Samples.TIME)
          ? Double.MAX_VALUE
          : layer.orElse(Double.MAX_VALUE);
    }
  }

  /**
   * Reads a figure that has a {@code plot}: as maps if that is a whole field, and else as curves.
   */
  public static Figure orCurves(Node node, Vocabulary vocabulary) {
    Glossary glossary = vocabulary.table().glossary();
    return glossary
        .plot(node.require("plot").text().strip().toLowerCase(Locale.ROOT))
        .filter(plot -> plot.field() && !Section.leavesALine(node, plot))
        .<Figure>map(plot -> new MapFigure(node, vocabulary, plot))
        .orElseGet(() -> new CurveFigure(node, vocabulary));
  }

  private MapFigure(Node node, Vocabulary vocabulary, Plot plot) {
    this.plot = plot;
    layout =
        new Layout(
            node,
            vocabulary,
            "plot",
            "parts",
            "layers",
            "cut",
            "slice",
            "zlabel",
            "zscale",
            "zrange");
    for (String key : List.of("guides", "xscale", "yscale")) {
      if (node.get(key).isPresent()) {
        throw node.require(key)
            .error(
                "does not apply to a map, whose colours take zscale and zrange; remove it, or add a"
                    + " cut");
      }
    }
    colours = new AxisSettings(node, "z");
    section = Section.ofMaps(node, plot);
    List<Part> declared = Part.declaredIn(node);
    parts =
        !declared.isEmpty()
            ? declared
            : plot.log() || colours.isLog(false) ? List.of(Part.ABS) : List.of(Part.RE, Part.ABS);
    layers = node.get("layers").map(Node::flag).orElse(true);
  }

  @Override
  public Drawing draw(Table table, Function<Row, Map<String, Samples>> load) {
    Set<String> notes = new LinkedHashSet<>();
    List<Shown> shown = new ArrayList<>();
    for (Group group : layout.panels(table, notes)) {
      for (Group each : layout.series.eachCase(group.rows().stream().filter(Row::isOk).toList())) {
        if (shown.size() >= MOST_CASES) {
          notes.add("Only its first " + MOST_CASES + " cases are drawn; choose with where.");
          break;
        }
        Row row = each.rows().get(0);
        Samples field = load.apply(row).get(plot.name());
        if (field == null) {
          notes.add("Some of its cases have no field '" + plot.name() + "'.");
        } else {
          OptionalDouble edge = table.glossary().edgeOf(row);
          for (Section.View view : section.of(field, plot.log(), edge)) {
            shown.add(
                new Shown(
                    Label.join(", ", List.of(group.label(), each.label(), view.label())),
                    Resampling.forMap(view.field(), plot.log(), edge),
                    edge));
          }
        }
      }
    }
    List<Axis> bars = parts.stream().map(part -> bar(part, shown)).toList();
    List<Panel> panels = new ArrayList<>();
    for (Shown each : shown) {
      for (int p = 0; p < parts.size(); p++) {
        panels.add(panel(each, parts.get(p), bars.get(p)));
      }
    }
    return new Drawing(panels, Layout.columns(parts.size(), shown.size()), notes);
  }

  private Axis bar(Part part, List<Shown> shown) {
    Label name = Label.tex(plot.ordinate());
    Axis asked = colours.axis(plot.log() ? name : part.of(name), plot.log());
    DoubleSummaryStatistics peaks =
        shown.stream()
            .mapToDouble(each -> peak(each, part))
            .filter(peak -> peak > 0)
            .summaryStatistics();
    double top =
        Double.isFinite(asked.max())
            ? asked.max()
            : Math.max(peaks.getCount() == 0 ? 1 : peaks.getMax(), 2 * asked.min());
    double bottom =
        asked.log() ? DEPTH * Math.min(top, peaks.getMin()) : part == Part.ABS ? 0 : -top;
    return between(asked, Math.min(bottom, top - 1e-3 * Math.abs(top)), top);
  }

  /** The largest modulus that is in view. */
  private double peak(Shown shown, Part part) {
    double[] x = shown.points(0);
    double[] y = shown.points(1);
    Axis across = axis(0, shown);
    Axis up = axis(1, shown);
    return IntStream.range(0, x.length * y.length)
        .filter(i -> holds(across, x[i % x.length]) && holds(up, y[i / x.length]))
        .mapToDouble(i -> Math.abs(part.of(shown.field, i)))
        .max()
        .orElse(0);
  }

  private static boolean holds(Axis axis, double value) {
    return value >= axis.min() && value <= axis.max();
  }

  private Axis axis(int axis, Shown shown) {
    double[] points = shown.points(axis);
    double end = layers ? Double.MAX_VALUE : shown.edge(axis);
    return between(
        (axis == 0 ? layout.x : layout.y)
            .axis(Label.tex("$" + shown.field.axes().get(axis) + "$"), false),
        Math.max(-end, points[0]),
        Math.min(end, points[points.length - 1]));
  }

  /** An axis with its open ends closed. An end that was asked for keeps some width beside it. */
  private static Axis between(Axis asked, double low, double high) {
    double min =
        Double.isFinite(asked.min())
            ? asked.min()
            : low < asked.max() ? low : asked.max() - (high - low) - 1;
    double max =
        Double.isFinite(asked.max()) ? asked.max() : high > min ? high : min + (high - low);
    return new Axis(asked.label(), asked.log(), min, max, List.of());
  }

  private Panel panel(Shown shown, Part part, Axis bar) {
    Samples field = shown.field;
    HeatMap map =
        new HeatMap(
            extent(shown.points(0)),
            extent(shown.points(1)),
            i -> part.of(field, i),
            bar,
            part != Part.ABS && !bar.log());
    double edge = Math.max(shown.edge(0), shown.edge(1));
    List<Trace.Point> square =
        Stream.of(0, 1, 2, 3, 0)
            .map(
                corner ->
                    new Trace.Point(corner % 3 == 0 ? -edge : edge, corner < 2 ? -edge : edge))
            .toList();
    // Dark dashes on a white line show on any colour.
    List<Trace> outline =
        !layers || -shown.points(0)[0] < edge * (1 + 1e-9)
            ? List.of()
            : Stream.of(
                    new Style(0xFFFFFF, Style.Line.SOLID, -1),
                    new Style(Style.INK, Style.Line.THIRD_GUIDE, -1))
                .map(style -> new Trace(Label.EMPTY, square, style, false))
                .toList();
    return new Panel(
        shown.title,
        axis(0, shown),
        axis(1, shown),
        outline,
        List.of(),
        List.of(),
        Optional.of(map));
  }

  private static HeatMap.Extent extent(double[] grid) {
    return new HeatMap.Extent(grid[0], grid[grid.length - 1], grid.length);
  }
}

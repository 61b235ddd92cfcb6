package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/**
 * A stored field as heat maps, with a panel for each case and part. The cases share a colour scale.
 */
public final class MapFigure implements Figure {
  private static final int MOST_CASES = 12;

  /** How far below each case's peak a logarithmic scale reaches. */
  private static final double DEPTH = 1e-3;

  private static final int MOST_FRAMES = 60;

  /** A spreading wave fades, so the colours of frames may end this far below the peak. */
  private static final double FADING = 0.2;

  private final Layout layout;
  private final Plot plot;
  private final List<Part> declaredParts;
  private final AxisSettings colours;
  private final Optional<Boolean> layers;
  private final boolean animated;
  private final Section section;

  /** A case's field, with what it has stored of its medium. */
  private record Stored(
      Label title, Samples field, Outlines medium, OptionalDouble layer, boolean layers) {}

  private record Shown(Label title, Samples field, HeatMap.Geometry geometry, Stored of) {
    boolean inTime() {
      return field.has(Samples.TIME);
    }

    double[] points(int axis) {
      return field.points(field.axes().get(axis));
    }

    /** Where the domain ends along an axis; time has no layer. */
    double edge(int axis) {
      return field.axes().get(axis).equals(Samples.TIME)
          ? Double.MAX_VALUE
          : of.layer.orElse(Double.MAX_VALUE);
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
            "animate",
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
    declaredParts = Part.declaredIn(node);
    layers = node.get("layers").map(Node::flag);
    animated = node.get("animate").map(Node::flag).orElse(false);
    if (animated && !section.free().contains(Samples.TIME)) {
      throw node.require("animate")
          .error(
              plot.axes().contains(Samples.TIME)
                  ? "an animation runs through t, so remove t from the slice"
                  : "only a field in time can be animated; remove the key");
    }
  }

  @Override
  public Drawing draw(Table table, Function<Row, Map<String, Samples>> load) {
    Set<String> notes = new LinkedHashSet<>();
    List<Stored> cases = new ArrayList<>();
    List<Shown> shown = new ArrayList<>();
    for (Group group : layout.panels(table, notes)) {
      for (Group each : layout.series.eachCase(group.rows().stream().filter(Row::isOk).toList())) {
        if (shown.size() >= MOST_CASES) {
          notes.add(
              "Only its first "
                  + Numbers.count(cases.size(), "case")
                  + " can be drawn; choose with where.");
          break;
        }
        Row row = each.rows().get(0);
        Map<String, Samples> all = load.apply(row);
        Samples field = all.get(plot.name());
        if (field == null) {
          notes.add("Some of its cases have no field '" + plot.name() + "'.");
          continue;
        }
        // Beyond the square lies only the scattered part of the field.
        boolean incident =
            Stream.concat(row.numbers().keySet().stream(), row.labels().keySet().stream())
                .anyMatch(key -> key.startsWith("incident"));
        cases.add(
            new Stored(
                Label.join(", ", List.of(group.label(), each.label())),
                field,
                new Outlines(all),
                table.glossary().edgeOf(row),
                layers.orElse(!incident)));
        shown.addAll(views(cases.get(cases.size() - 1), section).toList());
      }
    }
    if (shown.removeIf(each -> each.points(1).length < 2)) {
      notes.add("A map over t needs two frames or more; draw one with cut.");
    }
    List<Part> parts =
        !declaredParts.isEmpty()
            ? declaredParts
            : plot.log() || colours.isLog(false)
                ? List.of(Part.ABS)
                : cases.stream().anyMatch(each -> Part.isComplex(each.field))
                    ? List.of(Part.RE, isMedium() ? Part.IM : Part.ABS)
                    : List.of(Part.RE);
    List<Axis> bars = parts.stream().map(part -> bar(part, shown, notes)).toList();
    List<Supplier<List<Panel>>> frames = new ArrayList<>();
    double[] times =
        animated && !shown.isEmpty() ? cases.get(0).field.points(Samples.TIME) : new double[0];
    for (int n = 0; n < times.length; n += 1 + (times.length - 1) / MOST_FRAMES) {
      Section moment = section.at(times[n]);
      frames.add(
          () -> panels(cases.stream().flatMap(each -> views(each, moment)).toList(), parts, bars));
    }
    return new Drawing(
        panels(shown, parts, bars), Layout.columns(parts.size(), shown.size()), notes, frames);
  }

  private boolean isMedium() {
    return plot.name().equals(Plot.DENSITY) || plot.name().equals(Plot.STIFFNESS);
  }

  private Stream<Shown> views(Stored stored, Section where) {
    // Cubics would ring at a kink or a jump.
    boolean rough = plot.log() || isMedium();
    return where.of(stored.field, rough, stored.layer).stream()
        .map(
            view ->
                new Shown(
                    Label.join(", ", List.of(stored.title, view.label())),
                    Resampling.forMap(view.field(), rough, stored.layer),
                    stored.medium.in(view),
                    stored));
  }

  private List<Panel> panels(List<Shown> shown, List<Part> parts, List<Axis> bars) {
    return shown.stream()
        .flatMap(
            each ->
                IntStream.range(0, parts.size())
                    .mapToObj(p -> panel(each, parts.get(p), bars.get(p))))
        .toList();
  }

  private Axis bar(Part part, List<Shown> shown, Set<String> notes) {
    Label name = Label.tex(plot.ordinate());
    Axis asked =
        colours.axis(
            plot.log()
                ? name
                : part.of(
                    name,
                    shown.stream()
                        .allMatch(
                            each ->
                                each.field.isReal()
                                    || (isMedium() && !Part.isComplex(each.field)))),
            plot.log());
    double[] peaks =
        shown.stream()
            .mapToDouble(each -> peak(each, part))
            .filter(peak -> peak > 0)
            .sorted()
            .toArray();
    double peak = peaks.length == 0 ? 1 : peaks[peaks.length - 1];
    double top = Double.isFinite(asked.max()) ? asked.max() : Math.max(peak, 2 * asked.min());
    if (peaks.length > 2
        && top == peak
        && !asked.log()
        && shown.stream().allMatch(each -> each.of.field.has(Samples.TIME) && !each.inTime())
        && peaks[peaks.length / 2] < peak / 2) {
      top = Math.max(FADING * peak, peaks[peaks.length / 2]);
      notes.add(
          "The colours end at "
              + Numbers.brief(top)
              + ", below the peak of "
              + Numbers.brief(peak)
              + "; zrange sets them.");
    }
    boolean signed =
        part != Part.ABS
            && !(isMedium()
                && shown.stream()
                    .allMatch(
                        each ->
                            IntStream.range(0, each.field.re().length)
                                .allMatch(i -> part.of(each.field, i) >= 0)));
    double bottom =
        asked.log() ? DEPTH * Math.min(top, peaks.length == 0 ? top : peaks[0]) : signed ? -top : 0;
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
    double end = shown.of.layers ? Double.MAX_VALUE : shown.edge(axis);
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
    if (field.isCurve()) { // A frame of a line in time.
      return new Panel(
          shown.title,
          axis(0, shown),
          bar,
          List.of(
              new Trace(
                  Label.EMPTY,
                  part.of(field),
                  new Style(Style.colour(0, 1), Style.Line.SOLID, -1),
                  true)),
          List.of(),
          List.of());
    }
    HeatMap map =
        new HeatMap(
            extent(shown.points(0)),
            extent(shown.points(1)),
            i -> part.of(field, i),
            bar,
            part != Part.ABS && !bar.log() && bar.min() < 0,
            !shown.inTime(),
            shown.geometry);
    double edge = shown.edge(0);
    double[] y =
        shown.inTime()
            ? new double[] {2 * shown.points(1)[0] - map.y().last(), 2 * map.y().last()}
            : new double[] {-edge, edge};
    List<Trace.Point> square =
        Stream.of(0, 1, 2, 3, 0)
            .map(corner -> new Trace.Point(corner % 3 == 0 ? -edge : edge, y[corner / 2]))
            .toList();
    // Dark dashes on a white line show on any colour.
    List<Trace> outline =
        !shown.of.layers || -shown.points(0)[0] < edge * (1 + 1e-9)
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
        Optional.of(map),
        List.of());
  }

  private static HeatMap.Extent extent(double[] grid) {
    return new HeatMap.Extent(grid[0], grid[grid.length - 1], grid.length);
  }
}

package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Axis;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Style;
import org.nlpml.report.chart.Trace;
import org.nlpml.report.chart.Trace.Point;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.Node;

/** Columns against a column, with a point for each case. */
public final class ColumnFigure implements Figure {
  private final Glossary glossary;
  private final Layout layout;
  private final Abscissa x;
  private final List<Quantity> ys;
  private final boolean overlay;
  private final List<Guide> guides;
  private final List<Points> measured;

  public ColumnFigure(Node node, Vocabulary vocabulary) {
    glossary = vocabulary.table().glossary();
    layout = new Layout(node, vocabulary, "x", "y", "overlay", "points", "plot", "curves");
    x = Abscissa.read(node.require("x"), vocabulary, layout);
    ys = vocabulary.quantities(node.require("y"));
    measured = Points.read(node, ys.stream().map(Quantity::toString).toList());
    overlay = node.get("overlay").map(Node::flag).orElse(false);
    guides =
        Guide.read(
            node,
            vocabulary.numbers(),
            ys.stream().map(Quantity::toString).toList(),
            vocabulary.symbols());
  }

  @Override
  public Drawing draw(Table table, Function<Row, Map<String, Samples>> curves) {
    Set<String> notes = new LinkedHashSet<>();
    List<Group> groups = layout.panels(table, notes);
    List<Row> rows = groups.stream().flatMap(group -> group.rows().stream()).toList();
    Abscissa.Placed placed = x.place(rows, guides.stream().anyMatch(g -> g.formula().isEmpty()));
    List<List<Group>> series = groups.stream().map(group -> x.series(group.rows())).toList();
    Palette palette = new Palette(series);
    List<List<Quantity>> sets = overlay ? List.of(ys) : ys.stream().map(List::of).toList();
    List<Axis> axes = sets.stream().map(set -> ordinate(set, rows, placed, notes)).toList();
    List<Panel> panels = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      for (int s = 0; s < sets.size(); s++) {
        List<Trace> traces = traces(sets.get(s), series.get(g), palette, placed, axes.get(s));
        traces.addAll(
            Points.traces(
                measured, sets.get(s).stream().map(Quantity::toString).toList(), Part.RE, notes));
        panels.add(
            new Panel(
                groups.get(g).label(), placed.axis(), axes.get(s), traces, List.of(), List.of()));
      }
    }
    return new Drawing(panels, Layout.columns(sets.size(), groups.size()), notes);
  }

  private Axis ordinate(
      List<Quantity> set, List<Row> rows, Abscissa.Placed placed, Set<String> notes) {
    double[] values =
        set.stream()
            .flatMapToDouble(y -> rows.stream().mapToDouble(y::in))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    boolean errors = set.stream().allMatch(y -> glossary.has(y.toString(), Column.Role.ERROR));
    boolean wide = values.length > 0 && values[0] > 0 && values[values.length - 1] > 50 * values[0];
    boolean sloped = guides.stream().anyMatch(guide -> guide.formula().isEmpty());
    Label label =
        set.size() > 1 && errors
            ? Label.plain("relative error")
            : Label.join(", ", set.stream().map(Quantity::label).toList());
    Axis axis = layout.y.axis(label, errors || wide || sloped);
    for (Quantity y : set) {
      long hidden =
          rows.stream()
              .filter(
                  row ->
                      row.isOk() && !(axis.shows(y.in(row)) && placed.axis().shows(placed.of(row))))
              .count();
      if (hidden > 0) {
        notes.add(
            y
                + " lacks "
                + hidden
                + " of its points: a cell is empty, or not positive on a log axis.");
      }
    }
    return axis;
  }

  private List<Trace> traces(
      List<Quantity> set, List<Group> series, Palette palette, Abscissa.Placed placed, Axis axis) {
    List<Trace> traces = new ArrayList<>();
    Set<Trace> guideLines = new LinkedHashSet<>();
    Map<Guide, List<List<Point>>> sloped = new LinkedHashMap<>();
    for (int q = 0; q < set.size(); q++) {
      Quantity y = set.get(q);
      for (int s = 0; s < series.size(); s++) {
        Group group = series.get(s);
        List<Row> rows =
            group.rows().stream()
                .filter(row -> row.isOk() && !Double.isNaN(placed.of(row)))
                .sorted(Comparator.comparingDouble(placed::of))
                .toList();
        List<Point> points =
            rows.stream().map(row -> new Point(placed.of(row), y.in(row))).toList();
        // A line through words, or through an x that repeats, would mean nothing.
        boolean joined =
            placed.axis().words().isEmpty()
                && points.stream().map(Point::x).distinct().count() == points.size();
        boolean byQuantity = group.label().isEmpty();
        Style style =
            new Style(
                byQuantity ? Style.colour(q, set.size()) : palette.colour(series, s),
                joined ? Style.Line.nth(q) : Style.Line.NONE,
                byQuantity ? q : palette.index(series, s) + (joined ? 0 : q));
        Label label =
            Label.join(", ", List.of(set.size() > 1 ? y.label() : Label.EMPTY, group.label()));
        traces.add(new Trace(label, points, style, true));
        for (Guide guide : guides) {
          if (guide.isFor(y.toString()) && guide.formula().isPresent()) {
            double[] values = rows.stream().mapToDouble(guide.formula().get()::in).toArray();
            guideLines.add(guide.beside(points, values, !guide.isScaled()));
          } else if (guide.isFor(y.toString())) {
            sloped.computeIfAbsent(guide, unused -> new ArrayList<>()).add(points);
          }
        }
      }
    }
    sloped.forEach(
        (guide, data) ->
            guide.below(data, placed.axis(), axis, x.label()).ifPresent(guideLines::add));
    traces.addAll(guideLines);
    return traces;
  }
}

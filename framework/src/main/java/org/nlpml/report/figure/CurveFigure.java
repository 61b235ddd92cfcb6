package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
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
import org.nlpml.report.query.Symbols;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.spi.Formula;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** Stored curves, with a line for each case: solutions, errors, dispersion, or a measure's own. */
public final class CurveFigure implements Figure {
  private static final String SOLUTION = Plot.SOLUTION;
  private static final String REFERENCE = Plot.REFERENCE;
  private static final int MOST_CASES = 12;

  private final Layout layout;
  private final List<String> names;
  private final Symbols symbols;
  private final Glossary glossary;

  /** How the model draws these curves; empty for a measure's, or a mixture. */
  private final Optional<Plot> plot;

  private final List<Part> declaredParts;
  private final Optional<Section> cut;
  private final boolean layers;
  private final List<Guide> guides;
  private final List<Points> measured;

  /** A curve, with its place in a field if a cut has several. */
  private record Line(String name, Label place, Samples curve) {
    List<Object> identity() {
      return List.of(name, place);
    }
  }

  public CurveFigure(Node node, Vocabulary vocabulary) {
    symbols = vocabulary.symbols();
    layout =
        new Layout(node, vocabulary, "plot", "curves", "parts", "layers", "cut", "slice", "points");
    names = readNames(node, vocabulary.table());
    glossary = vocabulary.table().glossary();
    plot =
        names.contains(SOLUTION) || names.contains(REFERENCE)
            ? glossary.plot(SOLUTION)
            : glossary.plot(names.get(0)).filter(only -> names.size() == 1);
    measured = Points.read(node, names);
    declaredParts = Part.declaredIn(node);
    cut =
        Section.ofCurves(
            node, names.stream().flatMap(name -> glossary.plot(name).stream()).toList());
    layers =
        node.get("layers")
            .map(Node::flag)
            .orElse(names.contains(SOLUTION) || names.contains(REFERENCE));
    Set<String> known = new LinkedHashSet<>(vocabulary.numbers());
    known.add("x");
    guides = Guide.read(node, known, names, vocabulary.symbols());
  }

  private static List<String> readNames(Node node, Table table) {
    Optional<Node> curves = node.get("curves");
    if (curves.isEmpty()) {
      String plot =
          node.require("plot")
              .choice(
                  table.glossary().plots().stream()
                      .map(Plot::name)
                      .filter(name -> !name.equals(REFERENCE))
                      .toList());
      return plot.equals(SOLUTION) ? List.of(REFERENCE, SOLUTION) : List.of(plot);
    }
    if (node.get("plot").isPresent() || curves.get().oneOrMore().isEmpty()) {
      throw curves.get().error("give either plot, or at least one name under curves");
    }
    return curves.get().oneOrMore().stream()
        .map(name -> name.choice(table.curveNames()))
        .sorted(Comparator.comparing(name -> !name.equals(REFERENCE)))
        .toList();
  }

  @Override
  public Drawing draw(Table table, Function<Row, Map<String, Samples>> load) {
    Set<String> notes = new LinkedHashSet<>();
    List<Group> groups = layout.panels(table, notes);
    List<List<Group>> cases = groups.stream().map(group -> cases(group, notes)).toList();
    Map<String, List<Line>> curves = new HashMap<>();
    Map<String, Map<String, Samples>> backdrops = new HashMap<>();
    for (List<Group> panel : cases) {
      for (Group each : panel) {
        Row row = each.rows().get(0);
        Map<String, Samples> stored = new HashMap<>(load.apply(row));
        Map<String, Samples> behind = new HashMap<>(stored);
        behind
            .keySet()
            .retainAll(
                names.contains(SOLUTION) && cut.filter(Section::runsInTime).isEmpty()
                    ? Backdrop.names(glossary)
                    : List.of());
        backdrops.put(row.id(), behind);
        stored.keySet().retainAll(names);
        List<Line> lines = new ArrayList<>();
        for (String name : names.stream().filter(stored::containsKey).toList()) {
          lines.addAll(lines(name, Objects.requireNonNull(stored.get(name)), row));
        }
        stored.keySet().retainAll(lines.stream().map(Line::name).toList());
        curves.put(row.id(), lines);
        names.stream()
            .filter(
                name -> !stored.containsKey(name) && !(name.equals(REFERENCE) && names.size() > 1))
            .forEach(name -> notes.add("Some of its cases have no curve '" + name + "'."));
      }
    }
    List<Samples> all = curves.values().stream().flatMap(List::stream).map(Line::curve).toList();
    boolean complex = all.stream().anyMatch(Part::isComplex);
    boolean real = all.stream().allMatch(Samples::isReal);
    List<Part> parts = parts(complex);
    Palette palette = new Palette(cases);
    List<Panel> panels = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      for (Part part : parts) {
        Axis x =
            layout.x.axis(
                Label.tex(
                    cut.map(Section::abscissa).or(() -> plot.map(Plot::abscissa)).orElse("$x$")),
                false);
        Axis y = layout.y.axis(ordinate(part, complex, real), plot.filter(Plot::log).isPresent());
        List<Group> shown = cases.get(g);
        List<Trace> traces = new ArrayList<>(traces(shown, curves, part, palette, x, y));
        Backdrop behind =
            Backdrop.of(
                glossary,
                shown.stream()
                    .map(each -> backdrops.getOrDefault(each.rows().get(0).id(), Map.of()))
                    .toList());
        traces.addAll(Points.traces(measured, names, part, notes));
        traces.addAll(behind.traces());
        List<Panel.Rule> rules = Marks.of(plot.map(Plot::marks).orElse(List.of()), shown, palette);
        panels.add(
            new Panel(
                groups.get(g).label(),
                x,
                aboveRounding(y, traces),
                traces,
                bands(shown),
                rules,
                Optional.empty(),
                behind.levels()));
      }
    }
    return new Drawing(panels, Layout.columns(parts.size(), groups.size()), notes);
  }

  /** A stored curve, each of a family, or a field's lines along the cut. */
  private List<Line> lines(String name, Samples stored, Row row) {
    if (stored.has(Samples.PROBE)) {
      Resampling nearest = new Resampling(false, OptionalDouble.empty());
      return Arrays.stream(stored.points(Samples.PROBE))
          .mapToObj(
              n ->
                  new Line(
                      name, probe(row, Numbers.exact(n)), nearest.along(stored, Samples.PROBE, n)))
          .toList();
    }
    List<Section.View> views =
        cut.filter(section -> !stored.isCurve())
            .map(section -> section.of(stored, name.equals(Plot.ERROR), glossary.edgeOf(row)))
            .orElse(List.of(new Section.View(Label.EMPTY, stored)));
    return views.stream()
        .filter(view -> view.field().isCurve() && view.field().x().length > 0)
        .map(
            view ->
                new Line(
                    name,
                    views.size() > 1 || stored.has(Samples.TIME) ? view.label() : Label.EMPTY,
                    view.field()))
        .toList();
  }

  /** A probe is named by its place, if the case's settings give it. */
  private static Label probe(Row row, String number) {
    List<Label> place =
        Stream.of("", ".1", ".2", ".3")
            .flatMap(
                axis -> row.number("probes." + number + axis).stream().mapToObj(Symbols::number))
            .toList();
    return place.isEmpty()
        ? Label.plain("probe " + number)
        : place.size() == 1
            ? Label.tex("$x$ = ").plus(place.get(0))
            : Label.plain("at (").plus(Label.join(", ", place)).plus(")");
  }

  private List<Group> cases(Group panel, Set<String> notes) {
    List<Row> rows = panel.rows().stream().filter(Row::isOk).toList();
    if (rows.size() > MOST_CASES) {
      notes.add(
          "A panel shows only its first " + MOST_CASES + " cases; choose with where or panels.");
    }
    return layout.series.eachCase(rows.subList(0, Math.min(rows.size(), MOST_CASES)));
  }

  private List<Part> parts(boolean complex) {
    if (!declaredParts.isEmpty()) {
      return declaredParts;
    }
    if (layout.y.isLog(false)) {
      return List.of(Part.ABS);
    }
    return complex ? List.of(Part.RE, Part.IM) : List.of(Part.RE);
  }

  private Label ordinate(Part part, boolean complex, boolean real) {
    // The legend names the other curves.
    Label first = plot.map(own -> Label.tex(own.ordinate())).orElse(symbols.formula(names.get(0)));
    boolean field = names.contains(REFERENCE) || names.contains(SOLUTION);
    return field || complex || (part != Part.RE && plot.isEmpty()) ? part.of(first, real) : first;
  }

  private List<Trace> traces(
      List<Group> cases,
      Map<String, List<Line>> curves,
      Part part,
      Palette palette,
      Axis x,
      Axis y) {
    // Sets, since cases that differ only in their method share a reference and its guides.
    Set<Trace> references = new LinkedHashSet<>();
    List<Trace> lines = new ArrayList<>();
    Set<Trace> guideLines = new LinkedHashSet<>();
    List<List<Object>> own =
        curves.values().stream()
            .flatMap(List::stream)
            .filter(line -> !line.name.equals(REFERENCE))
            .sorted(Comparator.comparing(line -> names.indexOf(line.name)))
            .map(Line::identity)
            .distinct()
            .toList();
    boolean several = names.stream().filter(name -> !name.equals(REFERENCE)).count() > 1;
    for (int c = 0; c < cases.size(); c++) {
      Row row = cases.get(c).rows().get(0);
      Label ofCase = cases.get(c).label();
      List<Line> stored = curves.getOrDefault(row.id(), List.of());
      for (Line line : stored) {
        String name = line.name;
        List<Point> points = part.of(line.curve);
        int n = own.indexOf(line.identity());
        if (n < 0) {
          references.add(
              new Trace(
                  symbols.formula(name), points, new Style(0x555555, Style.Line.BROAD, -1), true));
        } else {
          boolean named =
              several
                  || (ofCase.isEmpty()
                      && line.place.isEmpty()
                      && own.size() == 1
                      && stored.size() > 1);
          Label ofCurve =
              name.equals(SOLUTION)
                  ? symbols.declared(name).orElse(Label.plain("computed"))
                  : symbols.formula(name);
          Style style =
              new Style(
                  ofCase.isEmpty() ? Style.colour(n, own.size()) : palette.colour(cases, c),
                  Style.Line.nth(
                      own.size() > 1
                          ? (ofCase.isEmpty() && !several ? 0 : n)
                          : palette.index(cases, c)),
                  -1);
          lines.add(
              new Trace(
                  Label.join(", ", List.of(named ? ofCurve : Label.EMPTY, line.place, ofCase)),
                  points,
                  style,
                  true));
        }
        guides.stream()
            .filter(
                guide -> guide.isFor(name) && (n >= 0 || guide.isOnlyFor(name) || own.isEmpty()))
            .forEach(guide -> guide(guide, row, points, x, y).ifPresent(guideLines::add));
      }
    }
    return Stream.of(references, lines, guideLines).flatMap(Collection::stream).toList();
  }

  private static Optional<Trace> guide(Guide guide, Row row, List<Point> curve, Axis x, Axis y) {
    List<Point> points =
        curve.stream().filter(point -> point.x() >= x.min() && point.x() <= x.max()).toList();
    if (guide.formula().isEmpty()) {
      return guide.below(List.of(points), x, y, x.label());
    }
    Formula formula =
        guide.formula().get().formula().bind("x", name -> row.number(name).orElse(Double.NaN));
    double[] values =
        points.stream()
            .map(point -> formula.at(point.x()))
            .mapToDouble(value -> value.im() == 0 ? value.re() : Double.NaN)
            .toArray();
    return Optional.of(guide.beside(points, values, false));
  }

  /** Ends a log axis where a decaying curve has fallen to the rounding error of its peak. */
  private static Axis aboveRounding(Axis y, List<Trace> traces) {
    double[] heights =
        traces.stream()
            .filter(Trace::framed)
            .flatMap(trace -> trace.points().stream())
            .mapToDouble(Point::y)
            .toArray();
    double floor = 1e-16 * Math.min(y.max(), Arrays.stream(heights).max().orElse(0));
    boolean cut =
        y.log()
            && Double.isInfinite(y.min())
            && Arrays.stream(heights).anyMatch(v -> v > 0 && v < floor);
    return cut ? new Axis(y.label(), true, floor, y.max(), y.words()) : y;
  }

  /** The layers, if the cases agree on where they start. */
  private List<Panel.Band> bands(List<Group> cases) {
    double[] starts =
        cases.stream()
            .flatMapToDouble(each -> glossary.edgeOf(each.rows().get(0)).stream())
            .distinct()
            .toArray();
    if (!layers || starts.length != 1 || cut.filter(Section::runsInTime).isPresent()) {
      return List.of();
    }
    double[] inside =
        cut.map(line -> line.within(starts[0])).orElse(new double[] {-starts[0], starts[0]});
    return List.of(
        new Panel.Band(Double.NEGATIVE_INFINITY, inside[0]),
        new Panel.Band(inside[1], Double.POSITIVE_INFINITY));
  }
}

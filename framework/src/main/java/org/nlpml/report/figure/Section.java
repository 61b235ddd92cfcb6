package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.report.chart.Label;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/**
 * What a figure shows of a field: its {@code slice} or its {@code cut}. Either fixes some axes,
 * each at one value or several. A cut may run from one point of space to another.
 *
 * @param free the axes that are not fixed
 * @param ends the two ends of a slanted cut, or none
 */
record Section(Map<String, List<Double>> fixed, List<String> free, List<List<Double>> ends) {
  private static final String FORMS = "{y: 0}, {x: 0.5} or {from: [-1, -1], to: [1, 1]}";

  /** The shares of its frames at which a map shows a field by default. They give round times. */
  private static final List<Double> SNAPSHOTS = List.of(0.0, 0.2, 0.5, 1.0);

  /** A part of a field, and where it lies. */
  record View(Label label, Map<String, Double> at, Samples field) {
    View(Label label, Samples field) {
      this(label, Map.of(), field);
    }
  }

  /** The same at one time. */
  Section at(double time) {
    Map<String, List<Double>> all = new TreeMap<>(fixed);
    all.put(Samples.TIME, List.of(time));
    return new Section(all, free, ends);
  }

  static boolean leavesALine(Node figure, Plot plot) {
    return (figure.get("cut").isPresent() && figure.get("slice").isPresent())
        || ofMaps(figure, plot).free.size() < 2;
  }

  static Section ofMaps(Node figure, Plot plot) {
    return figure
        .get("slice")
        .or(() -> figure.get("cut"))
        .map(slice -> read(slice, plot.axes()))
        .orElse(new Section(Map.of(), plot.axes(), List.of()));
  }

  /** A figure of curves has a cut just if it draws fields. */
  static Optional<Section> ofCurves(Node figure, List<Plot> drawn) {
    Optional<Plot> field = drawn.stream().filter(Plot::field).findFirst();
    Optional<Node> cut = figure.get("cut").or(() -> figure.get("slice"));
    if (field.isPresent() && cut.isEmpty()) {
      throw figure.error("a field is drawn by plot, or here along a cut such as " + FORMS);
    }
    if (field.isEmpty() && cut.isPresent()) {
      throw cut.get().error("only a field of two or more axes can be cut; remove the key");
    }
    if (figure.get("cut").isPresent() && figure.get("slice").isPresent()) {
      throw cut.get().error("fix every axis in the cut, and remove the slice");
    }
    return cut.map(
        node -> {
          Section section = read(node, field.get().axes());
          if (section.free.size() != (section.ends.isEmpty() ? 1 : 0)) {
            throw node.error(
                "expected "
                    + FORMS
                    + ", leaving one line of the axes "
                    + String.join(", ", field.get().axes()));
          }
          return section;
        });
  }

  private static Section read(Node node, List<String> axes) {
    if (!node.isMap()) {
      throw node.error("expected " + FORMS);
    }
    boolean slanted = node.get("from").isPresent() || node.get("to").isPresent();
    List<String> space =
        slanted ? axes.stream().filter(Samples.SPACE::contains).toList() : List.of();
    List<String> free = new ArrayList<>(axes);
    free.removeAll(space);
    node.allowOnly(Stream.concat(free.stream(), Stream.of("from", "to")).toList());
    Map<String, List<Double>> fixed = new TreeMap<>();
    free.forEach(axis -> node.get(axis).ifPresent(at -> fixed.put(axis, numbers(at))));
    free.removeAll(fixed.keySet());
    List<List<Double>> ends =
        slanted ? List.of(numbers(node.require("from")), numbers(node.require("to"))) : List.of();
    if (ends.stream().anyMatch(end -> end.size() != space.size())) {
      throw node.error("from and to each take the coordinates " + space + " of a point");
    }
    if (slanted && ends.get(0).equals(ends.get(1))) {
      throw node.error("from and to are the same point; move one");
    }
    return new Section(fixed, free, ends);
  }

  private static List<Double> numbers(Node node) {
    return node.oneOrMore().stream().map(Node::number).toList();
  }

  /** What the one free coordinate of a cut is called, in TeX. */
  String abscissa() {
    return ends.isEmpty() ? "$" + free.get(0) + "$" : "distance along the cut";
  }

  boolean runsInTime() {
    return free.equals(List.of(Samples.TIME));
  }

  /**
   * The first and last place at which a cut is inside a box about the origin; 0 twice if it never
   * is.
   */
  double[] within(double half) {
    if (ends.isEmpty()) {
      boolean outside =
          Samples.SPACE.stream()
              .flatMap(axis -> fixed.getOrDefault(axis, List.of()).stream())
              .anyMatch(at -> Math.abs(at) > half);
      return outside ? new double[2] : new double[] {-half, half};
    }
    double first = Double.NEGATIVE_INFINITY;
    double last = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < ends.get(0).size(); axis++) {
      double start = ends.get(0).get(axis);
      double cosine = cosine(axis);
      if (cosine == 0 && Math.abs(start) > half) {
        return new double[2];
      }
      first = cosine == 0 ? first : Math.max(first, -start / cosine - half / Math.abs(cosine));
      last = cosine == 0 ? last : Math.min(last, -start / cosine + half / Math.abs(cosine));
    }
    return first < last ? new double[] {first, last} : new double[2];
  }

  private double length() {
    return Math.sqrt(
        IntStream.range(0, ends.get(0).size())
            .mapToDouble(axis -> Math.pow(ends.get(1).get(axis) - ends.get(0).get(axis), 2))
            .sum());
  }

  private double cosine(int axis) {
    return (ends.get(1).get(axis) - ends.get(0).get(axis)) / length();
  }

  /** The views of a field, with two axes at most. Those that miss it are left out. */
  List<View> of(Samples field, boolean modulus, OptionalDouble edge) {
    Resampling resampling = new Resampling(modulus, edge);
    Stream<View> views = Stream.of(new View(Label.EMPTY, field));
    for (Map.Entry<String, List<Double>> axis : fixed.entrySet()) {
      views =
          views.flatMap(
              view ->
                  axis.getValue().stream().flatMap(at -> fix(view, axis.getKey(), at, resampling)));
    }
    return views
        .flatMap(
            view ->
                ends.isEmpty()
                    ? flattened(view, resampling)
                    : Stream.of(new View(view.label, slanted(view.field, resampling))))
        .toList();
  }

  private static Stream<View> fix(View view, String axis, double asked, Resampling resampling) {
    double[] grid = view.field.points(axis);
    double at = axis.equals(Samples.TIME) ? grid[Resampling.nearest(grid, asked)] : asked;
    Label place =
        Label.tex("$" + axis + "$").plus(" = " + Numbers.rounded(at, 4).replace('-', '−'));
    Map<String, Double> where = new HashMap<>(view.at);
    where.put(axis, at);
    return at < grid[0] || at > grid[grid.length - 1]
        ? Stream.empty()
        : Stream.of(
            new View(
                Label.join(", ", List.of(view.label, place)),
                where,
                resampling.along(view.field, axis, at)));
  }

  /** What the figure leaves open is a few frames, and the planes through the centre. */
  private static Stream<View> flattened(View view, Resampling resampling) {
    Samples field = view.field;
    if (field.isCurve() && !field.has(Samples.TIME)) {
      double[] x = field.x();
      return Stream.of(
          new View(
              view.label,
              resampling.along(
                  field,
                  field.axes().get(0),
                  Resampling.steps(x[0], x[x.length - 1], Math.max(400, 2 * x.length - 2)))));
    }
    if (field.axes().size() <= 2) {
      return Stream.of(view);
    }
    if (!field.has(Samples.TIME)) {
      return Stream.of("z", "y", "x").flatMap(axis -> fix(view, axis, 0, resampling));
    }
    double[] frames = field.points(Samples.TIME);
    return SNAPSHOTS.stream()
        .map(share -> frames[(int) Math.round(share * (frames.length - 1))])
        .distinct()
        .flatMap(t -> fix(view, Samples.TIME, t, resampling))
        .flatMap(frame -> flattened(frame, resampling).limit(1));
  }

  private Samples slanted(Samples field, Resampling resampling) {
    double[] inside = within(field.x()[field.x().length - 1]);
    double first = Math.max(0, inside[0]);
    double last = Math.min(length(), inside[1]);
    return Samples.of(
        first < last
            ? Resampling.steps(first, last, Math.max(400, 2 * field.x().length - 2))
            : new double[0],
        distance -> {
          Samples rest = field;
          for (int axis = field.axes().size() - 1; axis >= 0; axis--) {
            rest =
                resampling.along(
                    rest, field.axes().get(axis), ends.get(0).get(axis) + distance * cosine(axis));
          }
          return rest.get(0);
        });
  }
}

package org.nlpml.report.figure;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.report.chart.HeatMap;

/** The jumps, holes and cracks of a case's stored medium, traced by marching squares. */
final class Outlines {
  /** A jump is at least this share of the property's range, and this many times a step near it. */
  private static final double LEAST_JUMP = 0.02;

  private static final double STEEPER = 4;

  private final Map<String, Samples> stored;

  /** By the place of a view in space, since every frame has the same. */
  private final Map<Map<String, Double>, HeatMap.Geometry> traced = new ConcurrentHashMap<>();

  Outlines(Map<String, Samples> curves) {
    stored =
        Map.copyOf(
            Maps.filterKeys(curves, List.of(Plot.DENSITY, Plot.STIFFNESS, Plot.CRACKS)::contains));
  }

  HeatMap.Geometry in(Section.View view) {
    Map<String, Double> place = new HashMap<>(view.at());
    place.remove(Samples.TIME);
    return view.field().isCurve()
        ? HeatMap.Geometry.NONE
        : traced.computeIfAbsent(place, unused -> trace(view));
  }

  private HeatMap.Geometry trace(Section.View view) {
    Path2D holes = new Path2D.Double();
    Path2D lines = new Path2D.Double();
    Path2D cracks = new Path2D.Double();
    for (String name : List.of(Plot.DENSITY, Plot.STIFFNESS)) {
      Optional.ofNullable(stored.get(name))
          .flatMap(property -> section(property, view))
          .ifPresent(
              property -> {
                outline(property, lines);
                if (name.equals(Plot.STIFFNESS)) {
                  blank(property, holes);
                }
              });
    }
    Samples ends = stored.get(Plot.CRACKS);
    for (int i = 1;
        ends != null
            && view.at().keySet().stream().noneMatch(Samples.SPACE::contains)
            && i < ends.re().length;
        i += 2) {
      cracks.append(
          new Line2D.Double(ends.re()[i - 1], ends.get(i - 1).im(), ends.re()[i], ends.get(i).im()),
          false);
    }
    return new HeatMap.Geometry(holes, lines, cracks);
  }

  /** A property on the view's two axes, from its nearest points. It does not change in time. */
  private static Optional<Samples> section(Samples property, Section.View view) {
    Samples rest = property;
    for (String axis : property.axes()) {
      Double at = view.at().get(axis);
      if (at != null) {
        double[] grid = rest.points(axis);
        rest =
            new Resampling(true, OptionalDouble.empty())
                .along(rest, axis, grid[Resampling.nearest(grid, at)]);
      }
    }
    if (rest.isCurve() && view.field().has(Samples.TIME)) {
      double[] t = view.field().points(Samples.TIME);
      rest =
          new Samples(
              List.of(rest.axes().get(0), Samples.TIME),
              new double[][] {rest.x(), {t[0], t[t.length - 1]}},
              Doubles.concat(rest.re(), rest.re()),
              Doubles.concat(rest.im(), rest.im()));
    }
    return Optional.of(rest).filter(flat -> flat.axes().equals(view.field().axes()));
  }

  private static void outline(Samples property, Path2D lines) {
    double least =
        LEAST_JUMP
            * IntStream.range(0, property.re().length)
                .mapToDouble(i -> property.get(i).minus(property.get(0)).abs())
                .max()
                .orElse(0);
    eachCell(
        property,
        corners -> {
          List<Point2D> crossings = new ArrayList<>();
          for (int side = 0; side < 4; side++) {
            int from = corners[side];
            int to = corners[(side + 1) % 4];
            if (jumps(property, Math.min(from, to), side % 2, least)) {
              crossings.add(between(property, from, to));
            }
          }
          for (Point2D crossing : crossings.size() == 2 ? crossings.subList(0, 1) : crossings) {
            lines.append(
                new Line2D.Double(
                    crossing,
                    crossings.size() == 2
                        ? crossings.get(1)
                        : between(property, corners[0], corners[2])),
                false);
          }
        });
  }

  /**
   * Cell averages spread a jump over two steps. The larger stands for it, and those beyond them
   * show how steep the medium is otherwise.
   */
  private static boolean jumps(Samples property, int index, int axis, double least) {
    int stride = property.stride(axis);
    int count = property.points(property.axes().get(axis)).length;
    IntToDoubleFunction step =
        n -> {
          int place = index / stride % count + n;
          return place < 0 || place + 1 >= count
              ? Double.NaN
              : property
                  .get(index + (n + 1) * stride)
                  .minus(property.get(index + n * stride))
                  .abs();
        };
    double own = step.applyAsDouble(0);
    return own > least
        && !(own < step.applyAsDouble(-1))
        && !(own <= step.applyAsDouble(1))
        && (own > STEEPER * step.applyAsDouble(-2) || own > STEEPER * step.applyAsDouble(2));
  }

  private static void blank(Samples stiffness, Path2D holes) {
    IntPredicate empty = i -> stiffness.re()[i] == 0;
    eachCell(
        stiffness,
        corners -> {
          if (Arrays.stream(corners).allMatch(empty)) {
            // A row of whole cells is one rectangle, drawn from its first.
            int across = stiffness.x().length;
            IntPredicate starts =
                i -> i % across == 0 || !empty.test(i - 1) || !empty.test(i - 1 + across);
            if (!starts.test(corners[0])) {
              return;
            }
            while ((corners[1] + 1) % across > 0
                && empty.test(corners[1] + 1)
                && empty.test(corners[2] + 1)) {
              corners[1]++;
              corners[2]++;
            }
          }
          boolean begun = false;
          for (int n = 0; n < 8; n++) {
            int from = corners[n / 2];
            int to = corners[(n + 1) / 2 % 4];
            if (from == to ? empty.test(from) : empty.test(from) != empty.test(to)) {
              Point2D point = between(stiffness, from, to);
              holes.append(new Line2D.Double(point, point), begun);
              begun = true;
            }
          }
        });
  }

  /** Hands over the indices of each cell's corners, anticlockwise from the lower left. */
  private static void eachCell(Samples field, Consumer<int[]> cell) {
    int across = field.x().length;
    IntStream.range(0, field.re().length - across)
        .filter(i -> (i + 1) % across > 0)
        .forEach(i -> cell.accept(new int[] {i, i + 1, i + 1 + across, i + across}));
  }

  private static Point2D between(Samples field, int one, int other) {
    return new Point2D.Double(
        (field.coordinate(0, one) + field.coordinate(0, other)) / 2,
        (field.coordinate(1, one) + field.coordinate(1, other)) / 2);
  }
}

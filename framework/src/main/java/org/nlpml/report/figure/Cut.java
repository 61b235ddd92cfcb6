package org.nlpml.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.spi.Complex;
import org.nlpml.yaml.Node;

/**
 * A straight line through a field: the points {@code (x, y) + t (cos, sin)} for t in [from, to].
 *
 * @param abscissa what t is called, in TeX
 */
record Cut(double x, double y, double cos, double sin, double from, double to, String abscissa) {
  private static final double ALL = Double.POSITIVE_INFINITY;
  private static final String FORMS = "{y: 0}, {x: 0.5} or {from: [-1, -1], to: [1, 1]}";

  /** Reads the {@code cut} of a figure, which has one just if it draws fields as curves. */
  static Optional<Cut> read(Node figure, List<Plot> drawn) {
    boolean fields = drawn.stream().anyMatch(Plot::field);
    Optional<Node> cut = figure.get("cut");
    if (fields && cut.isEmpty()) {
      throw figure.error("a field is drawn by plot, or here along a cut such as " + FORMS);
    }
    if (!fields && cut.isPresent()) {
      throw cut.get().error("only a field in the plane can be cut; remove the key");
    }
    return cut.map(Cut::read);
  }

  private static Cut read(Node cut) {
    Set<String> keys = cut.isMap() ? cut.entries().keySet() : Set.of();
    if (keys.equals(Set.of("y"))) {
      return new Cut(0, cut.require("y").number(), 1, 0, -ALL, ALL, "$x$");
    } else if (keys.equals(Set.of("x"))) {
      return new Cut(cut.require("x").number(), 0, 0, 1, -ALL, ALL, "$y$");
    } else if (!keys.equals(Set.of("from", "to"))) {
      throw cut.error("expected " + FORMS);
    }
    Complex start = point(cut.require("from"));
    Complex step = point(cut.require("to")).minus(start);
    double length = step.abs();
    if (length == 0) {
      throw cut.error("from and to are the same point; move one");
    }
    return new Cut(
        start.re(),
        start.im(),
        step.re() / length,
        step.im() / length,
        0,
        length,
        "distance along the cut");
  }

  private static Complex point(Node node) {
    if (node.items().size() != 2) {
      throw node.error("expected the two coordinates of a point, such as [1, 0.5]");
    }
    return Complex.of(node.items().get(0).number(), node.items().get(1).number());
  }

  /**
   * The first and last t at which it is inside a square about the origin; 0 twice if it never is.
   */
  double[] within(double half) {
    double first = -ALL;
    double last = ALL;
    for (double[] axis : new double[][] {{x, cos}, {y, sin}}) {
      if (axis[1] != 0) {
        first = Math.max(first, -axis[0] / axis[1] - half / Math.abs(axis[1]));
        last = Math.min(last, -axis[0] / axis[1] + half / Math.abs(axis[1]));
      } else if (Math.abs(axis[0]) > half) {
        return new double[2];
      }
    }
    return first < last ? new double[] {first, last} : new double[2];
  }

  /**
   * The field on the line, by cubics; with no points if the line misses it.
   *
   * @param modulus whether it has kinks at its zeros, and is better joined by straight lines
   * @param edge of the domain, across which the field may jump
   */
  Samples through(Samples field, boolean modulus, OptionalDouble edge) {
    double[] grid = field.x();
    double[] ends = within(grid[grid.length - 1]);
    double first = Math.max(from, ends[0]);
    double last = Math.min(to, ends[1]);
    int count = first < last ? 2 * grid.length - 1 : 0;
    double[] t =
        IntStream.range(0, count)
            .mapToDouble(i -> first + (last - first) * i / (count - 1))
            .toArray();
    return Samples.of(
        t,
        at -> {
          Stencil along = Stencil.of(grid, x + at * cos, modulus ? 2 : 4, edge.orElse(ALL));
          Stencil down = Stencil.of(field.y(), y + at * sin, modulus ? 2 : 4, edge.orElse(ALL));
          Complex sum = Complex.ZERO;
          for (int j = down.first; j < down.end; j++) {
            for (int i = along.first; i < along.end; i++) {
              int index = j * grid.length + i;
              sum =
                  sum.plus(
                      Complex.of(field.re()[index], field.im()[index])
                          .times(along.weight(i) * down.weight(j)));
            }
          }
          return sum;
        });
  }

  /** The grid points [first, end) near a place, which is in units of the grid's step. */
  private record Stencil(double place, int first, int end) {
    static Stencil of(double[] grid, double x, int size, double edge) {
      int last = grid.length - 1;
      double step = (grid[last] - grid[0]) / last;
      double place = (x - grid[0]) / step;
      int inner = (int) Math.max(0, Math.rint((-edge - grid[0]) / step));
      boolean inside = place > inner - 1e-6 && place < last - inner + 1e-6;
      int low = inside ? inner : x < 0 ? 0 : last - inner + 1;
      int end = (inside ? last - inner : x < 0 ? inner - 1 : last) + 1;
      int first = Math.max(low, Math.min(end - size, (int) place + 1 - size / 2));
      return new Stencil(place, first, Math.min(end, first + size));
    }

    double weight(int point) {
      return IntStream.range(first, end)
          .filter(other -> other != point)
          .mapToDouble(other -> (place - other) / (point - other))
          .reduce(1, (a, b) -> a * b);
    }
  }
}

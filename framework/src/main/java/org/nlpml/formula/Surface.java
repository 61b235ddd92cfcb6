package org.nlpml.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction.Axis;

/** A formula in x and y, seen along grid lines. */
public final class Surface {
  /** A feature counts as found once it spans so many cells. */
  private static final int SPAN = 32;

  private static final int LEVELS = 30;

  private final Term term;

  private record Cell(Interval x, Interval y) {
    Interval on(Axis axis) {
      return axis == Axis.X ? x : y;
    }
  }

  private Surface(Term term) {
    this.term = term;
  }

  /** The function that results when every name but x and y takes its value now. */
  public static Surface of(Expression expression, ToDoubleFunction<String> values) {
    return new Surface(bound(expression.term(), values));
  }

  private static Term bound(Term term, ToDoubleFunction<String> values) {
    if (!uses(term, "x") && !uses(term, "y")) {
      return term.bind("", values);
    } else if (term instanceof Term.Operation operation) {
      return new Term.Operation(
          operation.operator(), bound(operation.left(), values), bound(operation.right(), values));
    }
    return term instanceof Term.Call call
        ? Term.Call.of(call.function(), bound(call.argument(), values))
        : term;
  }

  private static List<Term> parts(Term term) {
    if (term instanceof Term.Operation operation) {
      return List.of(operation.left(), operation.right());
    }
    return term instanceof Term.Call call ? List.of(call.argument()) : List.of();
  }

  private static boolean uses(Term term, String variable) {
    return term instanceof Term.Name name
        ? name.name().equals(variable)
        : parts(term).stream().anyMatch(part -> uses(part, variable));
  }

  public boolean isZero() {
    return isConstant() && term.at(Complex.ZERO).abs() == 0;
  }

  public boolean isConstant() {
    return !uses(term, "x") && !uses(term, "y");
  }

  /** The function of one coordinate on the line where the other has a value. */
  public Inspectable along(Axis axis, double other) {
    return new Expression.Bound(term.bind(axis == Axis.X ? "x" : "y", name -> other));
  }

  /**
   * Values of a coordinate in (-l, l) whose lines cross every spike and speck, however small. What
   * is thin but long crosses other lines anyway, where {@link Inspectable#probes} finds it.
   */
  public double[] throughFeatures(Axis axis, double l) {
    DoubleStream.Builder lines = DoubleStream.builder();
    search(term, axis, l, lines);
    return lines.build().filter(line -> Math.abs(line) < l).sorted().distinct().toArray();
  }

  /** Each part is searched on its own, or a broad feature would hide a narrow one within it. */
  private static void search(Term term, Axis axis, double l, DoubleStream.Builder lines) {
    parts(term).forEach(part -> search(part, axis, l, lines));
    boolean passesOn =
        term instanceof Term.Operation operation
            && Set.of(Operator.PLUS, Operator.MINUS, Operator.TIMES).contains(operation.operator());
    if (passesOn || !uses(term, axis == Axis.X ? "x" : "y")) {
      return;
    }
    boolean inX = uses(term, "x");
    boolean inY = uses(term, "y");
    // A lopsided square keeps the cells' edges off the round numbers, where a jump would hide.
    Interval side = new Interval(-1.0137 * l, 1.0291 * l);
    List<Cell> cells = List.of(new Cell(side, side));
    int level = 0;
    for (;
        level < LEVELS && count(cells, Axis.X) <= SPAN && count(cells, Axis.Y) <= SPAN;
        level++) {
      List<Cell> wild = new ArrayList<>();
      for (Cell cell : cells) {
        for (Interval x : halves(cell.x, inX)) {
          for (Interval y : halves(cell.y, inY)) {
            if (over(term, new Cell(x, y)).isWild()) {
              wild.add(new Cell(x, y));
            }
          }
        }
      }
      if (wild.isEmpty()) {
        break;
      }
      cells = wild;
    }
    double width = cells.get(0).on(axis).width();
    double[] found = centres(cells, axis).sorted().toArray();
    for (int i = 0; i < found.length && found.length * width < l; i++) {
      if (level < LEVELS) {
        lines.add(found[i]);
      } else {
        for (double offset : new double[] {-1e4, -100, 100, 1e4}) {
          lines.add(found[i] + offset * width);
        }
      }
    }
  }

  private static List<Interval> halves(Interval whole, boolean split) {
    return split
        ? List.of(
            new Interval(whole.low(), whole.middle()), new Interval(whole.middle(), whole.high()))
        : List.of(whole);
  }

  private static DoubleStream centres(List<Cell> cells, Axis axis) {
    return cells.stream().mapToDouble(cell -> cell.on(axis).middle()).distinct();
  }

  private static long count(List<Cell> cells, Axis axis) {
    return centres(cells, axis).count();
  }

  private static Box over(Term term, Cell cell) {
    if (term instanceof Term.Operation operation) {
      return over(operation.left(), cell)
          .apply(operation.operator(), over(operation.right(), cell));
    } else if (term instanceof Term.Call call) {
      return over(call.argument(), cell).apply(call.function());
    }
    return term.over(term instanceof Term.Name name && name.name().equals("y") ? cell.y : cell.x);
  }
}

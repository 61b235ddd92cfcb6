package org.nlpml.formula;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.spi.Complex;

/** A formula in some coordinates, seen along grid lines. */
public final class Surface implements GridLines {
  /** A feature counts as found once it spans so many cells. */
  private static final int SPAN = 32;

  private static final int LEVELS = 30;

  private final Term term;
  private final List<String> axes;

  private Surface(Term term, List<String> axes) {
    this.axes = axes;
    this.term = term;
  }

  /** The function that results when every name but the axes takes its value now. */
  public static Surface of(
      Expression expression, List<String> axes, ToDoubleFunction<String> values) {
    return new Surface(bound(expression.term(), axes, values), axes);
  }

  private static Term bound(Term term, List<String> axes, ToDoubleFunction<String> values) {
    if (axes.stream().noneMatch(axis -> uses(term, axis))) {
      return term.bind("", values);
    } else if (term instanceof Term.Operation operation) {
      return new Term.Operation(
          operation.operator(),
          bound(operation.left(), axes, values),
          bound(operation.right(), axes, values));
    }
    return term instanceof Term.Call call
        ? Term.Call.of(call.function(), bound(call.argument(), axes, values))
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

  @Override
  public int dimensions() {
    return axes.size();
  }

  public boolean isZero() {
    return isConstant() && term.at(Complex.ZERO).abs() == 0;
  }

  public boolean isConstant() {
    return axes.stream().noneMatch(axis -> uses(term, axis));
  }

  /** The function of one coordinate on the line through a point. */
  @Override
  public Inspectable along(int axis, double... point) {
    return new Expression.Bound(term.bind(axes.get(axis), name -> point[axes.indexOf(name)]));
  }

  /**
   * Values of a coordinate in (-l, l) whose lines cross every spike and speck, however small. What
   * is thin but long crosses other lines anyway, where {@link Inspectable#probes} finds it.
   */
  @Override
  public double[] throughFeatures(int axis, double l) {
    DoubleStream.Builder lines = DoubleStream.builder();
    search(term, axis, l, lines);
    return lines.build().filter(line -> Math.abs(line) < l).sorted().distinct().toArray();
  }

  /** Each part is searched on its own, or a broad feature would hide a narrow one within it. */
  private void search(Term term, int axis, double l, DoubleStream.Builder lines) {
    parts(term).forEach(part -> search(part, axis, l, lines));
    boolean passesOn =
        term instanceof Term.Operation operation
            && Set.of(Operator.PLUS, Operator.MINUS, Operator.TIMES).contains(operation.operator());
    if (passesOn || !uses(term, axes.get(axis))) {
      return;
    }

    // A lopsided square keeps the cells' edges off the round numbers, where a jump would hide.
    Interval side = new Interval(-1.0137 * l, 1.0291 * l);
    List<List<Interval>> cells = List.of(Collections.nCopies(axes.size(), side));
    int level = 0;
    for (; level < LEVELS && isNarrow(cells); level++) {
      List<List<Interval>> wild =
          cells.stream()
              .flatMap(cell -> halves(term, cell).stream())
              .filter(cell -> over(term, cell).isWild())
              .toList();
      if (wild.isEmpty()) {
        break;
      }
      cells = wild;
    }
    double width = cells.get(0).get(axis).width();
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

  /** A cell, halved along each axis that a term uses. */
  private List<List<Interval>> halves(Term term, List<Interval> cell) {
    return Lists.cartesianProduct(
        IntStream.range(0, axes.size())
            .mapToObj(
                axis -> {
                  Interval whole = cell.get(axis);
                  return uses(term, axes.get(axis))
                      ? List.of(
                          new Interval(whole.low(), whole.middle()),
                          new Interval(whole.middle(), whole.high()))
                      : List.of(whole);
                })
            .toList());
  }

  private static DoubleStream centres(List<List<Interval>> cells, int axis) {
    return cells.stream().mapToDouble(cell -> cell.get(axis).middle()).distinct();
  }

  private boolean isNarrow(List<List<Interval>> cells) {
    return IntStream.range(0, axes.size()).allMatch(axis -> centres(cells, axis).count() <= SPAN);
  }

  private Enclosure over(Term term, List<Interval> cell) {
    if (term instanceof Term.Operation operation) {
      return over(operation.left(), cell)
          .apply(operation.operator(), over(operation.right(), cell));
    } else if (term instanceof Term.Call call) {
      return over(call.argument(), cell).apply(call.function());
    }
    return term.over(cell.get(term instanceof Term.Name name ? axes.indexOf(name.name()) : 0));
  }
}

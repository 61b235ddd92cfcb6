package org.nlpml.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.AbstractList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/**
 * The values of a range, made on demand. They are computed in decimal, so that they are the numbers
 * a person would have typed: 0.01 and three steps of 0.002 make 0.016.
 */
final class Range extends AbstractList<Node> {
  private static final MathContext DIGITS = MathContext.DECIMAL128;
  private static final List<String> KEYS = List.of("from", "to", "step", "factor", "count");

  /** How far, in steps, rounding may leave the last value from {@code to}. */
  private static final double SLACK = 1e-9;

  private final Node range;
  private final int count;
  private final IntFunction<String> value;

  private Range(Node range, int count, IntFunction<String> value) {
    this.range = range;
    this.count = count;
    this.value = value;
  }

  static boolean isRange(Node node) {
    return node.isMap()
        && node.get("type").isEmpty()
        && KEYS.stream().anyMatch(node.entries()::containsKey);
  }

  /** Reads a range; {@code fixed} evaluates what decides the number of values. */
  static Range of(Node range, ToDoubleFunction<Node> fixed) {
    Set<String> keys = range.allowOnly(KEYS).entries().keySet();
    if (keys.equals(Set.of("from", "to", "step"))) {
      return stepped(range, fixed);
    }
    boolean geometric = keys.equals(Set.of("from", "factor", "count"));
    if (!geometric && !keys.equals(Set.of("from", "to", "count"))) {
      throw range.error("a range is {from, factor, count}, {from, to, count} or {from, to, step}");
    }
    double asked = fixed.applyAsDouble(range.require("count"));
    if (asked != Math.rint(asked) || asked < (geometric ? 1 : 2)) {
      throw range
          .require("count")
          .error(
              "must be a whole number of at least "
                  + (geometric ? "1" : "2, for both ends")
                  + ", but is "
                  + Numbers.exact(asked));
    }
    int count = limited(range, asked);
    Node from = range.require("from");
    Node other = range.require(geometric ? "factor" : "to");
    if (!from.expression().names().isEmpty() || !other.expression().names().isEmpty()) {
      // The names may differ from case to case, so each value stays a formula.
      String a = grouped(from);
      String b = grouped(other);
      return new Range(
          range,
          count,
          j ->
              j == 0
                  ? from.text()
                  : geometric
                      ? a + "*" + b + "^" + j
                      : a + "+(" + b + "-" + a + ")*" + j + "/" + (count - 1));
    }
    BigDecimal first = decimal(from.number());
    BigDecimal second = decimal(other.number());
    if (!geometric) {
      BigDecimal step = second.subtract(first).divide(BigDecimal.valueOf(count - 1L), DIGITS);
      return new Range(range, count, j -> text(j == count - 1 ? second : advance(first, step, j)));
    }
    if (other.number() <= 0) {
      throw other.error("must be above 0");
    }
    if (Math.log(Math.abs(from.number())) + (count - 1) * Math.log(other.number()) > 700) {
      throw range.error("the range grows past the largest number; lower its count");
    }
    return new Range(range, count, j -> text(first.multiply(second.pow(j, DIGITS))));
  }

  private static Range stepped(Node range, ToDoubleFunction<Node> fixed) {
    BigDecimal from = decimal(fixed.applyAsDouble(range.require("from")));
    BigDecimal to = decimal(fixed.applyAsDouble(range.require("to")));
    BigDecimal step = decimal(fixed.applyAsDouble(range.require("step")));
    double steps = step.signum() == 0 ? -1 : to.subtract(from).divide(step, DIGITS).doubleValue();
    if (steps < 0) {
      throw range
          .require("step")
          .error(
              "a step of "
                  + text(step)
                  + " never leads from "
                  + text(from)
                  + " to "
                  + text(to)
                  + ", so the sweep is empty");
    }
    int count = limited(range, Math.floor(steps + SLACK) + 1);
    return new Range(
        range,
        count,
        j -> text(j > 0 && Math.abs(steps - j) < SLACK ? to : advance(from, step, j)));
  }

  private static BigDecimal advance(BigDecimal from, BigDecimal step, int steps) {
    BigDecimal sum = from.add(step.multiply(BigDecimal.valueOf(steps)));
    // A range through zero meets it exactly, even if its step has no finite decimal.
    return steps > 0 && Math.abs(sum.doubleValue()) < 1e-15 * Math.abs(from.doubleValue())
        ? BigDecimal.ZERO
        : sum;
  }

  private static int limited(Node range, double count) {
    if (count > CaseGrid.MAX_CASES) {
      throw CaseGrid.tooMany(range);
    }
    return (int) count;
  }

  private static String grouped(Node formula) {
    return formula.text().matches("\\p{L}\\w*|[\\d.]+")
        ? formula.text()
        : "(" + formula.text() + ")";
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(Numbers.exact(value));
  }

  private static String text(BigDecimal value) {
    return Numbers.exact(value.doubleValue());
  }

  @Override
  public Node get(int index) {
    return Node.scalar(range.place(), value.apply(index));
  }

  @Override
  public int size() {
    return count;
  }
}

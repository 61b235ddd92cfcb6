package org.nlpml.report.expect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** The values that a claim allows: an interval whose ends may be formulas of a case's columns. */
final class Target {
  private final Optional<Quantity> min;
  private final Optional<Quantity> max;
  private final Optional<Quantity> centre;
  private final double tolerance;
  private final boolean relative;

  /** Reads {@code min} and {@code max}. */
  Target(Node bounds, Vocabulary vocabulary) {
    min = bounds.get("min").map(vocabulary::quantity);
    max = bounds.get("max").map(vocabulary::quantity);
    centre = Optional.empty();
    tolerance = 0;
    relative = false;
    if (min.isEmpty() && max.isEmpty()) {
      throw bounds.error("nothing is claimed; give min or max, or one of equals, order and rate");
    }
  }

  /** Reads a value and its {@code tolerance}, which is relative if it ends in a percent sign. */
  Target(Node value, Node toleranceNode, Vocabulary vocabulary) {
    min = Optional.empty();
    max = Optional.empty();
    centre = Optional.of(vocabulary.quantity(value));
    String text = toleranceNode.text().strip();
    relative = text.endsWith("%");
    tolerance =
        Node.scalar(toleranceNode.place(), text.substring(0, text.length() - (relative ? 1 : 0)))
            .number();
    if (tolerance < 0) {
      throw toleranceNode.error("a tolerance cannot be negative");
    }
  }

  List<Quantity> quantities() {
    return Stream.of(min, max, centre).flatMap(Optional::stream).toList();
  }

  /** How far a value lies outside the interval; zero or less if it is allowed. */
  double excess(double value, Row row) {
    if (centre.isPresent()) {
      double expected = centre.get().in(row);
      return Math.abs(value - expected)
          - (relative ? tolerance / 100 * Math.abs(expected) : tolerance);
    }
    return Math.max(
        min.map(bound -> bound.in(row) - value).orElse(Double.NEGATIVE_INFINITY),
        max.map(bound -> value - bound.in(row)).orElse(Double.NEGATIVE_INFINITY));
  }

  /** A measured value beside what was expected, with enough digits to tell the two apart. */
  String compare(double value, Row row) {
    int digits = 4;
    while (digits < 17 && excess(value, row) > 0 && looksExpected(value, row, digits)) {
      digits++;
    }
    int shown = digits;
    Function<Quantity, String> text = bound -> Numbers.rounded(bound.in(row), shown);
    String within = " +/- " + Numbers.rounded(tolerance, 4) + (relative ? "%" : "");
    return Numbers.rounded(value, digits)
        + ", expected "
        + Stream.of(
                centre.map(text).map(each -> each + within),
                min.map(text).map(each -> "at least " + each),
                max.map(text).map(each -> "at most " + each))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" and "));
  }

  private boolean looksExpected(double value, Row row, int digits) {
    String text = Numbers.rounded(value, digits);
    return quantities().stream()
        .anyMatch(each -> Numbers.rounded(each.in(row), digits).equals(text));
  }
}

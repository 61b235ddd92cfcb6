package org.nlpml.report.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.formula.Spelling;
import org.nlpml.yaml.Node;

/** The conditions of a {@code where} or an {@code over}, all of which a case must meet. */
public final class Filter {
  /** In rising order, so that "and" is the minimum and "or" the maximum. */
  private enum Answer {
    NO,
    /** It depends on a cell that is empty. */
    UNKNOWN,
    YES
  }

  /** A value, or a range, that a key may have. */
  private record Option(Node node, Function<Row, Answer> test) {}

  private final Vocabulary vocabulary;
  private final Node place;
  private final List<List<Option>> conditions = new ArrayList<>();
  private final List<Quantity> quantities = new ArrayList<>();

  private Filter(Node owner, String key, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    place = owner.get(key).orElse(owner);
    owner.get(key).ifPresent(node -> node.entries().forEach(this::add));
  }

  /**
   * Reads {@code where}. Before the solve, it refuses one that can match no case, and a listed
   * value that no case can have.
   */
  public static Filter where(Node owner, Vocabulary vocabulary) {
    Filter filter = new Filter(owner, "where", vocabulary);
    List<Row> rows = vocabulary.table().rows();
    if (rows.stream().allMatch(row -> row.status() == Row.Status.PENDING)) {
      filter.requireMatch(rows);
    }
    return filter;
  }

  public static Filter over(Node owner, Vocabulary vocabulary) {
    return new Filter(owner, "over", vocabulary);
  }

  /** The cases that match, and the unsolved or failed ones that might have. */
  public List<Row> select(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.isOk() ? answer(row) == Answer.YES : answer(row) != Answer.NO)
        .toList();
  }

  /** Whether a case is known not to match. */
  public boolean excludes(Row row) {
    return answer(row) == Answer.NO;
  }

  /** The numbers that the conditions depend on. */
  public List<Quantity> quantities() {
    return quantities;
  }

  /** Equality that forgives rounding, as between 0.3 and the third step of 0.1. */
  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  }

  private Answer answer(Row row) {
    Answer all = Answer.YES;
    for (List<Option> options : conditions) {
      Answer any = Collections.max(options.stream().map(option -> option.test.apply(row)).toList());
      all = any.compareTo(all) < 0 ? any : all;
    }
    return all;
  }

  private void requireMatch(List<Row> rows) {
    for (List<Option> options : conditions) {
      for (Option option : options) {
        if (rows.stream().allMatch(row -> option.test.apply(row) == Answer.NO)) {
          throw option.node.error(
              Spelling.quote(option.node.toString())
                  + " matches no case; use a value that the study sets");
        }
      }
    }
    if (select(rows).isEmpty()) {
      throw place.error("these conditions together match no case; loosen one of them");
    }
  }

  private void add(String name, Node values) {
    if (values.oneOrMore().isEmpty()) {
      throw values.error("give a value, a list of values, or a range such as {min: 1, max: 2}");
    }
    // The setting behind a column such as sigma0 is known before the solve, and in a failed case.
    Optional<String> setting =
        vocabulary
            .variedKey(name.strip())
            .filter(
                path ->
                    vocabulary.table().rows().stream()
                        .allMatch(row -> row.number(path).isPresent()));
    Node subject = Node.scalar(values.place(), setting.orElse(name));
    Key key = vocabulary.key(subject);
    boolean word = vocabulary.isWord(subject);
    conditions.add(
        values.oneOrMore().stream()
            .map(
                value ->
                    word ? word(vocabulary.key(name.strip()), key, value) : number(subject, value))
            .toList());
  }

  private Option word(Key column, Key varied, Node value) {
    String wanted = squeezed(spelt(value));
    return new Option(
        value,
        row -> {
          List<String> spellings = new ArrayList<>(column.spellings(row));
          spellings.addAll(varied.spellings(row));
          if (spellings.stream().map(Filter::squeezed).anyMatch(wanted::equals)) {
            return Answer.YES;
          }
          boolean open = column.spellings(row).isEmpty() && vocabulary.isOutcome(column.name());
          return open && !row.isOk() ? Answer.UNKNOWN : Answer.NO;
        });
  }

  /** A plugin with parameters as results.csv spells it: polynomial(degree=3). */
  private static String spelt(Node value) {
    if (!value.isMap()) {
      return value.text();
    }
    String arguments =
        value.with("type", null).entries().entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(","));
    return value.require("type").text() + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }

  private static String squeezed(String text) {
    return text.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private Option number(Node subject, Node value) {
    Quantity quantity = vocabulary.quantity(subject);
    if (value.isMap() && value.allowOnly(List.of("min", "max")).entries().isEmpty()) {
      throw value.error("a range needs min, max or both");
    }
    Optional<Quantity> min =
        (value.isMap() ? value.get("min") : Optional.of(value)).map(vocabulary::quantity);
    Optional<Quantity> max =
        (value.isMap() ? value.get("max") : Optional.of(value)).map(vocabulary::quantity);
    List<Quantity> used =
        Stream.of(Optional.of(quantity), min, max).flatMap(Optional::stream).toList();
    quantities.addAll(used);
    return new Option(
        value,
        row -> {
          double x = quantity.in(row);
          double low = min.map(bound -> bound.in(row)).orElse(-Double.MAX_VALUE);
          double high = max.map(bound -> bound.in(row)).orElse(Double.MAX_VALUE);
          if (Double.isNaN(x) || Double.isNaN(low) || Double.isNaN(high)) {
            return lacksSetting(used, row) ? Answer.NO : Answer.UNKNOWN;
          }
          return (x >= low || same(x, low)) && (x <= high || same(x, high))
              ? Answer.YES
              : Answer.NO;
        });
  }

  private boolean lacksSetting(List<Quantity> used, Row row) {
    return used.stream()
        .flatMap(quantity -> quantity.formula().names().stream())
        .anyMatch(name -> row.number(name).isEmpty() && !vocabulary.isOutcome(name));
  }
}

package org.nlpml.report.expect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Label;
import org.nlpml.report.expect.Verdict.Finding;
import org.nlpml.report.query.Filter;
import org.nlpml.report.query.Group;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.SeriesKeys;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** One entry of {@code expect}: a bound on each case, or a fitted order or rate of each series. */
public final class Expectation {
  private static final List<String> KEYS =
      List.of(
          "name",
          "of",
          "against",
          "min",
          "max",
          "equals",
          "order",
          "rate",
          "tolerance",
          "where",
          "series",
          "over",
          "last");

  private final String name;
  private final List<Quantity> subjects;
  private final Optional<Law> law;
  private final Target target;
  private final Quantity against;
  private final Filter where;
  private final Filter over;
  private final SeriesKeys series;
  private final boolean bySeries;
  private final int last;

  public Expectation(Node node, Vocabulary vocabulary) {
    node.allowOnly(KEYS);
    subjects = vocabulary.quantities(node.require("of"));
    law = Arrays.stream(Law.values()).filter(each -> node.get(each.word()).isPresent()).findFirst();
    target = readTarget(node, vocabulary);
    against =
        law.equals(Optional.of(Law.RATE))
            ? vocabulary.quantity(node.require("against"))
            : node.get("against")
                .map(vocabulary::quantity)
                .orElse(vocabulary.column(vocabulary.table().step()));
    where = Filter.where(node, vocabulary);
    over = Filter.over(node, vocabulary);
    series = new SeriesKeys(node, vocabulary);
    bySeries =
        law.isPresent()
            || Stream.of("series", "over", "last").anyMatch(node.entries()::containsKey);
    last = node.get("last").map(this::readLast).orElse(0);
    name = node.get("name").map(Node::text).orElse(node.toString());
  }

  private static Target readTarget(Node node, Vocabulary vocabulary) {
    List<String> claims =
        Stream.of("order", "rate", "equals", "min", "max")
            .filter(node.entries()::containsKey)
            .toList();
    if (claims.size() > 1 && !claims.get(0).equals("min")) {
      throw node.require(claims.get(1))
          .error("cannot go with " + claims.get(0) + "; make each claim an entry of its own");
    }
    Node claim =
        claims.isEmpty() || claims.get(0).startsWith("m") ? node : node.require(claims.get(0));
    Optional<Node> tolerance = node.get("tolerance");
    if (!claim.isMap()) {
      return new Target(
          claim,
          tolerance.orElseThrow(
              () -> claim.error("needs a tolerance beside it, such as 0.1 or 5%")),
          vocabulary);
    }
    Target bounds =
        new Target(claim.equals(node) ? node : claim.allowOnly(List.of("min", "max")), vocabulary);
    if (tolerance.isPresent()) {
      throw tolerance.get().error("does not apply to min and max; move the bound instead");
    }
    return bounds;
  }

  private int readLast(Node node) {
    double count = node.number();
    int least = law.isPresent() ? 2 : 1;
    if (count < least || count != Math.rint(count)) {
      throw node.error("must be a whole number, at least " + least);
    }
    return (int) count;
  }

  /** Tests the claim. What cannot be measured counts against it. */
  public Verdict judge(Table table) {
    List<Row> rows = where.select(table.rows());
    if (rows.isEmpty()) {
      return new Verdict(name, List.of(new Finding(false, Label.EMPTY, "where matches no case")));
    }
    List<Group> groups =
        bySeries ? series.along(against, rows) : List.of(new Group(Label.EMPTY, rows));
    List<Finding> findings = new ArrayList<>();
    for (Quantity subject : subjects) {
      groups.forEach(group -> findings.add(judge(subject, group)));
    }
    return new Verdict(name, findings);
  }

  private Finding judge(Quantity subject, Group group) {
    List<Row> inRange = group.rows().stream().filter(row -> !over.excludes(row)).toList();
    // Two points always lie on a line, so they make a fit only on request.
    int needed = last > 0 ? last : law.isPresent() ? 3 : 1;
    if (inRange.size() < needed) {
      String text =
          "too few points for "
              + subject
              + ": "
              + inRange.size()
              + " in range, "
              + needed
              + " needed";
      return new Finding(false, group.label(), text);
    }
    List<Row> rows = inRange.subList(last > 0 ? inRange.size() - last : 0, inRange.size());
    Optional<String> obstacle =
        missing(subject, rows)
            .or(() -> law.flatMap(each -> each.obstacle(against, subject, rows)))
            .or(() -> law.flatMap(each -> unsteadyTarget(rows)));
    if (obstacle.isPresent()) {
      return new Finding(false, group.label(), obstacle.get());
    }
    return law.isPresent()
        ? fit(law.get(), subject, group.label(), rows)
        : bound(subject, group.label(), rows);
  }

  private Optional<String> missing(Quantity subject, List<Row> rows) {
    List<Quantity> needed = new ArrayList<>(List.of(subject));
    needed.addAll(target.quantities());
    needed.addAll(over.quantities());
    law.ifPresent(unused -> needed.add(against));
    for (Row row : rows) {
      for (Quantity quantity : needed) {
        if (!row.isOk() || Double.isNaN(quantity.in(row))) {
          return Optional.of(quantity.whyMissing(row));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> unsteadyTarget(List<Row> rows) {
    return target.quantities().stream()
        .filter(
            each -> rows.stream().anyMatch(row -> !Filter.same(each.in(row), each.in(rows.get(0)))))
        .findFirst()
        .map(
            each ->
                "the expected value "
                    + each
                    + " changes within the series; move what changes to against");
  }

  private Finding fit(Law fitted, Quantity subject, Label label, List<Row> rows) {
    double slope = fitted.fit(against, subject, rows);
    if (!Double.isFinite(slope)) {
      return new Finding(
          false, label, "the fit of " + subject + " against " + against + " overflows");
    }
    Row first = rows.get(0);
    String text =
        String.format(
            Locale.ROOT,
            "%s of %s is %s (%d points, %s from %s to %s)",
            fitted.word(),
            subject,
            target.compare(slope, first),
            rows.size(),
            against,
            Numbers.rounded(against.in(first), 3),
            Numbers.rounded(against.in(rows.get(rows.size() - 1)), 3));
    return new Finding(target.excess(slope, first) <= 0, label, text);
  }

  private Finding bound(Quantity subject, Label label, List<Row> rows) {
    ToDoubleFunction<Row> excess = row -> target.excess(subject.in(row), row);
    Row worst = Collections.max(rows, Comparator.comparingDouble(excess));
    long outside = rows.stream().filter(row -> !(excess.applyAsDouble(row) <= 0)).count();
    String among =
        rows.size() == 1
            ? ""
            : outside == 0
                ? ", the closest call of " + rows.size()
                : ", the worst of " + outside + " that fail among " + rows.size();
    String text =
        subject
            + " is "
            + target.compare(subject.in(worst), worst)
            + " (at "
            + worst.name()
            + among
            + ")";
    return new Finding(outside == 0, label, text);
  }
}

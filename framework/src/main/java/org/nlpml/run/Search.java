package org.nlpml.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.Outcome;
import org.nlpml.numerics.Minimizer;
import org.nlpml.report.query.Quantity;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Case;
import org.nlpml.study.SearchRange;
import org.nlpml.study.Study;
import org.nlpml.study.Tuning;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;

/**
 * Solves one case at the values that make its quantity least. A trial that fails is a bad point.
 */
final class Search {
  /** A value within this share of its span from a bound is on it. */
  private static final double ON_BOUND = 1e-4;

  /** Solves a trial, or throws an {@link UnsolvableException} that says why it failed. */
  @FunctionalInterface
  interface Solver {
    Outcome solve(Row row, Case<?> trial);
  }

  private record Solved(String point, Row row, Outcome outcome) {}

  private final Tuning tuning;
  private final Row row;
  private final Quantity objective;
  private final List<SearchRange> spans;
  private final Solver solver;
  private final Trials trials;
  private final Listener listener;
  private final Map<String, Double> met = new HashMap<>();
  private final List<String> failures = new ArrayList<>();
  private double[] best = new double[0];
  private double least = Double.POSITIVE_INFINITY;
  private @Nullable Solved kept;

  Search(Study study, int index, Tuning tuning, Solver solver, Trials trials, Listener listener) {
    this.tuning = tuning;
    this.solver = solver;
    this.trials = trials;
    this.listener = listener;
    row = study.table().rows().get(index);
    objective = objective(study.table(), row, tuning);
    spans = tuning.spans();
  }

  /** Throws an {@link InputException} unless it is a quantity that the case has on its own. */
  static Quantity objective(Table table, Row row, Tuning tuning) {
    Quantity quantity = new Vocabulary(table.withRows(List.of(row))).quantity(tuning.objective());
    for (String name : quantity.formula().names()) {
      if (name.startsWith(Table.RATE) || name.equals(Tuning.LEAST) || name.equals(Tuning.TRIALS)) {
        throw tuning
            .objective()
            .error("'" + name + "' is not known of a single trial; minimize an error, such as l2");
      }
    }
    return quantity;
  }

  /** Throws an {@link UnsolvableException} if no trial has a value. */
  Outcome run() {
    int[] whole = IntStream.range(0, spans.size()).filter(i -> spans.get(i).whole()).toArray();
    int[] real = IntStream.range(0, spans.size()).filter(i -> !spans.get(i).whole()).toArray();
    int scan = tuning.scan().orElse(real.length < 2 ? 33 : Math.min(512, 24 << real.length));
    // The best real values differ from one whole value to the next, so each gets a search.
    Minimizer.leastWhole(
        steps ->
            Minimizer.least(
                (shares, exact) -> at(point(whole, steps, real, shares, exact)), real.length, scan),
        Arrays.stream(whole)
            .map(i -> (int) (spans.get(i).upper() - spans.get(i).lower()))
            .toArray(),
        real.length == 0 ? scan : 7);
    if (best.length == 0) {
      throw new UnsolvableException(
          "all " + Numbers.count(met.size(), "trial") + " of minimize failed, " + failures.get(0));
    }
    return described(kept != null && kept.point.equals(name(best)) ? kept : solve(best));
  }

  private double[] point(int[] whole, int[] steps, int[] real, double[] shares, boolean exact) {
    double[] point = new double[spans.size()];
    for (int i = 0; i < whole.length; i++) {
      point[whole[i]] = Math.rint(spans.get(whole[i]).lower()) + steps[i];
    }
    for (int i = 0; i < real.length; i++) {
      point[real[i]] = spans.get(real[i]).at(shares[i], exact);
    }
    return point;
  }

  private double at(double[] point) {
    double value =
        met.computeIfAbsent(name(point), name -> trials.find(name).orElseGet(() -> tried(point)));
    if (value < least) {
      least = value;
      best = point;
    }
    return value;
  }

  private double tried(double[] point) {
    listener.stage(
        "trial "
            + (met.size() + 1)
            + (best.length == 0 ? "" : ", least so far " + Numbers.brief(least)));
    String why;
    try {
      Solved solved = solve(point);
      double value = objective.in(solved.row);
      if (!Double.isNaN(value)) {
        kept = value < least ? solved : kept;
        trials.add(name(point), value);

        return value;
      }
      why = objective.whyMissing(solved.row);
    } catch (UnsolvableException e) {
      why = String.valueOf(e.getMessage());
    }
    failures.add("as at " + name(point) + ": " + why);

    return Double.POSITIVE_INFINITY;
  }

  private Solved solve(double[] point) {
    Case<?> trial;
    try {
      trial = tuning.at(point);
    } catch (InputException e) {
      throw new UnsolvableException(e.reason(), e);
    }
    Row own = tuning.row(row, trial);
    Outcome outcome = solver.solve(own, trial);
    return new Solved(name(point), own.with(Row.Status.OK, outcome.readings()), outcome);
  }

  private String name(double[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(i -> spans.get(i).path() + " = " + Numbers.exact(point[i]))
        .collect(Collectors.joining(", "));
  }

  private Outcome described(Solved solved) {
    Readings readings = solved.outcome.readings().copy();
    readings.numbers().putAll(solved.row.numbers());
    readings.numbers().put(Tuning.LEAST, least);
    readings.numbers().put(Tuning.TRIALS, (double) met.size());
    if (met.values().stream().filter(value -> value == least).count()
            == met.size() - failures.size()
        && met.size() - failures.size() > 1) {
      readings
          .warnings()
          .add(
              objective
                  + " is the same in every trial, so minimize found nothing; check that it depends"
                  + " on "
                  + spans.stream().map(SearchRange::path).collect(Collectors.joining(" or ")));
    } else {
      if (spans.stream().noneMatch(SearchRange::whole) && Minimizer.isUnresolved(met.values())) {
        readings
            .warnings()
            .add(
                "the least "
                    + objective
                    + " lies in a valley too narrow or too noisy to be resolved, and may be less;"
                    + " narrow the bounds around it, or solve to a smaller tolerance");
      }
      for (int i = 0; i < best.length; i++) {
        double share = spans.get(i).share(best[i]);
        if (Math.min(share, 1 - share) < ON_BOUND) {
          readings
              .warnings()
              .add(
                  "the least "
                      + objective
                      + " is on the "
                      + (share < 0.5 ? "lower" : "upper")
                      + " bound of "
                      + spans.get(i).path()
                      + ", "
                      + Numbers.rounded(best[i], 6)
                      + ", and may be less beyond it; widen the bounds");
        }
      }
    }
    if (!failures.isEmpty()) {
      // With most of the scan lost, the true least may well have been missed.
      (3 * failures.size() > 2 * met.size() ? readings.warnings() : readings.notes())
          .add(
              failures.size()
                  + " of "
                  + met.size()
                  + " trials of minimize failed, "
                  + failures.get(0));
    }
    return new Outcome(readings, solved.outcome.nodal(), solved.outcome.answer());
  }
}

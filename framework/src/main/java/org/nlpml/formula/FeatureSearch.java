package org.nlpml.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.support.Cancellation;

/**
 * Halves an interval until a formula can hide nothing within any cell, as {@link Enclosure} judges
 * it. The cells close in geometrically on every spike, step and kink, so each costs some hundred.
 */
final class FeatureSearch {
  /** The narrowest cell is 2⁻⁴⁶ of the interval, a few dozen roundings. */
  private static final int LEVELS = 46;

  private static final int MOST_CELLS = 200_000;

  /** More adjoining wild cells than this are no narrow feature, but a bound that is too wide. */
  private static final int LONGEST_RUN = 1024;

  private FeatureSearch() {}

  /** A point in each cell that is narrower than the spacing, in rising order. */
  static double[] probes(Term term, double from, double to, double spacing) {
    DoubleStream.Builder probes = DoubleStream.builder();
    List<Interval> cells = List.of(new Interval(from, to));
    for (int level = 0, spent = 0; !cells.isEmpty(); level++) {
      spent += cells.size();
      boolean last = level == LEVELS || spent > MOST_CELLS;
      List<Interval> halves = new ArrayList<>();
      List<Interval> run = new ArrayList<>();
      for (int i = 0; i < cells.size(); i++) {
        Interval cell = cells.get(i);
        Cancellation.check();
        boolean wild = !last && term.over(cell).isWild();
        if (wild) {
          run.add(cell);
        } else {
          settle(cell, spacing, probes);
        }
        if (!wild || i + 1 == cells.size() || cells.get(i + 1).low() != cell.high()) {
          for (Interval open : run) {
            if (run.size() > LONGEST_RUN && open.width() < spacing) {
              settle(open, spacing, probes);
            } else {
              halves.add(new Interval(open.low(), open.middle()));
              halves.add(new Interval(open.middle(), open.high()));
            }
          }
          run.clear();
        }
      }
      cells = halves;
    }
    return probes.build().sorted().toArray();
  }

  private static void settle(Interval cell, double spacing, DoubleStream.Builder probes) {
    if (cell.width() < spacing) {
      // Off the round numbers, where a formula such as sin(x)/x has its removable gaps.
      probes.add(cell.low() + 0.4859 * cell.width());
    }
  }
}

package org.nlpml.physics.box;

import java.util.List;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;

/**
 * A function fitted along one grid line.
 *
 * @param through a point of the line
 * @param breakpoints where it is not smooth on this line
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GridLine(double[] through, Piecewise function, List<Double> breakpoints) {
  /** The pieces of the fit that reach into an interval. */
  List<Series> within(double from, double to) {
    return function.pieces().stream().filter(p -> p.to() > from && p.from() < to).toList();
  }

  /** The breakpoints inside an interval, by more than a slack. */
  double[] breaksIn(double from, double to, double slack) {
    return breakpoints.stream()
        .mapToDouble(Double::doubleValue)
        .filter(x -> x > from + slack && x < to - slack)
        .toArray();
  }

  /** About the L² norm of what a polynomial of a degree misses on an interval. */
  double missed(double from, double to, int degree) {
    Series fit = Series.fit(function::value, from, to);
    double missed = fit.magnitudeFrom(degree + 1) * Math.sqrt((to - from) / (2 * degree + 3));
    for (Series piece : function.pieces()) {
      // The fit's own nodes may step over a narrow feature, but its pieces do not.
      if (piece.width() < (to - from) / 4 && piece.middle() > from && piece.middle() < to) {
        double x = piece.middle();
        missed = Math.max(missed, piece.at(x).minus(fit.at(x)).abs() * Math.sqrt(piece.width()));
      }
    }
    return missed;
  }

  /** The integral of the modulus along the whole line, roughly. */
  double weight() {
    return function.pieces().stream()
        .mapToDouble(piece -> Math.sqrt(piece.energy() * piece.width()))
        .sum();
  }
}

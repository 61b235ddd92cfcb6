package org.nlpml.physics.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nlpml.advice.PlaneCause;
import org.nlpml.formula.Surface;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/**
 * A study's density, as that of the uniform medium outside the square and a contrast to it.
 *
 * @param outside the value at the square's corners
 */
record Density(double outside, Optional<FittedSurface> contrast) {
  static final String KEY = "medium.density";
  static final Density UNIT = new Density(1, Optional.empty());

  /** A bump's tail may leave this much at a corner. */
  private static final double TAIL = 1e-3;

  static Density of(Surface formula, double l) {
    double near = l * (1 - 1e-12);
    List<Complex> corners = new ArrayList<>();
    for (double y : new double[] {-near, near}) {
      corners.add(formula.along(0, 0, y).at(-near));
      corners.add(formula.along(0, 0, y).at(near));
    }
    double mean = corners.stream().mapToDouble(Complex::re).sorted().sum() / 4;
    double outside = Math.abs(mean - 1) < TAIL && !formula.isConstant() ? 1 : mean;
    if (!(outside > 0)
        || corners.stream().anyMatch(value -> !(value.minus(outside).abs() < 4 * TAIL * outside))
        || (formula.isConstant() && corners.get(0).im() != 0)) {
      throw new InvalidSettingException(
          KEY,
          PlaneCause.UNEVEN_OUTSIDE.with(
              corners.stream().map(Density::text).collect(Collectors.joining(", "))));
    }
    return new Density(
        outside,
        formula.isConstant()
            ? Optional.empty()
            : Optional.of(new FittedSurface(KEY, formula, l, outside, outside))
                .filter(fit -> !fit.isZero()));
  }

  private static String text(Complex z) {
    return Numbers.brief(z.re())
        + (z.im() == 0 ? "" : (z.im() > 0 ? "+" : "") + Numbers.brief(z.im()) + "i");
  }
}

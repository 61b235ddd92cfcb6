package org.nlpml.physics.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nlpml.advice.BoxCause;
import org.nlpml.formula.Surface;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/**
 * A study's density, as that of the uniform medium outside the box and a contrast to it.
 *
 * @param outside the value at the box's corners
 * @param beyond how much the formula varies outside the box, relative to its peak
 */
record Density(double outside, Optional<FittedSurface> contrast, double beyond) {
  static final String KEY = "medium.density";
  static final Density UNIT = new Density(1, Optional.empty(), 0);

  /** A bump's tail may leave this much at the edge. */
  static final double TAIL = 1e-3;

  /** An extended medium has no uniform part, so the mean of its corners is only a unit. */
  static Density of(Surface formula, double l, boolean extended) {
    double near = l * (1 - 1e-12);
    List<Complex> corners = new ArrayList<>();
    for (int corner = 0; corner < 1 << formula.dimensions(); corner++) {
      int bits = corner;
      double[] point =
          IntStream.range(0, formula.dimensions())
              .mapToDouble(axis -> (bits >> axis & 1) == 0 ? -near : near)
              .toArray();
      corners.add(formula.along(0, point).at(point[0]));
    }
    double mean = corners.stream().mapToDouble(Complex::re).sorted().sum() / corners.size();
    double outside = Math.abs(mean - 1) < TAIL && !formula.isConstant() ? 1 : mean;
    if (extended) {
      double unit = outside > 0 ? outside : 1;
      return new Density(
          unit,
          Optional.of(new FittedSurface(KEY, formula, l, unit, unit)).filter(fit -> !fit.isZero()),
          0);
    }
    if (!(outside > 0)
        || corners.stream().anyMatch(value -> !(value.minus(outside).abs() < 4 * TAIL * outside))
        || (formula.isConstant() && corners.get(0).im() != 0)) {
      throw new InvalidSettingException(
          KEY,
          BoxCause.UNEVEN_OUTSIDE.with(
              corners.stream().map(Density::text).collect(Collectors.joining(", "))));
    }
    Optional<FittedSurface> contrast =
        formula.isConstant()
            ? Optional.empty()
            : Optional.of(new FittedSurface(KEY, formula, l, outside, outside));
    return new Density(
        outside,
        contrast.filter(fit -> !fit.isZero()),
        contrast.map(FittedSurface::beyond).orElse(0.0));
  }

  private static String text(Complex z) {
    return Numbers.brief(z.re())
        + (z.im() == 0 ? "" : (z.im() > 0 ? "+" : "") + Numbers.brief(z.im()) + "i");
  }
}

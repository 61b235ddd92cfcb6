package org.nlpml.physics.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.formula.Inspectable;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;

/** Where to look at a plugin's function for the narrow features of the formulas it was given. */
public final class Probes {
  private Probes() {}

  /** Rising points on all that some samples between each two edges could miss. */
  public static double[] of(List<Formula> formulas, double[] edges, int samples) {
    return formulas.stream()
        .map(Inspectable::of)
        .flatMapToDouble(
            formula ->
                IntStream.range(1, edges.length)
                    .mapToObj(
                        i ->
                            formula.probes(
                                edges[i - 1], edges[i], (edges[i] - edges[i - 1]) / samples))
                    .flatMapToDouble(Arrays::stream)
                    .filter(x -> isSound(formula, x)))
        .sorted()
        .toArray();
  }

  /** The rising points at which the data that a plugin was given pass to another polynomial. */
  public static double[] joints(List<Formula> formulas) {
    return Grids.union(
        formulas.stream()
            .map(formula -> Inspectable.of(formula).joints())
            .toArray(double[][]::new));
  }

  /** The plugin has only the ordinary value, which next to a removable gap is mere noise. */
  private static boolean isSound(Inspectable formula, double x) {
    Complex value = formula.at(x);
    if (!value.isFinite()) {
      return false;
    }
    Complex precise = formula.precisely(x).value();
    double noise = value.minus(precise).abs() - 1e-14 * precise.abs();
    return noise <= 0 || noise <= formula.precisely(x * (1 + 1e-15)).value().minus(precise).abs();
  }
}

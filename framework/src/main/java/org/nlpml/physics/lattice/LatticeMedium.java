package org.nlpml.physics.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;

/**
 * What a lattice is made of. The properties are relative to the uniform medium's, and have a value
 * anywhere.
 *
 * @param extended whether they keep their values at the box's edge beyond it, or are 1 there
 */
public record LatticeMedium(
    KernelMoments moments,
    double l,
    Optional<GridFunction> density,
    Optional<GridFunction> stiffness,
    MediumProperties.Bond bond,
    List<Lattice.Crack> cracks,
    boolean extended) {
  public static final String STIFFNESS = "medium.stiffness";

  /** The medium is surveyed on about so many points in all. */
  private static final int SURVEY = 10_000;

  /** From properties that are known in the box alone. */
  public static LatticeMedium continuing(
      KernelMoments moments,
      double l,
      Optional<? extends GridFunction> density,
      Optional<? extends GridFunction> stiffness,
      MediumProperties.Bond bond,
      List<Lattice.Crack> cracks,
      boolean extended) {
    double edge = l * (1 - 1e-12);
    UnaryOperator<GridFunction> continued =
        inside ->
            (axes, re, im) -> {
              inside.sample(
                  Arrays.stream(axes)
                      .map(
                          axis ->
                              Arrays.stream(axis)
                                  .map(x -> Math.max(-edge, Math.min(edge, x)))
                                  .toArray())
                      .toArray(double[][]::new),
                  re,
                  im);
              for (int n = 0; n < re.length && !extended; n++) {
                if (farthest(axes, n) > l) {
                  re[n] = 1;
                  im[n] = 0;
                }
              }
            };
    return new LatticeMedium(
        moments, l, density.map(continued), stiffness.map(continued), bond, cracks, extended);
  }

  int dimensions() {
    return moments.dimensions;
  }

  /** The largest modulus among the coordinates of a grid's point. */
  static double farthest(double[][] axes, int n) {
    double most = 0;
    for (int axis = 0, rest = n; axis < axes.length; rest /= axes[axis++].length) {
      most = Math.max(most, Math.abs(axes[axis][rest % axes[axis].length]));
    }
    return most;
  }

  /** A property's moduli on an even grid, all over the box or only just beyond it. */
  double[] surveyed(Optional<GridFunction> property, boolean beyond) {
    int parts = (int) Math.pow(SURVEY, 1.0 / dimensions()) | 1;
    double[][] axes =
        Tensor.cube(
            dimensions(), Grids.uniform(-l * (1 + 1.0 / parts), l * (1 + 1.0 / parts), parts));
    ComplexVector values = Tensor.of(property, axes).values;
    return IntStream.range(0, values.size())
        .filter(n -> !beyond || farthest(axes, n) > l)
        .mapToDouble(n -> property.isEmpty() ? 1 : values.get(n).abs())
        .toArray();
  }

  /** The speed of long waves that a share of those points lie below. Holes do not count. */
  double speed(double share, boolean beyond) {
    double[] rho = surveyed(density, beyond);
    double[] modulus = surveyed(stiffness, beyond);
    double[] speeds =
        IntStream.range(0, rho.length)
            .mapToDouble(n -> Math.sqrt(modulus[n] / rho[n]))
            .filter(c -> c > 0 && Double.isFinite(c))
            .sorted()
            .toArray();
    return speeds.length == 0 ? 1 : speeds[(int) (share * (speeds.length - 1))];
  }
}

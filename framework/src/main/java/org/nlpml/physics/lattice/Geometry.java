package org.nlpml.physics.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Body;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;
import org.nlpml.support.Numbers;

/**
 * A medium and its data as the nodes of one cell size see them. It refuses what makes no sense
 * there, and gathers what is doubtful.
 */
final class Geometry {
  private static final double MOST_NODES = 1e8;

  /** In cells: nearer than this, a node lies on a crack. */
  private static final double ON_CRACK = 1e-7;

  /** A bump's tail may leave this much at the edge, and data this share in a hole. */
  private static final double TAIL = 1e-3;

  final List<Advice> warnings = new ArrayList<>();
  final List<Advice> notes = new ArrayList<>();

  /**
   * For each datum by its key, {@code ‖∇f‖/‖f‖} by differences; that of the shortest wave if its
   * peak falls between the nodes, and infinite if no node sees it.
   */
  final Map<String, Double> wavenumbers = new TreeMap<>();

  private final double h;
  private final double[][] axes;
  private final boolean[] holes;

  /** Throws an {@link InvalidSettingException} at the key that is to blame. */
  Geometry(LatticeMedium medium, double h, Map<String, GridFunction> data) {
    this.h = h;
    double l = medium.l();
    int across = (int) affordable(2 * Math.rint(l / h), medium.dimensions());
    if (!(Math.abs(across * h / (2 * l) - 1) < 1e-9)) {
      throw new InvalidSettingException(
          "discretization.h", LatticeCause.NOT_A_DIVISOR.with(h, l, (int) Math.ceil(l / h)));
    }
    axes =
        Tensor.cube(
            medium.dimensions(),
            IntStream.range(0, across).mapToDouble(i -> h * (i + 0.5) - l).toArray());
    holes = new boolean[(int) Math.pow(across, axes.length)];
    medium
        .stiffness()
        .ifPresent(stiffness -> checkStiffness(Tensor.of(stiffness, axes).values, medium));
    for (int i = 0; i < medium.cracks().size(); i++) {
      checkCrack(i + 1, medium.cracks().get(i), medium);
    }
    new TreeMap<>(data)
        .forEach((key, datum) -> checkDatum(key, Tensor.of(datum, axes).values, height(datum, l)));
  }

  static double affordable(double across, int dimensions) {
    if (Math.pow(across, dimensions) > MOST_NODES) {
      throw LatticeCause.TOO_MANY_CELLS.refusal(across);
    }
    return across;
  }

  private String place(int node) {
    int across = axes[0].length;
    return IntStream.range(0, axes.length)
        .mapToObj(axis -> Numbers.rounded(axes[0][node / (int) Math.pow(across, axis) % across], 6))
        .collect(
            Collectors.joining(
                ", ", "(" + "x, y, z".substring(0, 3 * axes.length - 2) + ") = (", ")"));
  }

  private void checkStiffness(ComplexVector values, LatticeMedium medium) {
    int uneven = -1;
    for (int n = 0; n < holes.length; n++) {
      double value = values.re[n];
      if (value < 0 || Math.abs(values.im[n]) > 1e-13 * value) {
        throw new InvalidSettingException(
            LatticeMedium.STIFFNESS,
            LatticeCause.BAD_STIFFNESS.with(place(n), value < 0 ? "negative" : "complex"));
      }
      holes[n] = value == 0;
      if (!medium.extended() && LatticeMedium.farthest(axes, n) > medium.l() - h) {
        if (holes[n]) {
          throw new InvalidSettingException(
              LatticeMedium.STIFFNESS, LatticeCause.HOLE_AT_EDGE.with(place(n)));
        }
        uneven =
            Math.abs(value - 1) > (uneven < 0 ? 10 * TAIL : Math.abs(values.re[uneven] - 1))
                ? n
                : uneven;
      }
    }
    if (uneven >= 0) {
      warnings.add(LatticeCause.UNEVEN_EDGE.with(place(uneven), values.re[uneven]));
    }
  }

  private void checkCrack(int number, Lattice.Crack crack, LatticeMedium medium) {
    if (medium.extended()
        && DoubleStream.of(crack.x0(), crack.y0(), crack.x1(), crack.y1())
            .anyMatch(x -> Math.abs(x) > medium.l() - ON_CRACK * h)) {
      warnings.add(LatticeCause.CRACK_NOT_EXTENDED.with(number));
    }
    double dx = crack.x1() - crack.x0();
    double dy = crack.y1() - crack.y0();
    double length = Math.hypot(dx, dy);
    if (length < h * (1 - ON_CRACK)) {
      warnings.add(LatticeCause.SHORT_CRACK.with(number, length / 2));
    }
    for (int n = 0, across = axes[0].length; n < holes.length; n++) {
      double x = axes[0][n % across] - crack.x0();
      double y = axes[0][n / across] - crack.y0();
      if (Math.abs(x * dy - y * dx) < ON_CRACK * h * length
          && Math.abs((x * dx + y * dy) / length - length / 2) < length / 2 + ON_CRACK * h) {
        throw new InvalidSettingException(
            "medium.cracks", LatticeCause.CRACK_THROUGH_NODE.with(number, place(n)));
      }
    }
  }

  /**
   * About the largest modulus of a datum, however narrow its peak; 0 if it does not tell where to
   * look.
   */
  private double height(GridFunction datum, double l) {
    return datum instanceof Body.Data fitted
        ? Tensor.of(
                datum,
                IntStream.range(0, axes.length)
                    .mapToObj(
                        axis ->
                            new CompositeRule(
                                    fitted.refined(axis, new double[] {-l, l}, 4, 0.05), 2)
                                .points)
                    .toArray(double[][]::new))
            .values
            .largest()
        : 0;
  }

  private void checkDatum(String key, ComplexVector values, double height) {
    double[] moduli =
        IntStream.range(0, holes.length).mapToDouble(n -> values.get(n).abs()).toArray();
    int peak =
        IntStream.range(0, holes.length)
            .reduce((a, b) -> moduli[b] > moduli[a] ? b : a)
            .orElseThrow();
    double lost =
        IntStream.range(0, holes.length).mapToDouble(n -> holes[n] ? moduli[n] : 0).sum()
            / Arrays.stream(moduli).sum();
    if (lost > 0.5) {
      throw new InvalidSettingException(key, LatticeCause.IN_HOLE.with(place(peak)));
    }
    if (lost > TAIL) {
      notes.add(LatticeCause.MEETS_HOLE.with(key, 100 * lost));
    }
    double slopes = 0;
    for (int stride = 1, across = axes[0].length; stride < holes.length; stride *= across) {
      for (int n = 0; n < holes.length; n++) {
        slopes +=
            n / stride % across == 0
                ? 0
                : Math.pow(values.get(n).minus(values.get(n - stride)).abs(), 2);
      }
    }
    wavenumbers.put(
        key,
        values.norm() == 0
            ? Double.POSITIVE_INFINITY
            : moduli[peak] < height / 2 ? Math.PI / h : Math.sqrt(slopes) / (h * values.norm()));
  }

  /** The largest of the data's wavenumbers. */
  double wavenumber() {
    return wavenumbers.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }
}

package org.nlpml.physics.lattice;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.spi.Complex;

/**
 * The radial moments of a kernel from any distance to its reach, of which a lattice makes its
 * weights.
 */
public final class KernelMoments {
  /** The share of the second moment that is dropped with the tail. */
  private static final double DROPPED = 1e-10;

  /**
   * A long tail is cut at so many half-widths of the box, or so many of the kernel's own scales.
   */
  private static final double MOST_WIDTHS = 4;

  private static final double MOST_SCALES = 12;

  /** Nearer the origin than this share of its scale, the kernel is a power. */
  private static final double NEAREST = 1e-13;

  private final ParentKernel radial;
  final int dimensions;
  private final double delta;
  private final double[] edges;

  /**
   * For each power of r, its integral against the radial kernel from the start of each panel, and
   * from each edge on.
   */
  private final Series[][] heads;

  private final double[][] tails;
  private final double reach;
  private final double[] beyond;

  /**
   * Fits the moments.
   *
   * @param radial the kernel times {@code r^(d-1)}, as a kernel on the line
   */
  public KernelMoments(ParentKernel radial, int dimensions, double delta, double l) {
    if (radial.hasHeavyTail()) {
      throw LatticeCause.HEAVY_TAIL.refusal(radial.fault());
    }
    this.radial = radial;
    this.dimensions = dimensions;
    this.delta = delta;
    double nearest = NEAREST * radial.scale();
    edges =
        Grids.cut(
            nearest,
            radial.end(),
            Grids.union(
                Grids.octaves(nearest, radial.end()), radial.panels(), radial.breakpoints()));
    heads = new Series[dimensions + 2][edges.length - 1];
    tails = new double[dimensions + 2][edges.length];
    for (int power = 0; power < heads.length; power++) {
      int n = power;
      for (int i = edges.length - 2; i >= 0; i--) {
        Series fit =
            Series.fit(r -> Complex.of(Math.pow(r, n) * radial.at(r)), edges[i], edges[i + 1]);
        heads[n][i] = fit.antiderivative();
        tails[n][i] = tails[n][i + 1] + fit.integral().re();
      }
    }
    reach =
        radial.isCompact()
            ? radial.end()
            : Math.min(
                holding(DROPPED), Math.max(MOST_WIDTHS * l / delta, MOST_SCALES * radial.scale()));
    beyond = IntStream.range(0, heads.length).mapToDouble(n -> tail(n, reach)).toArray();
  }

  /** The least distance, to a per cent, past which less than a share of the second moment lies. */
  private double holding(double share) {
    double r = radial.end();
    while (Math.abs(tail(2, r / 1.01)) < share * tail(2, 0)) {
      r /= 1.01;
    }
    return r;
  }

  private double tail(int power, double r) {
    if (r < edges[0]) {
      double order = power + 1 - radial.singularity();
      return tails[power][0]
          + Math.pow(edges[0], power + 1)
              * radial.at(edges[0])
              * (1 - Math.pow(r / edges[0], order))
              / order;
    }
    int i = Grids.interval(edges, r);
    return r >= radial.end() ? 0 : tails[power][i] - heads[power][i].at(r).re();
  }

  /** As {@link Lattice#moment}. The factor is 2d over the area of the unit sphere. */
  double moment(int power, double from) {
    int n = power - dimensions + 1;
    double factor = dimensions == 1 ? 1 : dimensions == 2 ? 2 / Math.PI : 1.5 / Math.PI;
    return from >= reach * delta
        ? 0
        : factor * Math.pow(delta, n - 2) * (tail(n, from / delta) - beyond[n]);
  }

  /** As {@link Lattice#kinks}. */
  double[] kinks() {
    return DoubleStream.concat(
            Arrays.stream(radial.breakpoints()).filter(r -> r < reach), DoubleStream.of(reach))
        .map(r -> r * delta)
        .toArray();
  }

  /**
   * The distance within which nine tenths of the second moment lie: about the horizon of a compact
   * kernel.
   */
  double radius() {
    return delta * holding(0.1);
  }

  boolean isCompact() {
    return radial.isCompact();
  }

  /** The integral of γδ past its reach, which the symbol lacks. */
  double droppedMass() {
    return 2 * dimensions * Math.abs(beyond[0]) / (delta * delta);
  }
}

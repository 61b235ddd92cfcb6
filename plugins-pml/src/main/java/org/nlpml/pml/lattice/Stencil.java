package org.nlpml.pml.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Lattice;

/**
 * The weights {@code a(j) = ∫ φj W γδ / W(jh)} of the bonds, where φj is the multilinear hat and
 * {@code W = |s|²/|s|₁} (Du, Tao, Tian and Yang, IMA J. Numer. Anal. 39 (2019), 607–625).
 *
 * <p>A cell is a signed sum of the cones from the origin over its faces. On a cone, the radial
 * integral of a monomial is a moment of the kernel, so no rule meets its singularity or its jump.
 */
final class Stencil {
  /** Faces nearer than so many cells see the origin's singularity, and take the larger rule. */
  private static final int NEAR = 8;

  private static final GaussRule NEAR_RULE = GaussRule.of(12);
  private static final GaussRule FAR_RULE = GaussRule.of(6);

  /** The largest offset along an axis. */
  final int radius;

  private final Lattice lattice;
  private final int dimensions;
  private final double h;

  /** In cells. */
  private final double[] kinks;

  /** For the offsets from 0 to the radius along each axis. */
  private final double[] weights;

  /** A bond's offset and weight. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Offset(int[] cells, double weight) {}

  Stencil(Lattice lattice) {
    this.lattice = lattice;
    dimensions = lattice.dimensions();
    h = lattice.h();
    kinks = Arrays.stream(lattice.kinks()).map(r -> r / h).toArray();
    radius = radius(lattice);
    weights = new double[(int) Math.pow(radius + 1, dimensions)];
    double[] sums = new double[weights.length];
    double[][] faces =
        IntStream.range(0, weights.length)
            .parallel()
            .mapToObj(n -> face(digits(n)))
            .toArray(double[][]::new);
    for (int n = 0; n < weights.length; n++) {
      int[] corner = digits(n);
      if (faces[n].length > 0) {
        if (corner[0] < radius) {
          spread(faces[n], corner, -1, sums);
        }
        corner[0]--;
        spread(n == 1 ? originFace() : faces[n], corner, 1, sums);
      }
    }
    Arrays.setAll(weights, n -> n == 0 ? 0 : weight(digits(n), sums));
  }

  static int radius(Lattice lattice) {
    double[] kinks = lattice.kinks();
    return Math.max(1, (int) Math.ceil(kinks[kinks.length - 1] / lattice.h() - 1e-9));
  }

  private int[] digits(int n) {
    int[] digits = new int[dimensions];
    for (int axis = 0, rest = n; axis < dimensions; axis++, rest /= radius + 1) {
      digits[axis] = rest % (radius + 1);
    }
    return digits;
  }

  private int place(int[] offset) {
    int place = 0;
    for (int axis = dimensions - 1; axis >= 0; axis--) {
      place = place * (radius + 1) + Math.abs(offset[axis]);
    }
    return place;
  }

  private static double squared(int[] offset) {
    return Arrays.stream(offset).mapToDouble(j -> (double) j * j).sum();
  }

  /**
   * The sums hold the faces across the first axis. Those across the others are their mirror images.
   */
  private double weight(int[] offset, double[] sums) {
    double sum = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      int[] swapped = offset.clone();
      swapped[0] = offset[axis];
      swapped[axis] = offset[0];
      sum += sums[place(swapped)];
    }
    long orthants = 1L << Arrays.stream(offset).filter(j -> j == 0).count();
    return orthants * sum * Arrays.stream(offset).sum() / squared(offset);
  }

  /**
   * The cone's integral of each monomial, less a constant that cancels in a cell; nothing if the
   * face adds to no cell.
   */
  private double[] face(int[] corner) {
    boolean beyond = squared(corner) >= Math.pow(kinks[kinks.length - 1] - 1e-9, 2);
    boolean first = corner[0] == 1 && squared(corner) == 1;
    return corner[0] == 0 || (beyond && !first)
        ? new double[0]
        : cone(corner, new double[dimensions + 1]);
  }

  /**
   * In the cell at the origin the constant does not cancel. The monomial 1, for which it may be
   * infinite, feeds only the hat at 0.
   */
  private double[] originFace() {
    return cone(
        digits(1),
        IntStream.rangeClosed(0, dimensions)
            .mapToDouble(degree -> degree == 0 ? 0 : moment(degree, 0))
            .toArray());
  }

  private double moment(int degree, double r) {
    return lattice.moment(dimensions + degree, r * h) / Math.pow(h, degree + 1);
  }

  private double[] cone(int[] corner, double[] constants) {
    double[] monomials = new double[1 << dimensions];
    double[] point = new double[dimensions];
    point[0] = corner[0];
    integrate(corner, point, 1, corner[0], constants, monomials);
    return monomials;
  }

  /**
   * Nested Gauss rules, cut wherever the sphere of a kink meets an edge of what is left of the
   * face.
   */
  private void integrate(
      int[] corner,
      double[] point,
      int axis,
      double weight,
      double[] constants,
      double[] monomials) {
    double squared = Arrays.stream(point, 0, axis).map(s -> s * s).sum();
    if (axis == dimensions) {
      double r = Math.sqrt(squared);
      double common = weight / (Arrays.stream(point).sum() * Math.pow(r, dimensions - 1));
      double[] radial =
          IntStream.rangeClosed(0, dimensions)
              .mapToDouble(degree -> constants[degree] - moment(degree, r))
              .toArray();
      for (int bits = 0; bits < monomials.length; bits++) {
        double term = common * radial[Integer.bitCount(bits)];
        for (int a = 0; a < dimensions; a++) {
          term *= (bits >> a & 1) == 1 ? point[a] / r : 1;
        }
        monomials[bits] += term;
      }
      return;
    }
    double[] edges =
        axis + 1 == dimensions
            ? new double[] {0}
            : new double[] {corner[axis + 1], corner[axis + 1] + 1};
    double[] cuts =
        Grids.cut(
            corner[axis],
            corner[axis] + 1,
            Arrays.stream(kinks)
                .flatMap(
                    kink ->
                        Arrays.stream(edges)
                            .map(edge -> Math.sqrt(kink * kink - squared - edge * edge)))
                .toArray());
    for (int i = 1; i < cuts.length; i++) {
      (squared(corner) < NEAR * NEAR ? NEAR_RULE : FAR_RULE)
          .visit(
              cuts[i - 1],
              cuts[i],
              (s, share) -> {
                point[axis] = s;
                integrate(corner, point, axis + 1, weight * share, constants, monomials);
              });
    }
  }

  /**
   * Turns the integrals of the monomials into those of a cell's hats, and adds them at its corners.
   */
  private void spread(double[] monomials, int[] cell, int sign, double[] sums) {
    if (Arrays.stream(cell).anyMatch(j -> j == radius)) {
      return;
    }
    double[] hats = monomials.clone();
    for (int axis = 0; axis < dimensions; axis++) {
      for (int low = 0; low < hats.length; low++) {
        int high = low | 1 << axis;
        if (high != low) {
          hats[high] -= cell[axis] * hats[low];
          hats[low] -= hats[high];
        }
      }
    }
    for (int bits = 0; bits < hats.length; bits++) {
      int[] corner = cell.clone();
      for (int axis = 0; axis < dimensions; axis++) {
        corner[axis] += bits >> axis & 1;
      }
      sums[place(corner)] += sign * hats[bits];
    }
  }

  /** Each bond of a node, but only one of two opposite ones. */
  List<Offset> half() {
    int width = 2 * radius + 1;
    List<Offset> offsets = new ArrayList<>();
    for (int n = 0; n < (int) Math.pow(width, dimensions) / 2; n++) {
      int[] cells = new int[dimensions];
      for (int axis = 0, rest = n; axis < dimensions; axis++, rest /= width) {
        cells[axis] = radius - rest % width;
      }
      if (weights[place(cells)] != 0) {
        offsets.add(new Offset(cells, weights[place(cells)]));
      }
    }
    return offsets;
  }

  /** The symbol of L on a product of phases a cell. */
  Tensor symbol(double[] phases) {
    ComplexMatrix cosines =
        ComplexMatrix.of(
            phases.length,
            radius + 1,
            (i, j) -> Complex.of((j == 0 ? 1 : 2) * Math.cos(j * phases[i])));
    int[] shape = IntStream.range(0, dimensions).map(axis -> radius + 1).toArray();
    Tensor symbol =
        new Tensor(shape, new ComplexVector(weights, new double[weights.length]))
            .times(axis -> cosines);
    double[] sums = symbol.values.re;
    double total = 2 * half().stream().mapToDouble(Offset::weight).sum();
    Arrays.setAll(sums, n -> total - sums[n]);
    return symbol;
  }
}

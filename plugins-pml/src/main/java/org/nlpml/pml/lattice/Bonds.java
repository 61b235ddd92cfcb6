package org.nlpml.pml.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Lagrange;
import org.nlpml.spi.Lattice;
import org.nlpml.support.Cancellation;

/**
 * What stiffness and cracks add to the uniform operator. It is a list of the bonds that change.
 * Where that would be too long, the mean of two stiffnesses is written as a short sum of products,
 * each of which costs a convolution.
 */
final class Bonds {
  /**
   * A list is quicker than convolutions up to so many bonds a node, and fits up to so many in all.
   */
  private static final double MOST_A_NODE = 150;

  private static final double MOST_LISTED = 2e7;

  /** Up to so many values of the stiffness each get a product of their own. */
  private static final int MOST_LEVELS = 16;

  final double[] stiffness;
  private final Lattice lattice;
  private final Cube cube;
  private final Factorization uniform;
  private final List<Product> products = new ArrayList<>();
  private int count;
  private int[] ends = new int[0];
  private double[] changes = new double[0];

  /** The term {@code first(p) second(q)} of a mean less 1, with L applied to its second factor. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Product(double[] first, double[] second, double[] image) {}

  Bonds(Lattice lattice, Stencil stencil, Cube cube, Factorization uniform) {
    this.lattice = lattice;
    this.cube = cube;
    this.uniform = uniform;
    stiffness = cube.real(lattice.stiffness(), 1);
    List<Stencil.Offset> offsets = stencil.half();
    int[] changed = IntStream.range(0, stiffness.length).filter(p -> stiffness[p] != 1).toArray();
    if ((double) changed.length * offsets.size()
        <= Math.min(MOST_LISTED, MOST_A_NODE * cube.size())) {
      listStiffness(changed, offsets);
    } else {
      separateStiffness();
    }
    for (int crack = 0; crack < lattice.cracks().size(); crack++) {
      for (Stencil.Offset offset : offsets) {
        listCuts(crack, offset);
      }
    }
  }

  /** A bound on the memory, if every node of the box should differ. */
  static double bytes(Lattice lattice, double nodes) {
    double offsets = Math.pow(2.0 * Stencil.radius(lattice) + 1, lattice.dimensions()) / 2;
    double length =
        lattice.cracks().stream()
                .mapToDouble(c -> Math.hypot(c.x1() - c.x0(), c.y1() - c.y0()))
                .sum()
            / lattice.h();
    return 100 * offsets
        + 12 * length * offsets * Stencil.radius(lattice)
        + (lattice.stiffness().isEmpty()
            ? 0
            : Math.max(
                32 * Math.min(MOST_LISTED, Math.min(MOST_A_NODE, offsets) * nodes),
                offsets * nodes > MOST_LISTED ? 24 * MOST_LEVELS * nodes : 0));
  }

  /** Whether a node has no bond at all. */
  boolean isVoid(int node) {
    return stiffness[node] == 0 && lattice.bond(0, 1) == 0;
  }

  double mean(int p, int q) {
    return lattice.bond(stiffness[p], stiffness[q]);
  }

  private void listStiffness(int[] changed, List<Stencil.Offset> offsets) {
    List<int[]> opposites =
        offsets.stream()
            .map(offset -> Arrays.stream(offset.cells()).map(j -> -j).toArray())
            .toList();
    for (int p : changed) {
      Cancellation.check();
      for (int i = 0; i < offsets.size(); i++) {
        int ahead = cube.shifted(p, offsets.get(i).cells());
        int behind = cube.shifted(p, opposites.get(i));
        list(p, ahead, offsets.get(i).weight() * (mean(p, ahead) - 1));
        if (stiffness[behind] == 1) {
          list(p, behind, offsets.get(i).weight() * (mean(p, behind) - 1));
        }
      }
    }
  }

  private void list(int p, int q, double change) {
    if (change == 0) {
      return;
    }
    if (count == changes.length) {
      changes = Arrays.copyOf(changes, count + count / 2 + 1024);
      ends = Arrays.copyOf(ends, 2 * changes.length);
    }
    ends[2 * count] = p;
    ends[2 * count + 1] = q;
    changes[count++] = change;
  }

  /**
   * Interpolates the mean in its first stiffness: at each value if they are few, and else at
   * Chebyshev points in its logarithm.
   */
  private void separateStiffness() {
    double[] levels = Grids.distinct(Arrays.stream(stiffness).sorted().toArray(), 0);
    if (levels.length <= MOST_LEVELS) {
      for (double level : levels) {
        addProduct(level, Arrays.stream(stiffness).map(e -> e == level ? 1 : 0).toArray());
      }
      return;
    }
    double high = Math.log(levels[levels.length - 1]);
    // What is softer than this is a hole to the accuracy of the interpolation.
    double low = Math.max(Math.log(levels[levels[0] == 0 ? 1 : 0]), high - 25);
    // The harmonic mean has poles at a distance π from the real axis of the logarithm.
    double strip = 2 * Math.PI / (high - low);
    int terms = 2 + (int) (25 / Math.log(strip + Math.hypot(strip, 1)));
    double[] nodes =
        IntStream.range(0, terms).mapToDouble(i -> Math.cos(Math.PI * i / (terms - 1))).toArray();
    Lagrange basis = new Lagrange(nodes);
    double[][] factors = new double[terms][stiffness.length];
    double[] values = new double[terms];
    for (int p = 0; p < stiffness.length; p++) {
      if (stiffness[p] > 0) {
        basis.values(Math.max(-1, 2 * (Math.log(stiffness[p]) - low) / (high - low) - 1), values);
        for (int i = 0; i < terms; i++) {
          factors[i][p] = values[i];
        }
      }
    }
    for (int i = 0; i < terms; i++) {
      addProduct(Math.exp(low + (high - low) * (nodes[i] + 1) / 2), factors[i]);
    }
    if (levels[0] == 0) {
      addProduct(0, Arrays.stream(stiffness).map(e -> e == 0 ? 1 : 0).toArray());
    }
  }

  private void addProduct(double level, double[] first) {
    double[] second = Arrays.stream(stiffness).map(e -> lattice.bond(level, e) - 1).toArray();
    products.add(new Product(first, second, uniform.apply(second)));
  }

  /**
   * Takes from each bond of one offset what a crack cuts of the share that the earlier cracks have
   * left.
   */
  private void listCuts(int number, Stencil.Offset offset) {
    Cancellation.check();
    Lattice.Crack crack = lattice.cracks().get(number);
    double dx = offset.cells()[0] * cube.h();
    double dy = offset.cells()[1] * cube.h();
    int[] columns = starts(crack.x0(), crack.x1(), dx);
    int[] rows = starts(crack.y0(), crack.y1(), dy);
    for (int j = rows[0]; j <= rows[1]; j++) {
      for (int i = columns[0]; i <= columns[1]; i++) {
        double x = cube.x(i);
        double y = cube.x(j);
        double lost = Gaps.cut(crack, cube.h(), x, y, dx, dy);
        for (int earlier = 0; earlier < number && lost > 0; earlier++) {
          lost *= 1 - Gaps.cut(lattice.cracks().get(earlier), cube.h(), x, y, dx, dy);
        }
        if (lost > 0) {
          int p = cube.shifted(0, new int[] {i, j});
          int q = cube.shifted(p, offset.cells());
          list(p, q, -lost * offset.weight() * mean(p, q));
        }
      }
    }
  }

  /**
   * The first and last index along an axis from which a bond of some length can reach between two
   * coordinates.
   */
  private int[] starts(double from, double to, double length) {
    return new int[] {
      (int) Math.floor((Math.min(from, to) - Math.max(0, length) - cube.x(0)) / cube.h()),
      (int) Math.ceil((Math.max(from, to) - Math.min(0, length) - cube.x(0)) / cube.h())
    };
  }

  /** Adds the change, applied to u, to a sum, and returns that. */
  double[] addTo(double[] sum, double[] u) {
    for (int n = 0; n < count; n++) {
      int p = ends[2 * n];
      int q = ends[2 * n + 1];
      double force = changes[n] * (u[p] - u[q]);
      sum[p] += force;
      sum[q] -= force;
    }
    for (Product product : products) {
      double[] weighted = new double[u.length];
      Arrays.setAll(weighted, p -> product.second[p] * u[p]);
      double[] image = uniform.apply(weighted);
      for (int p = 0; p < u.length; p++) {
        sum[p] += product.first[p] * (image[p] - u[p] * product.image[p]);
      }
    }
    return sum;
  }

  /** The medium's whole operator, with no layer. */
  double[] apply(double[] u) {
    return addTo(uniform.apply(u), u);
  }
}

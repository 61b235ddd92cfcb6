package org.nlpml.pml.lattice;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nlpml.spi.Lattice;

/**
 * Where a field on a cube is not continuous: at its holes and cracks. A node's number may count on
 * through later frames.
 */
final class Gaps {
  /** In units of h²: nearer than this, a point lies on a line. */
  private static final double ON_LINE = 1e-9;

  private final Cube cube;
  private final List<Lattice.Crack> cracks;
  private final int size;
  private final BitSet voids = new BitSet();

  /** The cells between nodes that a gap may cross, each by its lowest node. */
  private final BitSet touched = new BitSet();

  Gaps(Cube cube, IntPredicate isVoid, List<Lattice.Crack> cracks) {
    this.cube = cube;
    this.cracks = cracks;
    size = cube.size();
    IntStream.range(0, size).filter(isVoid).forEach(voids::set);
    touched.or(voids);
    for (int axis = 0; axis < cube.dimensions(); axis++) {
      touched.or(touched.get(cube.stride(axis), size));
    }
    for (Lattice.Crack crack : cracks) {
      IntStream.range(0, size)
          .filter(
              cell ->
                  distance(
                          crack,
                          cube.x(cell % cube.period() + 0.5),
                          cube.x(cube.index(cell, 1) + 0.5))
                      < cube.h())
          .forEach(touched::set);
    }
  }

  private static double distance(Lattice.Crack crack, double x, double y) {
    double dx = crack.x1() - crack.x0();
    double dy = crack.y1() - crack.y0();
    double along =
        Math.max(
            0, Math.min(1, ((x - crack.x0()) * dx + (y - crack.y0()) * dy) / (dx * dx + dy * dy)));
    return Math.max(Math.abs(x - crack.x0() - along * dx), Math.abs(y - crack.y0() - along * dy));
  }

  boolean exist() {
    return !touched.isEmpty();
  }

  boolean touch(int cell) {
    return touched.get(cell % size);
  }

  /** What a bond from a point to a node would keep of its strength. */
  double share(double[] point, int node) {
    double share = voids.get(node % size) ? 0 : 1;
    for (Lattice.Crack crack : cracks) {
      share *=
          1
              - cut(
                  crack,
                  cube.h(),
                  point[0],
                  point[1],
                  cube.x(cube.index(node, 0)) - point[0],
                  cube.x(cube.index(node, 1)) - point[1]);
    }
    return share;
  }

  /**
   * 1 if the bond from (x, y) along (dx, dy) crosses a crack, and ½ if it passes through a tip. A
   * point on the crack counts to its left.
   */
  static double cut(Lattice.Crack crack, double h, double x, double y, double dx, double dy) {
    double alongX = crack.x1() - crack.x0();
    double alongY = crack.y1() - crack.y0();
    if (side(h, alongX, alongY, x - crack.x0(), y - crack.y0()) < 0
        == side(h, alongX, alongY, x + dx - crack.x0(), y + dy - crack.y0()) < 0) {
      return 0;
    }
    return (1
            - side(h, dx, dy, crack.x0() - x, crack.y0() - y)
                * side(h, dx, dy, crack.x1() - x, crack.y1() - y))
        / 2;
  }

  private static double side(double h, double alongX, double alongY, double x, double y) {
    double area = alongX * y - alongY * x;
    return Math.abs(area) < ON_LINE * h * h ? 0 : Math.signum(area);
  }
}

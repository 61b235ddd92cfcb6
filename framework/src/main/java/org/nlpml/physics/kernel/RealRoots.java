package org.nlpml.physics.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nlpml.advice.KernelCause;

/** Finds every real root of the symbol, between its extrema, so that no close pair is missed. */
final class RealRoots {
  private static final int BLOCK = 256;
  private static final int MOST_BLOCKS = 200;

  private record Point(double z, double value) {}

  private final Symbol symbol;
  private final double mass;
  private final double step;
  private final List<Point> first;

  RealRoots(Symbol symbol, ParentKernel kernel) {
    this.symbol = symbol;
    mass = kernel.mass();
    // The symbol oscillates no faster than the kernel's farthest feature allows.
    double farthest =
        Math.max(2 * kernel.scale(), Arrays.stream(kernel.breakpoints()).max().orElse(0));
    step = 0.5 / Math.max(farthest, Math.min(kernel.radius(1e-3), 20 * kernel.scale()));
    first = new ArrayList<>(block(0));
    first.addAll(block(1));
  }

  /** Samples of one stretch of the axis, with its extrema among them. */
  private List<Point> block(int index) {
    double[] values = new double[BLOCK + 2];
    int start = index * BLOCK;
    Arrays.setAll(values, i -> symbol.at((start + i) * step));
    List<Point> points = new ArrayList<>();
    for (int i = 1; i <= BLOCK; i++) {
      double z = (start + i) * step;
      double rise = values[i] - values[i - 1];
      double fall = values[i] - values[i + 1];
      boolean extremum = rise * fall > 0 && Math.abs(rise + fall) > 1e-12 * values[i];
      if (extremum && z > step && symbol.slope(z - step) * symbol.slope(z + step) < 0) {
        z = solve(symbol::slope, z - step, z + step);
      }
      points.add(new Point(z, extremum ? symbol.at(z) : values[i]));
    }
    points.sort(Comparator.comparingDouble(Point::z));
    return points;
  }

  /** Where the first stretch of the symbol was sampled, its extrema included. */
  DoubleStream places() {
    return first.stream().mapToDouble(Point::z);
  }

  double supremum() {
    return Math.max(mass, first.stream().mapToDouble(Point::value).max().orElseThrow());
  }

  /** The places of the local maxima, near which complex roots leave the axis. */
  List<Double> maxima() {
    List<Double> maxima = new ArrayList<>();
    for (int i = 1; i + 1 < first.size(); i++) {
      if (first.get(i).value * (1 - 1e-12)
          > Math.max(first.get(i - 1).value, first.get(i + 1).value)) {
        maxima.add(first.get(i).z);
      }
    }
    return maxima;
  }

  /** How often the first stretch of the symbol clearly passes a value. */
  int crossings(double target) {
    int count = 0;
    for (Point point : first) {
      count +=
          (count % 2 == 0 ? point.value > target * (1 + 1e-9) : point.value < target * (1 - 1e-9))
              ? 1
              : 0;
    }
    return count;
  }

  /** The lowest local minimum, above which there are backward waves; infinite if there is none. */
  double lowestDip() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < first.size(); i++) {
      if (first.get(i).value < first.get(i - 1).value * (1 - 1e-9)) {
        lowest = Math.min(lowest, first.get(i).value);
      }
    }
    return lowest;
  }

  List<Double> of(double target) {
    List<Double> roots = new ArrayList<>();
    Point last = new Point(0, 0);
    List<Point> points = first;
    for (int next = 2; ; next++) {
      for (Point point : points) {
        addRoot(last, point, target, roots);
        last = point;
      }
      // The oscillation dies down, so the scan may stop once it no longer reaches the target.
      if (roots.isEmpty() || roots.get(roots.size() - 1) < last.z - BLOCK * step) {
        break;
      }
      if (next == MOST_BLOCKS) {
        throw KernelCause.TOO_MANY_ROOTS.refusal(roots.size(), Math.sqrt(mass));
      }
      points = block(next);
    }
    while ((last.value < target) != (mass < target)) {
      if (last.z > 1e12 * step) {
        throw KernelCause.ROOT_TOO_LARGE.refusal(last.z);
      }
      Point point = new Point(2 * last.z, symbol.at(2 * last.z));
      addRoot(last, point, target, roots);
      last = point;
    }
    return roots;
  }

  private void addRoot(Point left, Point right, double target, List<Double> roots) {
    if ((left.value < target) != (right.value < target)) {
      // The square root is nearly linear near 0, where a tiny kδ puts the root.
      roots.add(solve(z -> Math.sqrt(symbol.at(z)) - Math.sqrt(target), left.z, right.z));
    }
  }

  private static double solve(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-16, Double.MIN_NORMAL, 0).solve(500, function, from, to);
  }
}

package org.nlpml.physics.box;

import java.util.Arrays;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Wave;

/** The largest wavenumber that the density allows in each slab of the box. */
final class Wavenumbers {

  private final Wave wave;
  private final double[] grid;

  /** The largest k²ρ at which waves travel, at each place along each axis. */
  private final double[][] levels;

  Wavenumbers(BoxProblem problem) {
    wave = problem.wave();
    grid = Grids.uniform(-problem.l(), problem.l(), problem.dimensions() > 2 ? 32 : 64);
    levels = new double[problem.dimensions()][grid.length];
    double[] contrast = Tensor.of(problem.contrast(), Tensor.cube(levels.length, grid)).values.re;
    for (int i = 0; i < contrast.length && problem.contrast().isPresent(); i++) {
      double level = problem.k() * problem.k() * (1 + contrast[i]);
      // Just below a cutoff the wavenumber is unbounded, but only loss lets a medium get there.
      for (int axis = 0, rest = i;
          axis < levels.length && level < 0.98 * wave.symbolAtInfinity();
          axis++, rest /= grid.length) {
        levels[axis][rest % grid.length] = Math.max(levels[axis][rest % grid.length], level);
      }
    }
  }

  double largest(int axis, double from, double to) {
    double level =
        Arrays.stream(levels[axis], Grids.interval(grid, from), Grids.interval(grid, to) + 2)
            .max()
            .orElseThrow();
    double outside = wave.realRoots().stream().mapToDouble(Wave.Root::wavenumber).max().orElse(0);
    double inside = outside > 0 || level == 0 ? outside : Math.sqrt(level) / 4;
    while (inside > 0 && wave.symbol(inside) < level * (1 - 1e-9)) {
      inside *= 1.02;
    }
    return inside;
  }
}

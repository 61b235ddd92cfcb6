package org.nlpml.physics.plane;

import java.util.Arrays;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Wave;

/** The largest wavenumber that the density allows in each strip of the square. */
final class Wavenumbers {
  private static final int CELLS = 64;

  private final Wave wave;
  private final double[] grid;

  /** The largest k²ρ at which waves travel, on each grid line across x and across y. */
  private final double[][] levels = new double[2][CELLS + 1];

  Wavenumbers(PlaneProblem problem) {
    wave = problem.wave();
    grid = Grids.uniform(-problem.l(), problem.l(), CELLS);
    double[][] contrast = Scales.sampled(problem.contrast(), grid, grid).re;
    for (int j = 0; j <= CELLS && problem.contrast().isPresent(); j++) {
      for (int i = 0; i <= CELLS; i++) {
        double level = problem.k() * problem.k() * (1 + contrast[j][i]);
        // Just below a cutoff the wavenumber is unbounded, but only loss lets a medium get there.
        if (level < 0.98 * wave.symbolAtInfinity()) {
          levels[0][i] = Math.max(levels[0][i], level);
          levels[1][j] = Math.max(levels[1][j], level);
        }
      }
    }
  }

  double largest(Axis axis, double from, double to) {
    double level =
        Arrays.stream(
                levels[axis == Axis.X ? 0 : 1],
                Grids.interval(grid, from),
                Grids.interval(grid, to) + 2)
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

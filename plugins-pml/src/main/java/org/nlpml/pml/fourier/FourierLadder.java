package org.nlpml.pml.fourier;

import java.util.Arrays;
import org.nlpml.advice.BoxCause;
import org.nlpml.physics.box.Iteration;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.support.Numbers;

/** The grids that a solve climbs, by their points along each axis. */
record FourierLadder(BoxProblem problem) {
  private static final int[] IN_PLANE = {32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024};

  /** A step costs its cube, so the steps are shorter. */
  private static final int[] IN_SPACE = {24, 32, 40, 48, 64, 80, 96, 120, 144, 180, 216, 256};

  private int[] all() {
    return problem.dimensions() == 2 ? IN_PLANE : IN_SPACE;
  }

  /** Data that are not smooth gain too little from a finer grid than this. */
  int enoughForRough() {
    return problem.dimensions() == 2 ? 256 : 64;
  }

  /**
   * From the coarsest grid that carries the waves and sees all of the data. Refuses what the finest
   * could not.
   */
  int[] sizes() {
    double l = problem.l();
    int[] all = all();
    double waves = 2.5 * problem.wavenumber() * l / Math.PI + 16;
    double narrowest = Scales.narrowest(problem, 1e-2);
    // A jump needs but a few cells between its edges, and a smooth feature several times as many.
    double features = 2 * l / narrowest * (Scales.isRough(problem) ? 2 : 4);
    int[] sizes = Arrays.stream(all).filter(size -> size >= Math.max(waves, features)).toArray();
    int most = all[all.length - 1];
    if (sizes.length < 2
        || (!Scales.isRough(problem) && 16 * l / Scales.narrowest(problem, 1e-3) > 2 * most - 1)) {
      throw waves > features
          ? BoxCause.TOO_MANY_WAVES.refusal(
              most, Numbers.roundedDown(l * (all[all.length - 3] - 16) / (waves - 16), 2))
          : BoxCause.TOO_NARROW.refusal(most, narrowest);
    }
    return sizes;
  }

  /**
   * The grid on which a solve is likely to end. A panel that matches the data to the goal takes
   * about eight points.
   */
  int likely(double goal, boolean smooth) {
    int[] sizes = sizes();
    double needed =
        !smooth
            ? enoughForRough()
            : problem.dimensions() == 2
                ? 0
                : 16 * problem.l() / Scales.narrowest(problem, Math.max(goal, 1e-12));
    return Arrays.stream(sizes)
        .skip(problem.dimensions() == 2 ? 2 : 1)
        .filter(size -> size >= needed)
        .findFirst()
        .orElse(sizes[sizes.length - 1]);
  }

  /**
   * The memory of a solve: the Krylov vectors, and the series of a period about three times the
   * box.
   */
  long bytes(int size, boolean smooth) {
    double points = Math.pow(size, problem.dimensions());
    return (problem.contrast().isPresent()
            ? Iteration.bytes(problem, smooth ? points : 3 * points)
            : 0)
        + (long) ((smooth ? 1000 : 3000) * points);
  }
}

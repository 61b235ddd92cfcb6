package org.nlpml.spi;

import java.util.Optional;

/**
 * {@code (1 + contrast) u_tt / c² + L u = f(x) g(t)} for {@code t > 0} on the whole line, plane or
 * space, with u and its rate given at t = 0. All data are real. The equation has been divided by
 * the stiffness outside the box, which on the line is that at its left end.
 */
public interface TimeProblem {
  /** The medium, with L and the contrast. */
  Body body();

  /** The speed c of long waves outside the box: the root of the stiffness over the density. */
  double speed();

  /** The times at which u is wanted, rising from 0 or later. */
  double[] frames();

  /** The last frame. */
  default double end() {
    double[] frames = frames();
    return frames[frames.length - 1];
  }

  /** u at t = 0; empty if it is zero. */
  Optional<? extends Body.Data> displacement();

  /** Its rate then; empty if it is zero. */
  Optional<? extends Body.Data> velocity();

  /** f; empty if it is zero. */
  Optional<? extends Body.Data> source();

  /** g, as a function of t. Its breakpoints and panels run from 0 to the end. */
  Source signal();

  /** The line, whose stiffness and horizon may vary too, and whose two ends may differ. */
  interface OnLine extends TimeProblem {
    /**
     * The medium in the study's own units, in which the source is {@code stiffness(-l)} times f.
     * Its layers serve every complex frequency k with {@code 0 ≤ Re k ≤ top} and {@code Im k =
     * lift}. Its own k lies among these, and its source is rough or narrow wherever one of the data
     * is.
     *
     * @param tolerance the share of a wave that the layers may send back
     * @throws UnsolvableException if no layer can take the kernel
     */
    MediumProblem medium(double top, double lift, double tolerance);

    /**
     * Whether the stiffness and the horizon are constant and both ends alike, so that the body says
     * all.
     */
    boolean variesInDensityAlone();
  }
}

package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.MediumCause;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Cancellation;

/**
 * Finds where {@code ∫ c γ dy - k² ρ(x)} passes through 0 without a jump. The local wavenumber is
 * unbounded there, and without loss there is no regular solution.
 */
record InnerCutoff(Medium medium, ParentKernel kernel, double k, double delta) {
  /** Throws an {@link UnsolvableException} that names the place. */
  void refuse() {
    double widest = delta * medium.widestHorizon;
    // Half of the integral is that of a point's own horizon.
    if (!kernel.changesSign()
        && medium.leastStiffness * kernel.mass() / (2 * widest * widest)
            > k * k * medium.greatestDensity) {
      return;
    }
    double[] places = samples(widest * kernel.scale());
    double before = defect(places[0]);
    for (int i = 1; i < places.length; i++) {
      double here = defect(places[i]);
      if ((before < 0) != (here < 0)) {
        closeIn(places[i - 1], places[i], before < 0);
      }
      before = here;
    }
  }

  private double[] samples(double range) {
    double[] panels = medium.panels();
    int parts = panels.length > 200 ? 2 : 24;
    DoubleStream even =
        IntStream.range(1, panels.length)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(Grids.uniform(panels[i - 1], panels[i], parts)));
    DoubleStream nearJumps =
        Arrays.stream(medium.breakpoints())
            .flatMap(
                x ->
                    DoubleStream.of(1e-6, 0.1, 0.3, 0.6, 1, 2, 4)
                        .flatMap(r -> DoubleStream.of(x - r * range, x + r * range)));
    return Grids.union(even.toArray(), nearJumps.toArray());
  }

  private void closeIn(double from, double to, boolean startsBelow) {
    double low = from;
    double high = to;
    for (int step = 0; step < 45; step++) {
      double middle = (low + high) / 2;
      if ((defect(middle) < 0) == startsBelow) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Complex density = medium.density.at(low);
    if (Math.abs(defect(high) - defect(low)) < 1e-6 * k * k * density.abs()
        && density.im() <= 1e-13 * density.abs()) {
      double[] joints = medium.breakpoints();
      double side = 1e-6 * delta;
      // The material's own cutoff is not passed there, so the bonds to another are the cause.
      if (joints.length > 0
          && Math.abs(ownDefect(low)) > 1e-3 * k * k * density.abs()
          && !medium.hasUniformBonds(
              Grids.nearest(joints, low) - side, Grids.nearest(joints, low) + side)) {
        throw MediumCause.CUTOFF_NEAR_JOINT.refusal(low, Grids.nearest(joints, low));
      }
      throw MediumCause.INNER_CUTOFF.refusal(Math.abs(low) < 1e-9 * medium.l ? 0 : low);
    }
  }

  /** That of a uniform medium with the properties at x. */
  private double ownDefect(double x) {
    double own = delta * medium.horizon.at(x).re();
    return medium.stiffness.at(x).re() * kernel.mass() / (own * own)
        - k * k * medium.density.at(x).re();
  }

  /**
   * Good to a few digits. The integral of a uniform medium is exact, and only the rest is summed.
   */
  private double defect(double x) {
    Cancellation.check();
    double stiffness = medium.stiffness.at(x).re();
    double own = delta * medium.horizon.at(x).re();
    double reach = kernel.end() * delta * medium.widestHorizon;
    double sum = ownDefect(x);
    if (!medium.hasUniformBonds(x - reach, x + reach)) {
      double[] horizons = {
        own,
        delta * medium.horizon.at(x - own).re(),
        delta * medium.horizon.at(x + own).re(),
        delta * medium.widestHorizon
      };
      double[] marks =
          DoubleStream.concat(
                  Arrays.stream(kernel.breakpoints()),
                  Arrays.stream(Grids.octaves(kernel.scale() / 64, kernel.end())))
              .flatMap(
                  r ->
                      Arrays.stream(horizons)
                          .flatMap(horizon -> DoubleStream.of(x - r * horizon, x + r * horizon)))
              .toArray();
      double[] cuts =
          Grids.cut(
              x - reach, x + reach, Grids.union(marks, medium.breakpoints(), new double[] {x}));
      sum +=
          GaussRule.of(6)
              .integral(
                  cuts,
                  y -> {
                    double mine = kernel.scaled(y - x, own);
                    double mean =
                        (mine + kernel.scaled(y - x, delta * medium.horizon.at(y).re())) / 2;
                    return medium.bond.of(stiffness, medium.stiffness.at(y).re()) * mean
                        - stiffness * mine;
                  });
    }
    return sum;
  }
}

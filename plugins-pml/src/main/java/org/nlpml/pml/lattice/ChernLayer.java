package org.nlpml.pml.lattice;

import java.util.Arrays;
import org.nlpml.spi.Complex;

/**
 * The stretch of Z in time, by two auxiliary fields on each grid line (Chern, J. Comput. Phys. 381
 * (2019), 91–109). It reflects nothing of Z's own waves, whatever the damping. The fields follow
 * the trapezoidal rule, which leaves the limit of Verlet's step as it is.
 */
final class ChernLayer {
  private final LayerLines lines;
  private final double h;

  /** The damping at each edge, and half a step, both as lengths. */
  private final double[] sigma;

  private final double half;

  /** Φ and Ψ, each carried half a step on by its own rate. */
  private final double[][] ahead;

  private final double[][] behind;
  private boolean started;

  ChernLayer(LayerLines lines, double h, double step) {
    this.lines = lines;
    this.h = h;
    sigma = Arrays.stream(lines.atEdges).mapToDouble(Complex::im).toArray();
    half = step / 2;
    ahead = new double[lines.count()][lines.length + 1];
    behind = new double[lines.count()][lines.length + 1];
  }

  /**
   * Takes the fields to the time of w = K u, a step after the last call, and adds their term to the
   * operator's image.
   */
  void advance(double[] w, double[] image) {
    double implicit = started ? half : 0;
    double[] gains = Arrays.stream(sigma).map(s -> 1 / (1 + implicit * s / 2)).toArray();
    double scale = 1 / h;
    lines.add(
        w,
        (line, fluxes, added) -> {
          double[] phi = ahead[line];
          double[] psi = behind[line];
          double fromLeft = 0;
          double fromRight = 0;
          for (int i = 1, j = lines.length; j > 0; i++, j--) {
            added[i] += scale * fromLeft;
            double drive = (fromLeft + fluxes[i - 1] + fluxes[i]) / 2;
            double value = (phi[i] - implicit * drive) * gains[i];
            fromLeft = sigma[i] * value;
            phi[i] = value - half * (drive + fromLeft / 2);

            added[j] -= scale * fromRight;
            drive = (fromRight + fluxes[j - 1] + fluxes[j]) / 2;
            value = (psi[j] - implicit * drive) * gains[j - 1];
            fromRight = sigma[j - 1] * value;
            psi[j] = value - half * (drive + fromRight / 2);
          }
        },
        image);
    started = true;
  }
}

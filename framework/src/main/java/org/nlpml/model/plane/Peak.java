package org.nlpml.model.plane;

import java.util.Arrays;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;

/** The largest modulus of a field in the square, such as a lens's focus. */
record Peak(double x, double y, double modulus) {
  private static final int ZOOM = 4;

  /** Closes in from the highest node, by ever finer grids. */
  static Peak of(TotalField field, Samples nodal) {
    double l = field.l();
    Peak peak = highest(nodal, l);
    double spacing = Math.max(gap(nodal.x(), peak.x), gap(nodal.points("y"), peak.y));
    for (double half = spacing; half > 1e-6 * spacing; half /= ZOOM) {
      peak =
          highest(
              PlanePictures.samples(field, around(peak.x, half, l), around(peak.y, half, l)), l);
    }
    return peak;
  }

  private static double gap(double[] nodes, double x) {
    int i = Grids.interval(nodes, x);
    return nodes[i + 1] - nodes[Math.max(0, i - 1)];
  }

  private static double[] around(double x, double half, double l) {
    return Arrays.stream(Grids.uniform(-half, half, 2 * ZOOM))
        .map(step -> Math.max(-l, Math.min(l, x + step)))
        .toArray();
  }

  private static Peak highest(Samples samples, double l) {
    Peak peak = new Peak(0, 0, -1);
    for (int i = 0; i < samples.re().length; i++) {
      double x = samples.coordinate(0, i);
      double y = samples.coordinate(1, i);
      double modulus = samples.get(i).abs();
      if (modulus > peak.modulus && Math.abs(x) <= l && Math.abs(y) <= l) {
        peak = new Peak(x, y, modulus);
      }
    }
    return peak;
  }

  void addTo(Readings readings) {
    readings.put(PlaneColumns.PEAK, modulus);
    readings.put(PlaneColumns.PEAK_X, x);
    readings.put(PlaneColumns.PEAK_Y, y);
  }
}

package org.nlpml.model.box;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;

/** The largest modulus of a field in the box, such as a lens's focus. */
record Peak(List<Double> place, double modulus) {
  private static final int ZOOM = 4;

  /**
   * Closes in from the highest node, by ever finer grids. The modulus gains two digits with each
   * digit of the place.
   */
  static Peak of(TotalField field, Samples nodal) {
    double l = field.l();
    Peak peak = highest(nodal, l);
    double spacing = 0;
    for (int axis = 0; axis < peak.place.size(); axis++) {
      double[] nodes = nodal.points(nodal.axes().get(axis));
      int i = Grids.interval(nodes, peak.place.get(axis));
      spacing = Math.max(spacing, nodes[i + 1] - nodes[Math.max(0, i - 1)]);
    }
    for (double half = spacing;
        half > (peak.place.size() == 2 ? 1e-6 : 1e-3) * spacing;
        half /= ZOOM) {
      double reach = half;
      peak =
          highest(
              Pictures.samples(
                  field,
                  peak.place.stream().map(x -> around(x, reach, l)).toArray(double[][]::new)),
              l);
    }
    return peak;
  }

  private static double[] around(double x, double half, double l) {
    return Arrays.stream(Grids.uniform(-half, half, 2 * ZOOM))
        .map(step -> Math.max(-l, Math.min(l, x + step)))
        .toArray();
  }

  private static Peak highest(Samples samples, double l) {
    Peak peak = new Peak(List.of(), -1);
    for (int i = 0; i < samples.re().length; i++) {
      int index = i;
      double modulus = samples.get(i).abs();
      if (modulus > peak.modulus) {
        List<Double> place =
            IntStream.range(0, samples.axes().size())
                .mapToObj(axis -> samples.coordinate(axis, index))
                .toList();
        peak = place.stream().allMatch(x -> Math.abs(x) <= l) ? new Peak(place, modulus) : peak;
      }
    }
    return peak;
  }

  void addTo(Readings readings) {
    readings.put(BoxColumns.PEAK, modulus);
    IntStream.range(0, place.size())
        .forEach(axis -> readings.put(BoxColumns.PEAK_PLACE.get(axis), place.get(axis)));
  }
}

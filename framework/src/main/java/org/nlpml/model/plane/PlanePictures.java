package org.nlpml.model.plane;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.plane.PosedPlane;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Wave;

/** The stored fields of a case, on even grids that are dense enough for a figure and no more. */
final class PlanePictures {
  private static final int FEWEST_CELLS = 200;
  private static final int MOST_CELLS = 900;

  private PlanePictures() {}

  static Map<String, Samples> of(
      PlaneProblem problem, TotalField solution, Optional<TotalField> reference) {
    double l = problem.l();
    double[] nodes = solution.outgoing().nodes(Axis.X);
    // A thick buffer holds nothing to see.
    double end = Math.min(2.5 * l, Math.min(-nodes[0], nodes[nodes.length - 1]));
    double cells = Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, 4 * problem.wavenumber() * end));
    int half = (int) Math.ceil(cells * l / end / 20) * 10;
    // Whole cells up to ±l keep the pixels on either side of the layer's edge apart.
    int all = (int) (half * end / l + 1e-9);
    double[] box =
        IntStream.rangeClosed(-all, all).mapToDouble(i -> l * ((double) i / half)).toArray();
    double[] domain = Arrays.copyOfRange(box, all - half, all + half + 1);
    Map<String, Samples> fields = new LinkedHashMap<>();
    fields.put(Plot.SOLUTION, samples(solution, box, box));
    reference.ifPresent(
        exact -> {
          ComplexMatrix values = ComplexMatrix.of(exact, domain, domain);
          fields.put(Plot.REFERENCE, samples(values, domain, domain));
          ComplexMatrix error =
              values.add(Complex.of(-1), ComplexMatrix.of(solution, domain, domain));
          ComplexMatrix modulus =
              ComplexMatrix.of(
                  domain.length, domain.length, (j, i) -> Complex.of(error.get(j, i).abs()));
          fields.put(Plot.ERROR, samples(modulus, domain, domain));
        });
    return fields;
  }

  /** The k at which the medium outside the square carries each wavenumber. */
  static Samples dispersion(PosedPlane problem, double givenK) {
    Wave wave = problem.wave();
    double last = wave.realRoots().stream().mapToDouble(Wave.Root::wavenumber).max().orElse(0);
    return Samples.of(
        Grids.uniform(0, Math.max(1.3 * last, 12 / problem.delta()), 160),
        xi -> Complex.of(Math.sqrt(wave.symbol(xi)) * givenK / problem.k()));
  }

  static Samples samples(PlaneFunction function, double[] x, double[] y) {
    return samples(ComplexMatrix.of(function, x, y), x, y);
  }

  private static Samples samples(ComplexMatrix values, double[] x, double[] y) {
    ComplexVector flat = values.flat();
    return new Samples(Samples.SPACE, new double[][] {x, y}, flat.re, flat.im);
  }
}

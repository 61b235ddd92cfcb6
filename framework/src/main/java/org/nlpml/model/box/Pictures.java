package org.nlpml.model.box;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.box.PosedBody;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;

/** The stored fields of a case, on even grids that are dense enough for a figure and no more. */
public final class Pictures {
  /** In the plane, and in space. A figure interpolates between the points. */
  private static final int[] FEWEST_CELLS = {200, 48};

  private static final int[] MOST_CELLS = {900, 160};

  private Pictures() {}

  static Map<String, Samples> of(
      BoxProblem problem, TotalField solution, Optional<TotalField> reference) {
    double l = problem.l();
    double[] nodes = solution.outgoing().nodes(0);
    // A thick buffer holds nothing to see.
    double end = Math.min(2.5 * l, Math.min(-nodes[0], nodes[nodes.length - 1]));
    int n = problem.dimensions() - 2;
    // A coarse solution has no more to show than its nodes do.
    double cells =
        Math.max(
            Math.min(FEWEST_CELLS[n], Math.max(40, 1.5 * nodes.length)),
            Math.min(MOST_CELLS[n], (n == 0 ? 4 : 1.6) * problem.wavenumber() * end));
    int half = (int) Math.ceil(cells * l / end / (n == 0 ? 20 : 8)) * (n == 0 ? 10 : 4);
    // Whole cells up to ±l keep the pixels on either side of the layer's edge apart.
    int all = (int) (half * end / l + 1e-9);
    double[] box =
        IntStream.rangeClosed(-all, all).mapToDouble(i -> l * ((double) i / half)).toArray();
    double[][] domain =
        Tensor.cube(problem.dimensions(), Arrays.copyOfRange(box, all - half, all + half + 1));
    Map<String, Samples> fields = new LinkedHashMap<>();
    fields.put(Plot.SOLUTION, samples(solution, Tensor.cube(problem.dimensions(), box)));
    reference.ifPresent(
        exact -> {
          Tensor values = Tensor.of(exact, domain);
          fields.put(
              Plot.REFERENCE,
              new Samples(Samples.SPACE, domain, values.values.re, values.values.im));
          ComplexVector error = Tensor.of(solution, domain).add(-1, values).values;
          fields.put(
              Plot.ERROR,
              new Samples(
                  Samples.SPACE,
                  domain,
                  IntStream.range(0, error.size()).mapToDouble(i -> error.get(i).abs()).toArray(),
                  new double[error.size()]));
        });
    return fields;
  }

  /** The properties that vary, and the cracks. Maps outline them. */
  static Map<String, Samples> medium(PosedBody body, Material material) {
    Map<String, Samples> fields = new TreeMap<>();
    double[][] axes =
        Tensor.cube(
            body.dimensions(),
            Grids.uniform(-body.l(), body.l(), FEWEST_CELLS[body.dimensions() - 2]));
    body.properties().forEach((name, property) -> fields.put(name, samples(property, axes)));
    fields.putAll(cracks(material.fabric().cracks()));
    return fields;
  }

  /** The curve of their ends, if there are any. */
  public static Map<String, Samples> cracks(List<Lattice.Crack> cracks) {
    return cracks.isEmpty()
        ? Map.of()
        : Map.of(
            Plot.CRACKS,
            new Samples(
                IntStream.range(0, 2 * cracks.size()).asDoubleStream().toArray(),
                cracks.stream().flatMapToDouble(c -> DoubleStream.of(c.x0(), c.x1())).toArray(),
                cracks.stream().flatMapToDouble(c -> DoubleStream.of(c.y0(), c.y1())).toArray()));
  }

  public static Samples samples(GridFunction function, double[][] axes) {
    ComplexVector values = Tensor.of(function, axes).values;
    return new Samples(Samples.SPACE, axes, values.re, values.im);
  }
}

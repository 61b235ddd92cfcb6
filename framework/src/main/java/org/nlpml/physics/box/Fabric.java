package org.nlpml.physics.box;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nlpml.formula.Surface;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.Configured;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Lattice;

/**
 * What a body may have beyond a density that varies in the box.
 *
 * @param stiffness empty if it is constant
 * @param extended whether the medium runs on through the layer
 */
public record Fabric(
    Optional<Configured<Surface>> stiffness,
    MediumProperties.Bond bond,
    List<Lattice.Crack> cracks,
    boolean extended) {
  public static final Fabric PLAIN =
      new Fabric(Optional.empty(), MediumProperties.Bond.HARMONIC, List.of(), false);

  private static final int EDGE_POINTS = 64;

  public boolean changesBonds() {
    return stiffness.isPresent() || !cracks.isEmpty();
  }

  public boolean isPlain() {
    return !changesBonds() && !extended;
  }

  /**
   * The stiffness of the uniform medium: the largest at a corner, or along the edges if the medium
   * is extended. A bump's tail does not move it off 1.
   */
  public double outside(double l) {
    double near = l * (1 - 1e-12);
    double largest =
        stiffness.map(Configured::plugin).stream()
            .flatMapToDouble(
                formula ->
                    IntStream.range(0, formula.dimensions() * (1 << formula.dimensions()))
                        .boxed()
                        .flatMapToDouble(
                            edge -> {
                              Formula line =
                                  formula.along(
                                      edge >> formula.dimensions(),
                                      IntStream.range(0, formula.dimensions())
                                          .mapToDouble(
                                              axis -> (edge >> axis & 1) == 0 ? -near : near)
                                          .toArray());
                              return Arrays.stream(
                                      Grids.uniform(-near, near, extended ? EDGE_POINTS : 1))
                                  .map(x -> line.at(x).re());
                            }))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    return largest > 0 && Math.abs(largest - 1) > Density.TAIL ? largest : 1;
  }
}

package org.nlpml.physics.box;

import java.util.Optional;
import org.nlpml.formula.Surface;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Kernel;
import org.nlpml.support.Memo;
import org.nlpml.support.Progress;

/** Builds bodies and fits data on them, sharing what neighbours in a sweep have in common. */
public final class Bodies {
  private record Data(
      String key, Configured<Surface> formula, int dimensions, double l, double unit) {}

  private record Radial(Configured<Kernel> kernel, int dimensions) {}

  /** For the kernels as a plane wave sees them. */
  final Problems lines = new Problems();

  private final Memo<Radial, ProjectedKernel> kernels = new Memo<>(32);
  private final Memo<Data, FittedSurface> fits = new Memo<>(16);
  private final Memo<Data, Density> densities = new Memo<>(16);

  /** Throws an {@link InvalidSettingException} if the kernel or the density is not admissible. */
  public PosedBody body(Material material, Progress progress) {
    Density density =
        material
            .density()
            .map(
                formula ->
                    densities.of(
                        new Data(
                            Density.KEY + material.fabric().extended(),
                            formula,
                            material.dimensions(),
                            material.l(),
                            1),
                        key ->
                            Density.of(key.formula.plugin(), key.l, material.fabric().extended())))
            .orElse(Density.UNIT);
    return new PosedBody(
        material,
        kernel(material.kernel(), material.dimensions()),
        lines.symbol(projected(material.kernel(), material.dimensions())),
        density,
        progress,
        data(
            LatticeMedium.STIFFNESS,
            material.fabric().stiffness(),
            material.l(),
            material.givenStiffness()),
        Optional.empty());
  }

  /**
   * A formula of the study over a unit; empty if it is zero. Throws an {@link
   * InvalidSettingException} unless it is finite.
   */
  public Optional<FittedSurface> data(
      String key, Optional<Configured<Surface>> given, double l, double unit) {
    return given
        .filter(formula -> !formula.plugin().isZero())
        .map(
            formula ->
                fits.of(
                    new Data(key, formula, formula.plugin().dimensions(), l, unit),
                    data ->
                        new FittedSurface(data.key, data.formula.plugin(), data.l, 0, data.unit)))
        .filter(fit -> !fit.isZero());
  }

  /** The kernel on the line that has the same symbol. */
  public Configured<Kernel> projected(Configured<Kernel> radial, int dimensions) {
    return new Configured<>(
        radial.name(),
        "projected from " + dimensions + " " + radial.identity(),
        kernel(radial, dimensions));
  }

  private ProjectedKernel kernel(Configured<Kernel> radial, int dimensions) {
    return kernels.of(
        new Radial(radial, dimensions), key -> new ProjectedKernel(key.kernel, key.dimensions));
  }
}

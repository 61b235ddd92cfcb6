package org.nlpml.physics.box;

import java.util.Optional;
import org.nlpml.formula.Surface;
import org.nlpml.physics.problem.VanishingHorizon;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Kernel;

/**
 * All that decides a body in the plane or in space.
 *
 * @param delta with the horizon's factor in it
 * @param stiffness that outside the box, times the kernel's {@link #scale}
 */
public record Material(
    Configured<Kernel> kernel,
    double delta,
    int dimensions,
    double l,
    Optional<Configured<Surface>> density,
    double stiffness,
    Fabric fabric) {
  public Material withL(double other) {
    return new Material(kernel, delta, dimensions, other, density, stiffness, fabric);
  }

  /** A fitted kernel keeps its second moment, which acts as a factor on the stiffness. */
  public static double scale(Configured<Kernel> kernel) {
    return VanishingHorizon.moment(kernel.plugin().fit());
  }

  /** The stiffness outside the box as the study gives it. */
  double givenStiffness() {
    return stiffness / scale(kernel);
  }
}

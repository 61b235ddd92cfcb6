package org.nlpml.spi;

import java.util.Optional;

/**
 * {@code L u - k² (1 + contrast) u = f} in the whole plane or the whole of space, where u less the
 * incident wave is outgoing.
 */
public interface BoxProblem extends Body {
  /** The wavenumber outside the box. */
  double k();

  /** The dispersion relation there. */
  Wave wave();

  @Override
  default double symbol(double xi) {
    return wave().symbol(xi);
  }

  /**
   * About the largest real wavenumber in the slab where one coordinate lies between two values, for
   * choosing a mesh; 0 if no wave travels there.
   */
  double wavenumber(int axis, double from, double to);

  /** The same anywhere. */
  default double wavenumber() {
    return wavenumber(0, -l(), l());
  }

  /** f; empty if it is zero. */
  Optional<? extends Data> source();

  /** A plane wave of the uniform medium. It is not continued into the layer. */
  Optional<? extends GridFunction> incident();

  /** The unit vector along which that wave travels; zeros if there is none. */
  double[] direction();

  /**
   * The Cartesian layer, and the kernel in it. Each of its factors is taken once for each axis.
   *
   * @throws UnsolvableException if no such layer can take this kernel
   */
  PlaneProblem.Truncation truncation();
}

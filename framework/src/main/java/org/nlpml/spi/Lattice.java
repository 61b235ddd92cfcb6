package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A medium on equal cells whose corners lie on the multiples of h, with a node at each centre. A
 * bond between two nodes has the kernel's weight times the mean of their stiffnesses. That is
 * multiplied by 0 if it crosses a crack, and by ½ if it passes through a tip.
 */
public interface Lattice {
  int dimensions();

  /** The half-width of the box, a multiple of h. */
  double l();

  double h();

  /** The same medium on wider cells, for an estimate of the error; empty if the study gave h. */
  Optional<Lattice> coarser();

  /**
   * The layer, a whole number of cells thick; empty if the lattice is to go on for ever. In time
   * the imaginary part of its ω is the rate of damping, in units of the speed.
   */
  Optional<Layer> layer();

  /**
   * The same in a thicker layer, if this one is automatic, may reflect more than the {@link
   * #tolerance}, and has room to grow.
   */
  Optional<Lattice> thicker();

  /** The relative change by a thicker layer that is harmless. */
  double tolerance();

  /** Whether the medium beyond the box differs from the uniform one. */
  boolean isExtended();

  /**
   * The distances at which γδ jumps or has a kink, in rising order. The last is its reach, past
   * which it is dropped.
   */
  double[] kinks();

  /**
   * {@code ∫ r^power γδ(r) dr} from a distance to the reach, for a power from d to 2d. From 0, the
   * power must be above d.
   */
  double moment(int power, double from);

  /** The density anywhere, over the uniform medium's; empty if that is 1. */
  Optional<GridFunction> density();

  /** The stiffness likewise. It is 0 in a hole. */
  Optional<GridFunction> stiffness();

  /** The mean of two stiffnesses. */
  double bond(double first, double second);

  /** Only the plane has any. */
  List<Crack> cracks();

  /** A straight cut from (x0, y0) to (x1, y1). */
  record Crack(double x0, double y0, double x1, double y1) {}

  /**
   * {@code L u - k² ρ u = f} on a lattice.
   *
   * @param incident a plane wave of the continuum, in place of which the lattice takes its own
   *     along the same direction
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Driven(
      Lattice lattice,
      double k,
      Optional<? extends GridFunction> source,
      Optional<? extends GridFunction> incident,
      double[] direction,
      Consumer<String> progress) {}
}

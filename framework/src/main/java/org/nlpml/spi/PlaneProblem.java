package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import org.nlpml.report.chart.Axis;

/**
 * {@code ∫ (u(x) - u(y)) γδ(|y - x|) dy - k² (1 + contrast(x)) u(x) = f(x)} in the whole plane,
 * where u less the incident wave is outgoing. The kernel is scaled so that {@code ¼ ∫ |s|² γδ = 1}.
 */
public interface PlaneProblem {
  /** The wavenumber outside the domain. */
  double k();

  /** The horizon δ. */
  double delta();

  /** The half-width of the domain (-l, l)². */
  double l();

  /** The dispersion relation, whose symbol is {@code ∫ (1 - J0(ξ|s|)) γδ(|s|) ds}. */
  Wave wave();

  /**
   * About the largest real wavenumber in the strip where one coordinate lies between two values,
   * for choosing a mesh; 0 if no wave travels there.
   */
  double wavenumber(PlaneFunction.Axis axis, double from, double to);

  /** The same anywhere in the plane. */
  default double wavenumber() {
    return wavenumber(PlaneFunction.Axis.X, -l(), l());
  }

  /** γδ at a positive distance. */
  double kernel(double distance);

  /** f; empty if it is zero. */
  Optional<Coefficient> source();

  /** The density over that outside the domain, less 1; empty if the medium is uniform. */
  Optional<Coefficient> contrast();

  /** A plane wave of the uniform medium. It is not continued into the layer. */
  Optional<PlaneFunction> incident();

  /**
   * The layer, and the kernel in it.
   *
   * @throws UnsolvableException if no layer can take this kernel
   */
  Truncation truncation();

  /** Tells whoever waits for a long solve how far it has come, in a few words. */
  void progress(String stage);

  /** A function on the domain, which is zero outside it. */
  interface Coefficient extends PlaneFunction {
    /** The grid lines along which it jumps or has a kink, in rising order; ±l if it is cut off. */
    double[] breakpoints(Axis axis);

    /**
     * Adds its breakpoints to edges that run from -l to l, and halves the intervals until
     * polynomials of a degree below 22 match it to about a relative tolerance, however narrow its
     * features.
     */
    double[] refined(Axis axis, double[] edges, int degree, double tolerance);

    /** Whether it is also rough off the grid lines, as on a circle, so that no edges resolve it. */
    boolean isRough();
  }

  /**
   * A Cartesian layer, which stretches x and y alike, with the stretched kernel as a sum of
   * products {@code Σ weight · γ̃(x1, y1) γ̃(x2, y2)} of kernels on the line.
   */
  interface Truncation {
    /** Its reflection allows for the most oblique wave. */
    Layer layer();

    List<Factor> factors();

    /** The relative error in μ that the sum leaves, at the wavenumbers that matter. */
    double misfit();

    /** How much a wavenumber matters, from 1 down to 0 where the solution holds nothing. */
    double importance(double xi);

    /** The same with a better layer; empty if the study's own choices leave no room for one. */
    Optional<Truncation> better();

    /** The same with a misfit that is smaller by about a factor; empty if no sum is better. */
    default Optional<Truncation> sharper(double factor) {
      return Optional.empty();
    }
  }

  /**
   * One term of the kernel.
   *
   * @param weight positive
   * @param line the problem on the line whose pair kernel is the factor, in the same layer
   */
  record Factor(double weight, Problem line) {}
}

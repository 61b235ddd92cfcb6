package org.nlpml.spi;

/**
 * The stretch {@code ω = 1 + (stretch + i σ0) p((|x| - l)/d)}, which is even in x. The real stretch
 * may have a shape of its own. An unbounded shape is held constant from just before the wall, so ω
 * is always finite.
 */
public interface Layer {
  /** The thickness d. */
  double thickness();

  /** The absorption σ0 at the outer end, or the factor on an unbounded shape. */
  double sigma0();

  /** The real stretch, likewise. */
  double stretch();

  Complex omega(double x);

  /** The complex coordinate {@code x̃ = ∫ ω} from 0 to x. */
  Complex stretched(double x);

  /** The points where ω is not smooth, in rising order; empty if ω is 1 everywhere. */
  double[] breakpoints();

  /** A forecast of the share of the wave that the layer sends back, with no grid involved. */
  double reflection();
}

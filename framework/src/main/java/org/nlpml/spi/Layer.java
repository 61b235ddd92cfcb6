package org.nlpml.spi;

/** The stretch {@code ω = 1 + (stretch + i σ0) p((|x| - l)/d)}, which is even in x. */
public interface Layer {
  /** The thickness d. */
  double thickness();

  /** The absorption σ0 at the outer end. */
  double sigma0();

  /** The real stretch at the outer end. */
  double stretch();

  Complex omega(double x);

  /** The complex coordinate {@code x̃ = ∫ ω} from 0 to x. */
  Complex stretched(double x);

  /** The points where ω is not smooth, in rising order; empty if ω is 1 everywhere. */
  double[] breakpoints();

  /** A forecast of the share of the wave that the layer sends back, with no grid involved. */
  double reflection();
}

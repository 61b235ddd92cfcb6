package org.nlpml.kernels;

import java.util.OptionalDouble;
import org.nlpml.spi.AnalyticKernel;

/** A kernel whose continuation decays in the whole right half-plane. */
interface HalfPlaneKernel extends AnalyticKernel {
  @Override
  default OptionalDouble sector() {
    return OptionalDouble.of(Math.PI / 2);
  }
}

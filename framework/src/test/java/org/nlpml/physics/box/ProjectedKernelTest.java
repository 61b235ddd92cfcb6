package org.nlpml.physics.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Kernel;

class ProjectedKernelTest {
  /** Whatever factor a plugin has, the plane's kernels are 4 exp(-r²)/π and exp(-r)/3π. */
  @Test
  void aKernelIsRescaledForThePlane() {
    ProjectedKernel gaussian =
        new ProjectedKernel(new Configured<Kernel>("g", "g", r -> 7 * Math.exp(-r * r)), 2);
    ProjectedKernel exponential =
        new ProjectedKernel(new Configured<Kernel>("e", "e", r -> Math.exp(-r)), 2);
    assertThat(gaussian.radial(0.7)).isCloseTo(4 / Math.PI * Math.exp(-0.49), within(1e-14));
    assertThat(exponential.radial(2)).isCloseTo(Math.exp(-2) / (3 * Math.PI), within(1e-15));
    assertThat(gaussian.gamma(1.2) / gaussian.gamma(0.2)).isCloseTo(Math.exp(-1.4), within(1e-14));
  }
}

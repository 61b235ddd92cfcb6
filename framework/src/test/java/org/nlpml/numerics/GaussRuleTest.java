package org.nlpml.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class GaussRuleTest {
  @Test
  void everyRuleIsExactToItsDegree() {
    for (int n = 1; n <= GaussRule.MOST_POINTS; n++) {
      GaussRule rule = GaussRule.of(n);
      for (int power = 0; power < 2 * n; power++) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
          sum += rule.weight(i) * Math.pow(rule.node(i), power);
        }
        assertThat(sum)
            .as("x^%d by %d points", power, n)
            .isCloseTo(power % 2 == 0 ? 2.0 / (power + 1) : 0, within(2e-15));
      }
    }
  }

  @Test
  void nodesAndWeightsAreThoseOfThirtyFourDigits() {
    GaussIntegratorFactory factory = new GaussIntegratorFactory();
    for (int n = 1; n <= 24; n++) {
      GaussIntegrator exact = factory.legendreHighPrecision(n);
      for (int i = 0; i < n; i++) {
        assertThat(GaussRule.of(n).node(i) - exact.getPoint(i)).isCloseTo(0, within(1.2e-16));
        assertThat(GaussRule.of(n).weight(i) / exact.getWeight(i)).isCloseTo(1, within(1e-14));
      }
    }
  }
}

package org.nlpml.pml.ac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HatRuleTest {
  /** {@code ∫ (1 - |t|) tⁿ dt} is {@code 2/((n + 1)(n + 2))} for an even n, and else 0. */
  @Test
  void everyRuleIsExactBelowTwiceItsSize() {
    for (int points = 2; points <= HatRule.MOST_POINTS; points++) {
      HatRule rule = HatRule.of(points);
      for (int n = 0; n < 2 * points; n++) {
        double sum = 0;
        for (int i = 0; i < points; i++) {
          sum += rule.weight(i) * Math.pow(rule.node(i), n);
        }
        assertThat(sum).isCloseTo(n % 2 == 0 ? 2.0 / ((n + 1) * (n + 2)) : 0, within(3e-15));
      }
    }
  }
}

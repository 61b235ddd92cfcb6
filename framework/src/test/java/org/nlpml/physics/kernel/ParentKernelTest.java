package org.nlpml.physics.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.physics.Inline;
import org.nlpml.settings.InvalidSettingException;

class ParentKernelTest {
  private static ParentKernel parent(String formula) {
    return new ParentKernel(Inline.kernel(formula));
  }

  /** The moment is the closed form of the integral of r² γ over the half-line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-abs(r))      | 2                   | 90
          exp(-r/100)       | 2e6                 | 90
          exp(-r^2)         | 0.443113462726379   | 45
          exp(-r^1.5)       | 0.6666666666666666  | 60
          exp(-r)/r^2.5     | 1.772453850905516   | 90
          exp(-r)*cos(r)^2  | 0.912               | 26.6
          1/(1+r^2)^2       | 0.7853981633974483  | 90
          1/(1+r)^3.5       | 1.0666666666666667  | 90
          1-tanh(r)         | 0.450771338684847   | 90
          exp(-abs(r-1))    | 5.264241117657115   | 0
          max(0,1-r)        | 0.08333333333333333 | 0
          -log(r)*(r<1)     | 0.1111111111111111  | 0
          """)
  void derivesScaleAndSector(String formula, double moment, double degrees) {
    ParentKernel kernel = parent(formula);
    assertThat(kernel.at(0.5) / kernel.plugin().gamma(0.5) * moment).isCloseTo(1, within(1e-11));
    assertThat(Math.toDegrees(kernel.sector())).isCloseTo(degrees, within(3.0));
  }

  @Test
  void derivesTheSymbolOfALongTail() {
    ParentKernel kernel = parent("1/(1+r^2)^2");
    for (double z : new double[] {0.3, 2, 50, 1e4}) {
      assertThat(kernel.symbolByQuadrature(z))
          .isCloseTo(2 * (1 - (1 + z) * Math.exp(-z)), within(1e-13));
    }
  }

  /**
   * A shell of unit mass at the distance c adds c² to the moment and 2 (1 - cos cz) to the symbol.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1.3       | 1e6/sqrt(pi)*exp(-(1e6*(r-1.3))^2)
          1 | 83.1      | 1e5/2*sech(1e5*(r-83.1))^2
          1 | 0.7123457 | 2^24*(abs(r-0.7123457)<2^-25)
          1 | 91.234567 | 2^19*(abs(r-91.234567)<2^-20)
          0 | 1.3       | 1e6/sqrt(pi)*exp(-(1e6*(r-1.3))^2)
          """)
  void findsAThinShell(double background, double c, String shell) {
    ParentKernel kernel = parent(background + "*exp(-r)+" + shell);
    for (double z : new double[] {0.4, 3}) {
      double exact =
          2 * (background * z * z / (1 + z * z) + 1 - Math.cos(c * z)) / (2 * background + c * c);
      assertThat(kernel.symbolByQuadrature(z) / exact).isCloseTo(1, within(3e-8));
    }
    assertThat(kernel.lastNarrow(1e-6)).isBetween(c, 1.1 * c);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1-r                             | no finite second moment
          exp(-r)-1e6*exp(-(1e6*(r-1.3))^2) | second moment that is negative
          1/(1+r^2)                       | no finite second moment
          1/(1+r)^3                       | no finite second moment
          exp(r)                          | no finite second moment
          exp(-r)/r^3                     | no finite second moment
          0                               | is zero
          (sin(r)/r)^4                    | oscillates too far out
          """)
  void refusesWhatIsNotAdmissible(String formula, String cause) {
    assertThatThrownBy(() -> parent(formula))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining(cause);
  }
}

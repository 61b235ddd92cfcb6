package org.nlpml.physics.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.physics.Inline;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Source;

class FittedSourceTest {
  private static double integral(Source source) {
    ComplexSum sum = new ComplexSum();
    double[] panels = source.panels();
    for (int i = 1; i < panels.length; i++) {
      GaussRule.of(16)
          .visit(panels[i - 1], panels[i], (x, weight) -> sum.add(source.at(x), weight));
    }
    return sum.value().re();
  }

  /** Each has unit mass in u. Rounding x limits the narrowest to about 1e-8. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-u^2)/sqrt(pi)",
        "sech(u)/pi",
        "(abs(u)<0.5)",
        "max(0,1-abs(u))",
        "(tanh(9*u)-tanh(9*u-9))/2"
      })
  void keepsANarrowFeatureAloneOrOnABackground(String shape) {
    Random random = new Random(shape.length());
    for (double width : new double[] {1e-3, 1e-4, 1e-5, 1e-6, 2e-7}) {
      for (double centre : new double[] {0, 1, 18 * random.nextDouble() - 9}) {
        int background = random.nextInt(2);
        String text =
            background
                + "*exp(-x^2)/sqrt(pi)+"
                + shape.replace("u", "((x-" + centre + ")/" + width + ")")
                + "/"
                + width;
        FittedSource source = Inline.source(text, 10);
        assertThat(integral(source))
            .as(text)
            .isCloseTo(1 + background, within(1e-12 + 3 * source.noise()));
        assertThat(source.noise())
            .as(text)
            .isLessThan(1e-12 + 3e-15 * (1 + Math.abs(centre)) / width * 3);
      }
    }
  }

  @Test
  void findsBothJumpsOfAThinStepAndNoneInASpike() {
    double[] found = Inline.source("(abs(x-3.14159265)<1e-7)", 10).breakpoints();
    assertThat(found).containsExactly(new double[] {3.14159255, 3.14159275}, within(2e-15));
    assertThat(Inline.source("exp(-(1e7*(x-8.937))^2)", 10).breakpoints()).isEmpty();
  }

  @Test
  void evaluatesACancellingFormulaWithTwiceTheDigits() {
    FittedSource source = Inline.source("exp(x)*(log(1+exp(2*x))-2*x)*step(x)", 30);
    assertThat(source.at(18.3).re()).isCloseTo(Math.exp(-18.3), within(1e-14));
    assertThat(source.cancelling().noise()).isBetween(1e-9, 1e-5);
    assertThat(source.cancelling().place()).isBetween(15.0, 20.0);
    assertThat(Inline.source("sin(1000*x)*exp(-x^2)", 10).cancelling().noise()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-4*x^2)+exp(-4*(x-13)^2)           | 13
          exp(-4*x^2)+1e-5*exp(-(1e4*(x+217))^2) | -217
          exp(-4*x^2)+(abs(x-10.5)<1e-6)         | 10.5
          """)
  void findsALobeBeyondTheDomain(String text, double place) {
    assertThat(Inline.source(text, 10).lobe().orElseThrow()).isCloseTo(place, within(0.3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-x^2)",
        "sech(x)",
        "1",
        "sin(pi*x/10)",
        "(100-x^2)^2",
        "exp(x)*log(1+exp(2*x))-2*x*exp(x)"
      })
  void aTailOrAnEndlessFormulaIsNoLobe(String text) {
    assertThat(Inline.source(text, 10).lobe()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, is zero",
    "1/x, unbounded",
    "1/(x-1.234)^2, unbounded",
    "exp(x^4*10), not finite",
    "exp(20*x)*(log(1+exp(20*x))-20*x), rounding noise"
  })
  void refusesWhatIsNotAdmissible(String text, String cause) {
    assertThatThrownBy(() -> Inline.source(text, 4))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining(cause);
  }
}

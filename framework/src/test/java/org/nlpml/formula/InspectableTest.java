package org.nlpml.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.spi.Complex;

class InspectableTest {
  private static Inspectable inX(String text) {
    return Inspectable.of(Expression.parse(text).bind("x", name -> 0));
  }

  /** Each is a feature of height about 1 and width about 1 in u. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-u^2)",
        "exp(-u*u+3*i*u)",
        "2^(-abs(u))",
        "sech(u)",
        "1/cosh(u)^2",
        "1/(1+u^2)",
        "(1+u^2)^-2.5",
        "1/(u+i)^2",
        "1-tanh(u)^2",
        "erf(u+1)-erf(u-1)",
        "atan(u+1)-atan(u-1)",
        "step(u)*step(1-u)",
        "(abs(u)<1)",
        "max(0, 1-u^2)",
        "floor(u/1e12+1e-12)-floor(u/1e12)",
        "sign(u)-sign(u-1)",
        "log(1+1/(1+u^2))",
        "sin(u)/u*exp(-abs(u))",
        "re(sqrt(1-u^2))"
      })
  void aProbeFallsOnEveryNarrowFeature(String shape) {
    Random random = new Random(shape.length());
    for (double width = 1e-4; width > 1e-8; width /= 8) {
      String feature =
          shape.replaceAll("\\bu\\b", "((x-" + 9 * random.nextDouble() + ")/" + width + ")");
      Inspectable alone = inX(feature);
      double[] probes = inX("1e-9*(" + feature + ")+sin(40*x)*exp(-x^2)").probes(-10, 10, 0.005);
      assertThat(probes).isSorted().hasSizeLessThan(3000);
      assertThat(Arrays.stream(probes).map(x -> alone.at(x).abs()).max().orElse(0))
          .as(feature)
          .isGreaterThan(0.01);
    }
  }

  @Test
  void findsEveryToothOfAComb() {
    for (String comb : new String[] {"cos(pi*x)^1e12", "(mod(x+1e-7, 1)<2e-7)"}) {
      Inspectable formula = inX(comb);
      assertThat(
              Arrays.stream(formula.probes(-4.3, 4.4, 0.005))
                  .filter(x -> formula.at(x).abs() > 0.01)
                  .map(x -> Math.rint(x) + 0.0)
                  .distinct())
          .hasSize(9);
    }
  }

  @Test
  void aSmoothFormulaNeedsNoProbesAndAHopelessOneEnds() {
    assertThat(inX("exp(-(2.5*x)^2+300*i*x)+sech(x)/(2+sin(x))").probes(-10, 10, 0.005)).isEmpty();
    assertThat(inX("step(x-x)+floor(1e9*x)").probes(-10, 10, 0.005)).hasSizeLessThan(500_000);
  }

  /** Identities and Taylor series, in which ordinary arithmetic loses most digits or all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1-cos(x))/x^2|1e-8|0.5",
        "(sinh(x)-sin(x))/x^3|1e-5|0.3333333333333333",
        "(tan(x)-tanh(x))/x^3|1e-5|0.6666666666666666",
        "exp(2*x)*(log(1+exp(2*x))-2*x)|17|0.9999999999999991",
        "x*(sqrt(x^2+1)-x)|1e7|0.49999999999999875",
        "(cosh(x)^2-sinh(x)^2)|17|1",
        "1e16*(abs(exp(i*x))-1)+x|100|100",
        "((1+x)^1.5-1)/x|1e-15|1.5"
      })
  void twiceTheDigitsMendACancellation(String text, double x, double exact) {
    Inspectable.Value precise = inX(text).precisely(x);
    assertThat(precise.value().re()).isCloseTo(exact, within(5e-16 * exact + precise.error()));
    assertThat(precise.error()).isLessThan(1e-12);
  }

  @Test
  void agreesWithOrdinaryArithmeticWhereNothingCancels() {
    for (String name : Builtin.names()) {
      for (String argument : new String[] {"x/3", "-7*x", "x*(0.3-0.8*i)", "1e-25*x", "900*x"}) {
        Inspectable formula = inX(name + "(" + argument + ")");
        Complex value = formula.at(1.1);
        if (value.isFinite()) {
          assertThat(formula.precisely(1.1).value().minus(value).abs())
              .as("%s(%s)", name, argument)
              .isLessThanOrEqualTo(1e-12 * value.abs() + 1e-30);
        }
      }
    }
  }

  @Test
  void boundsWhatItCannotMend() {
    Inspectable.Value lost = inX("(atan(x)-x)/x^3").precisely(1e-9);
    assertThat(lost.error()).isGreaterThan(Math.abs(lost.value().re() + 1.0 / 3));
  }
}

package org.nlpml.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;

class ExpressionTest {
  private static Formula inX(String text) {
    return Expression.parse(text).bind("x", name -> 0);
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.minus(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(1e-13 * expected.abs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x^2|-9",
        "2^-1|0.5",
        "2^3^2|512",
        "2**3|8",
        "-2^-2|-0.25",
        "1-2-3|-4",
        "8/4/2|1",
        "2*-x|-6",
        "(-2)^3|-8",
        "1e-10|1e-10",
        "1E3|1000",
        ".5e9|5e8",
        "5.|5",
        "010|10",
        "+3|3",
        "−3|-3",
        "1e−3|0.001",
        "x²|9",
        "2²³/2^22|2",
        "x⁴|81",
        "10⁻¹|0.1",
        "x⁻²*x⁺³|3",
        "2x¹⁰|118098",
        "x.*x./2|4.5",
        "x .^ 2|9",
        "2.^x|8",
        "real(2+i)|2",
        "imag(2+i)|1",
        "mod(-x, 2)|1",
        "mod(x, -2)|-1",
        "(abs(x)<1)|0",
        "(x<3)+2*(x<=3)+4*(x>3)+8*(x≥3)|10",
        "1+x>2*x-3|1",
        "2×3|6",
        "2pi|6.283185307179586",
        "π|3.141592653589793",
        "4π/5|2.5132741228718345",
        "2πx|18.84955592153876",
        "2x^2|18",
        "2(x+1)|8",
        "2exp(0)|2",
        "1/2*4|2",
        "min(4, x, 5)|3",
        "max(0,x)|3",
        "i^2|-1",
        "step(x-4)|0",
        "heaviside(0)|0.5",
        "sign(-x)|-1",
        "round(2.5)|3",
        "round(-2.5)|-3",
        "floor(-0.5)|-1",
        "ceil(x/2)|2",
        "floor(log2(2^29))|29",
        "ln(e)|1",
        "gamma(5)|24",
        "gamma(0.5)^2|3.141592653589793",
        "erf(1)|0.8427007929497149",
        "abs(3+4i)|5",
        "re(2+i)|2",
        "im(conj(2+i))|-1",
        "arg(-1)|3.141592653589793",
        "im(sqrt(-4))|2",
        "asinh(-1e-20)|-1e-20",
        "acosh(2)|1.3169578969248166",
        "atanh(0.5)|0.5493061443340548"
      })
  void readsArithmeticAsMathematiciansDo(String text, double expected) {
    assertClose(inX(text).at(3), Complex.of(expected));
  }

  /** The values at 0.7 + 0.4i and -1.3 - 2.1i are those of Python's cmath and of SciPy. */
  @ParameterizedTest
  @CsvSource({
    "exp, 1.8547890704187584, 0.7841922411627098, -0.13758661409283585, -0.23525199645657194",
    "log, -0.2153914580462271, 0.519146114246523, 0.9041443855896327, -2.125103822996448",
    "sqrt, 0.8678207691769813, 0.23046233404816394, 0.7647933730903053, -1.3729198459935115",
    "sin, 0.6964459431223345, 0.31416070729921625, -3.9932868782811384, -1.075841967422986",
    "cos, 0.8268497574897538, -0.2646139133561924, 1.1085989185382095, -3.875292984481024",
    "tan, 0.6537404565414445, 0.5891632952797335, -0.01586461957323291, -1.025909368427186",
    "asin, 0.6728437421520389, 0.4914513634673895, -0.5196553085262128, -1.6168668341633212",
    "acos, 0.8979525846428577, -0.4914513634673895, 2.0904516353211093, 1.6168668341633212",
    "atan, 0.6629088318340162, 0.2646517385136027, -1.335066351764443, -0.3400229971814666",
    "sinh, 0.6987018584507089, 0.48878583348999904, 0.857421757587989, -1.7013116244795015",
    "cosh, 1.1560872119680492, 0.2954064076727107, -0.9950083716808249, 1.4660596280229294",
    "tanh, 0.6687378988996259, 0.25191557357137606, -1.066253247122228, 0.1388136919812298",
    "1/sech, 1.1560872119680492, 0.2954064076727107, -0.9950083716808249, 1.4660596280229294",
    "asinh, 0.6845537669693974, 0.3274679537872629, -1.5807643635001967, -0.977861559814895",
    "acosh, 0.4914513634673895, 0.8979525846428577, 1.6168668341633212, -2.0904516353211093",
    "atanh, 0.6253589879348027, 0.5791929425987546, -0.19201212218326577, -1.226334132687466",
    "log10, -0.0935433216785722, 0.22546229271878007, 0.39266491750538346, -0.9229208637988621",
    "erf, 0.7595328537835775, 0.27632277010420847, 2.5209245577473327, -0.39341118764930993",
    "erfc, 0.2404671462164226, -0.27632277010420847, -1.5209245577473327, 0.39341118764931027",
    "gamma, 0.9625716407908098, -0.44080411611122783, -0.012500950648270883, -0.01619938431266552"
  })
  void continuesFunctionsOnTheirPrincipalBranch(
      String function, double a, double b, double c, double d) {
    assertClose(inX(function + "(x)").continued(Complex.of(0.7, 0.4)), Complex.of(a, b));
    assertClose(inX(function + "(x)").continued(Complex.of(-1.3, -2.1)), Complex.of(c, d));
  }

  @Test
  void keepsTheDigitsOfASmallErfc() {
    assertClose(
        inX("erfc(x)").continued(Complex.of(3, 2)),
        Complex.of(0.0010367211431827317, 1.1546724379290466e-05));
    assertClose(
        inX("erfc(x)").continued(Complex.of(1.5, 0.1)),
        Complex.of(0.032115378421970146, -0.011754128731424864));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abs(x)|x",
        "abs(-x)|x",
        "max(0, 3-x)|3-x",
        "min(x, 1)|1",
        "step(x)*x|x",
        "re(exp(i*x))|cos(x)",
        "im(exp(i*x))|sin(x)",
        "abs(x+i)^2|x^2+1",
        "conj(i*x)|-i*x",
        "arg(1+i*x/4)|atan(x/4)"
      })
  void continuesFromTheRealAxis(String piecewise, String analytic) {
    Complex z = Complex.of(2, 0.5);
    assertClose(inX(piecewise).continued(z), inX(analytic).continued(z));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sech(x)",
        "1/cosh(x)",
        "x/sinh(x)",
        "exp(x)/(1+exp(x))^2",
        "cosh(x)/cosh(2*x)",
        "x^200*exp(-3*x)",
        "1/sqrt(cosh(2*x))",
        "exp(-1/0)"
      })
  void givesZeroWhereTheValueUnderflows(String text) {
    assertThat(inX(text).at(800).abs()).isLessThan(1e-300);
    assertThat(inX(text).continued(Complex.of(800, 300)).abs()).isLessThan(1e-300);
  }

  @Test
  void survivesAnOverflowOnTheWayToAnOrdinaryValue() {
    assertThat(inX("sinh(x)/cosh(x)").at(-900).re()).isCloseTo(-1, within(1e-12));
    assertThat(inX("exp(800)*exp(-x)").at(799).re()).isCloseTo(Math.E, within(1e-11));
    assertThat(inX("log(cosh(x))").at(1000).re()).isCloseTo(1000 - Math.log(2), within(1e-11));
    assertThat(inX("exp(-1/x^2)").at(0)).isEqualTo(Complex.ZERO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/2pi|ambiguous",
        "1/2π|ambiguous",
        "e^2x|ambiguous",
        "1/2(3)|ambiguous",
        "0,1|decimal point",
        "exp(0,5)|decimal point",
        "1d-3|exponent",
        "2e|exponent",
        "1 000|operator",
        "(1)(2)|operator",
        "(1+2|')' is missing",
        "1+|ends too early",
        "sqtr(2)|did you mean 'sqrt'",
        "0<1<2|(a<x)*(x<b)",
        "x.^2.^3|(a^b)^c",
        "2 // two|comment",
        "mod(3)|two arguments",
        "1e999|too large",
        ".inf|finite",
        "1/0|finite",
        "0/0|finite",
        "gamma(0)|finite",
        "sqrt(-1)|complex",
        "min(1)|two or more"
      })
  void refusesRatherThanGuesses(String text, String cause) {
    assertThatThrownBy(() -> Expression.parse(text).real(name -> 1))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void statesItsLimits() {
    for (String text :
        List.of(
            "(".repeat(100) + "1" + ")".repeat(100),
            "-".repeat(100) + "1",
            "2^".repeat(100) + "1",
            "1+".repeat(2000) + "1",
            "re(i*".repeat(12) + "x" + ")".repeat(12))) {
      assertThatThrownBy(() -> Expression.parse(text)).hasMessageContaining("limit");
    }
    assertThat(inX("x+".repeat(999) + "x").at(1).re()).isEqualTo(1000);
  }

  @Test
  void tellsFormulasApartByMeaningAndNotBySpelling() {
    assertThat(Expression.parse("2π x**2").canonical())
        .isEqualTo(Expression.parse("2*pi*x^2").canonical())
        .isNotEqualTo(Expression.parse("(2*pi*x)^2").canonical());
    assertThat(Expression.parse("max(max, let.n) * discretization.h + e").names())
        .containsExactly("max", "let.n", "discretization.h");
  }

  @Test
  void aJAfterANumberIsImaginaryUnlessItIsAName() {
    Expression typed = Expression.parse("2j**2 + exp(1j*x)");
    assertClose(
        typed.among(List.of(), "x").bind("x", name -> 0).at(Math.PI / 2), Complex.of(-4, 1));
    assertClose(typed.among(List.of("j"), "x").bind("x", name -> 3).at(0), Complex.of(19));
    assertThat(Expression.parse("2j").among(List.of("j"), "").canonical())
        .isEqualTo("TIMES(0x1.0p1,j)");
    assertThat(Expression.parse("x²").canonical()).isEqualTo("POWER(x,0x1.0p1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "exp(I*x)@x@write i for",
        "exp(j*x)@x@write i for",
        "E^x@x@write e for",
        "np.pi@x@write pi",
        "exp(-x)@r@variable is r, the distance",
        "τ^2@t@variable is t",
        "Exp[-x^2]@x@write exp(...)",
        "np.arctan(x)@x@write atan(...)",
        "e^{-x}@x@e^(-x^2)",
        "2\\pi@x@write pi for",
        "exp(-|x|)@x@abs(x)",
        "dirac(x)@x@narrow Gaussian",
        "sinc(x)@x@sin(u)/u",
        "cot(x)@x@1/tan",
        "erfi(x)@x@the functions are",
        "phi@x@choose from",
        "k0@x@choose from",
        "L@x@choose from",
        "delta2@x@choose from"
      })
  void aHintNeverLeadsToOtherMathematics(String text, String variable, String hint) {
    assertThatThrownBy(() -> Expression.parse(text).among(List.of("k", "delta", "l"), variable))
        .hasMessageContaining(hint)
        .hasMessageNotContaining("did you mean");
  }

  @Test
  void cautionsOfAnImaginaryLiteralUnderAPower() {
    assertClose(inX("2i^2").at(0), Complex.of(-2));
    for (String text : List.of("2i^2", "1+2.5i**x", "3i²")) {
      assertThat(Expression.parse(text).cautions()).singleElement().asString().contains("(2i)^2");
    }
    for (String text : List.of("(2i)^2", "2*i^2", "i^2", "2x^2", "2-i^2", "2i*x^2")) {
      assertThat(Expression.parse(text).cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exp(-r/delta)|true",
        "exp(-r^2/(2*delta^2))/delta^3|true",
        "e^(-abs(r)*delta^-1)|true",
        "max(0, 1-r/delta)|true",
        "(r<delta)|true",
        "1/(delta^2+r^2)^3|true",
        "exp(-(r/delta)^p)|true",
        "exp(-r)/delta^3|false",
        "r/delta*exp(-r)|false",
        "(r/delta)^-1.5|false",
        "exp(-r*delta)|false",
        "exp(-r)*(1+delta)|false",
        "r/delta+r^2/delta|false"
      })
  void seesAShapeThatDividesTheDistanceByTheHorizon(String text, boolean divides) {
    assertThat(Expression.parse(text).divides("r", "delta")).isEqualTo(divides);
  }

  @Test
  void anyTextGivesAValueOrAClearError() {
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "x", "x", "i", "π", "1", "0", "2.5", "1e308", "1e-320", ".", "e", "(", ")", ")",
                ")", ",", "+", "-", "*", "/", "^", "**", " ", "−", "\0", "\ud83d", "max(", "$", "<",
                "²", "⁻", "[", "\\", "mod("));
    Builtin.names().forEach(name -> pieces.add(name + "(x)"));
    Random random = new Random(1);
    int values = 0;
    for (int trial = 0; trial < 40_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int n = random.nextInt(6); n >= 0; n--) {
        text.append(pieces.get(random.nextInt(pieces.size())))
            .append(n > 0 && random.nextBoolean() ? "+-*/^".charAt(random.nextInt(5)) : "");
      }
      double scale = Math.pow(10, random.nextInt(12) * random.nextInt(28) - 5);
      try {
        assertThat(
                inX(text.toString())
                    .continued(
                        Complex.of(scale * random.nextGaussian(), random.nextInt(2) * scale)))
            .isNotNull();
        values++;
      } catch (FormulaException e) {
        assertThat(e.getMessage()).startsWith("cannot read");
      }
    }
    assertThat(values).isGreaterThan(4000);
  }
}

package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;

/** Kernels and profiles that are not built in. */
class AnyKernelTest {
  private static final Case PROBLEM = Case.of("k: 2; delta: 0.2; l: 4; kernel: exponential");

  private static ParentKernel parent(String formula) {
    return new ParentKernel(
        PROBLEM.with("kernel: formula gamma=" + formula).settings().wave().kernel());
  }

  /** The moment is the closed form of the integral of r² γ over the half-line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-abs(r))        | 2                   | 90
          exp(-r/100)         | 2e6                 | 90
          exp(-r^2)           | 0.443113462726379   | 45
          exp(-r^1.5)         | 0.6666666666666666  | 60
          exp(-r)/r^2.5       | 1.772453850905516   | 90
          exp(-r)*cos(r)^2    | 0.912               | 26.6
          1/(1+r^2)^2         | 0.7853981633974483  | 90
          1/(1+r)^3.5         | 1.0666666666666667  | 90
          1-tanh(r)           | 0.450771338684847   | 90
          exp(-abs(r-1))      | 5.264241117657115   | 0
          max(0,1-r)          | 0.08333333333333333 | 0
          -log(r) horizon=1   | 0.1111111111111111  | 0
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

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.34, 0.5, 0.5000001, 0.95})
  void theTemperedSymbolHoldsForEveryOrder(double s) {
    Case builtIn = PROBLEM.with("kernel: tempered-fractional s=" + s);
    Wave formula = PROBLEM.with("kernel: formula gamma=exp(-r)/r^" + (1 + 2 * s)).wave();
    for (double xi : new double[] {1e-6, 2.4, 2.6, 300}) {
      assertThat(builtIn.wave().symbol(xi) / formula.symbol(xi)).isCloseTo(1, within(1e-12));
    }
  }

  /** The layer's solution and the Fourier solution share nothing but the kernel function. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-r^4)",
        "r^2*exp(-2*r)",
        "1/(1+r^2)^2",
        "exp(-r)/sqrt(r)",
        "1-tanh(r)",
        "1/r horizon=1",
        "sqrt(1-r^2) horizon=1",
        "exp(-abs(r-1))"
      })
  void solvesUnlistedKernels(String formula) {
    assertThat(PROBLEM.with("kernel: formula gamma=" + formula).number("l2")).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smooth",
        "formula shape=sqrt(t)",
        "formula shape=t*(1.2-t)",
        "formula shape=5*t^2*(3-2*t)",
        "formula shape=step(t-0.5)"
      })
  void solvesWithAnyProfile(String profile) {
    assertThat(PROBLEM.with("profile: " + profile).number("l2")).isLessThan(1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kernel: formula gamma=1-r           | kernel           | is negative
          kernel: formula gamma=1/(1+r^2)     | kernel           | no finite second moment
          kernel: formula gamma=1/(1+r)^3     | kernel           | no finite second moment
          kernel: formula gamma=exp(r)        | kernel           | no finite second moment
          kernel: formula gamma=exp(-r)/r^3   | kernel           | no finite second moment
          kernel: formula gamma=0             | kernel           | is zero
          kernel: formula gamma=(sin(r)/r)^4  | kernel           | oscillates too far out
          profile: formula shape=1+t          | pml.profile      | must be 0 at 0
          profile: formula shape=t*(t-0.5)    | pml.profile      | is negative
          kernel: constant; continuation: analytic | pml.continuation | no analytic continuation
          source: 0                           | source           | is zero
          source: 1/x                         | source           | unbounded
          source: exp(x^4*10)                 | source           | not finite
          """)
  void refusesWhatIsNotAdmissible(String setting, String key, String cause) {
    assertThatThrownBy(() -> Case.SOLVER.validate(PROBLEM.with(setting).settings()))
        .isInstanceOfSatisfying(
            InvalidSettingException.class, thrown -> assertThat(thrown.key()).isEqualTo(key))
        .hasMessageContaining(cause);
  }

  @Test
  void aBrokenKernelFailsItsCaseUnderItsOwnName() {
    Kernel throwing =
        s -> {
          throw new ArithmeticException("no");
        };
    Kernel nan = s -> s > 2 ? Double.NaN : Math.exp(-s);
    AnalyticKernel nanInTheLayer = r -> r.im() > 0.5 ? Complex.of(Double.NaN) : r.negate().exp();
    Kernel wrongSymbol =
        new Kernel() {
          @Override
          public double gamma(double s) {
            return Math.exp(-s);
          }

          @Override
          public Optional<UnaryOperator<Complex>> symbol() {
            return Optional.of(Complex::square);
          }
        };
    Map.of("throwing", throwing, "nan", nan, "wrong", wrongSymbol)
        .forEach(
            (name, kernel) -> {
              LineSettings settings = PROBLEM.settings(new Configured<>(name, name, kernel));
              Case.SOLVER.validate(settings);
              assertThatThrownBy(() -> Case.SOLVER.plan(settings).solve())
                  .isInstanceOf(UnsolvableException.class)
                  .hasMessageContaining("kernel '" + name + "'");
            });
    LineSettings steep =
        PROBLEM
            .with("sigma0: 2; stretch: 0; continuation: analytic")
            .settings(new Configured<>("layer", "layer", nanInTheLayer));
    assertThatThrownBy(() -> Case.SOLVER.plan(steep).solve())
        .hasMessageContaining("kernel 'layer'");
  }
}

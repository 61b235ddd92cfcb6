package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.UnsolvableException;

/** Kernels and profiles that are not built in. */
class AnyKernelTest {
  private static final Case PROBLEM = Case.of("k: 2; delta: 0.2; l: 4; kernel: exponential");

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
          kernel: formula gamma=1-r           | kernel           | no finite second moment
          profile: formula shape=1+t          | pml.profile      | must be 0 at 0
          profile: formula shape=t*(t-0.5)    | pml.profile      | is negative
          kernel: constant; continuation: analytic | pml.continuation | no analytic continuation
          source: 0                           | source           | is zero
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

package org.nlpml.physics.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.formula.Expression;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.UnsolvableException;

/** A plugin's closed forms are checked against its function, also when it gives no symbol. */
class SymbolTest {
  private record Claiming(String formula, OptionalDouble cutoff, List<Complex> given)
      implements Kernel {
    @Override
    public double gamma(double s) {
      return Expression.parse(formula).real(name -> s);
    }

    @Override
    public Optional<List<Complex>> roots(double kDelta) {
      return given.isEmpty() ? Optional.empty() : Optional.of(given);
    }

    Symbol analysed() {
      return new Symbol(new ParentKernel(new Configured<>("mine", "mine", this)));
    }
  }

  private static List<Complex> roots(String formula, double kDelta, Complex... given) {
    return new Claiming(formula, OptionalDouble.empty(), List.of(given)).analysed().roots(kDelta);
  }

  @ParameterizedTest
  @CsvSource({
    "exp(-r), 7",
    "exp(-r), 0.9",
    "exp(-r), Infinity",
    "exp(-r)/r^2, 7",
    "step(1-r), 2.4495"
  })
  void refusesAWrongCutoff(String formula, double cutoff) {
    assertThatThrownBy(
            () -> new Claiming(formula, OptionalDouble.of(cutoff), List.of()).analysed().cutoff())
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("kernel 'mine' gives the cutoff");
  }

  /** The symbol z²/(1 + z²) has its root past the pole at i, where no integral converges. */
  @ParameterizedTest
  @ValueSource(doubles = {1.01, 1.5, 20})
  void checksAComplexRootBeyondTheStrip(double kDelta) {
    Complex root = Complex.of(0, kDelta / Math.sqrt(kDelta * kDelta - 1));
    assertThat(roots("exp(-r)", kDelta, root)).containsExactly(root);
    for (Complex wrong : List.of(root.times(1.1), root.minus(1), Complex.of(0, 0.3))) {
      assertThatThrownBy(() -> roots("exp(-r)", kDelta, wrong))
          .hasMessageContaining("does not solve");
    }
  }

  /** The symbol 4 (1 - exp(-z²/4)) takes the value 9 at z² = -4 log(5/4) + 4πi (2n + 1). */
  @Test
  void checksThatAComplexRootIsTheLeastDamped() {
    Complex least = Complex.of(-4 * Math.log(1.25), 4 * Math.PI).sqrt().conjugate().negate();
    Complex next = Complex.of(-4 * Math.log(1.25), 12 * Math.PI).sqrt().conjugate().negate();
    assertThat(roots("exp(-r^2)", 3).get(0).minus(least).abs()).isLessThan(1e-10);
    assertThat(roots("exp(-r^2)", 3, least)).containsExactly(least);
    assertThatThrownBy(() -> roots("exp(-r^2)", 3, least.times(1.001)))
        .hasMessageContaining("does not solve");
    assertThatThrownBy(() -> roots("exp(-r^2)", 3, next)).hasMessageContaining("more damped");
  }

  @Test
  void checksThatNoRealRootIsLeftOut() {
    // 6 (1 - sin z/z) is 5.4 at z = 2.852, 7.068 and 8.423.
    List<Complex> all = roots("step(1-r)", Math.sqrt(5.4));
    assertThat(all).hasSize(3).allMatch(z -> Math.abs(Math.sin(z.re()) / z.re() - 0.1) < 1e-13);
    assertThatThrownBy(() -> roots("step(1-r)", Math.sqrt(5.4), all.get(0)))
        .hasMessageContaining("is not all");
  }
}
